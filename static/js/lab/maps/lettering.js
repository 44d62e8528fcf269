/** Text on a map. Each label is lettered once and then stamped, which is several times quicker. */
import { make } from "../../web/dom.js";
import { boxAround } from "./planar.js";

/** @import { Pen } from "./layer.js" */
/** @import { XY } from "./planar.js" */
/**
 * @typedef {object} Style
 * @property {string} font Its slant and weight.
 * @property {number} size
 * @property {string} colour
 * @property {string} [halo]
 * @property {string} [plate] The colour of a rounded plate behind the text.
 */
/** @typedef {{canvas: HTMLCanvasElement, width: number, height: number, density: number}} Label */

const FAMILY = 'system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif';
const MOST_KEPT = 600;
/** @type {Map<string, Label>} */
const kept = new Map();

/**
 * @param {Pen} pen
 * @param {number} width
 * @param {number} height
 * @param {string} colour
 */
function paintPlate(pen, width, height, colour) {
  pen.roundRect(1, 1, width - 2, height - 2, Math.min(height / 2, 14));
  Object.assign(pen, { fillStyle: colour, strokeStyle: "#ffffff", lineWidth: 1.5 });
  pen.fill();
  pen.stroke();
}

/**
 * @param {string[]} lines
 * @param {Style} style
 * @param {number} density
 * @returns {Label}
 */
function letter(lines, { font, size, colour, halo, plate }, density) {
  const canvas = make("canvas");
  const pen = /** @type {Pen} */ (canvas.getContext("2d"));
  const setting = {
    font: `${font} ${size}px ${FAMILY}`,
    textAlign: "center",
    textBaseline: "middle",
    lineJoin: "round",
  };
  Object.assign(pen, setting);
  const [leading, padding] = [1.15 * size, plate ? size : 4];
  const height = Math.ceil(lines.length * leading + (plate ? padding / 2 : padding));
  const width = Math.max(height, Math.ceil(Math.max(...lines.map((line) => pen.measureText(line).width)) + padding));
  Object.assign(canvas, { width: Math.ceil(width * density), height: Math.ceil(height * density) });
  pen.scale(density, density);
  if (plate) paintPlate(pen, width, height, plate);
  Object.assign(pen, setting, { fillStyle: colour, strokeStyle: halo, lineWidth: 3 });
  lines.forEach((line, index) => {
    const y = height / 2 + (index - (lines.length - 1) / 2) * leading + 0.05 * size;
    if (halo) pen.strokeText(line, width / 2, y);
    pen.fillText(line, width / 2, y);
  });
  return { canvas, width, height, density };
}

/**
 * @param {string[]} lines
 * @param {Style} style
 * @param {number} density
 */
export function labelOf(lines, style, density) {
  const name = JSON.stringify([lines, style, density]);
  if (kept.size > MOST_KEPT) kept.clear();
  const label = kept.get(name) ?? letter(lines, style, density);
  kept.set(name, label);
  return label;
}

/**
 * @param {Pen} pen
 * @param {Label} label
 * @param {XY} middle
 */
export function stamp(pen, { canvas, width, height, density }, middle) {
  const { left, top } = boxAround(middle, width, height);
  // On whole pixels, the letters stay sharp.
  const [x, y] = [left, top].map((value) => Math.round(value * density) / density);
  pen.drawImage(canvas, x, y, canvas.width / density, canvas.height / density);
}

/**
 * A long name on two lines of about equal length.
 * @param {string} name
 */
export function wrapped(name) {
  const spaces = [...name.matchAll(/ /g)].map(({ index }) => index);
  const [cut] = spaces.sort((a, b) => Math.abs(a - name.length / 2) - Math.abs(b - name.length / 2));
  return cut && name.length > 10 ? [name.slice(0, cut), name.slice(cut + 1)] : [name];
}
