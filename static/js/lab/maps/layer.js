/** One of a map's canvases. It is painted again only when what it shows has changed. */
import { make } from "../../web/dom.js";

/** @import { XY } from "./planar.js" */
/** @typedef {CanvasRenderingContext2D} Pen */

export function makeLayer() {
  const canvas = make("canvas", { "aria-hidden": true });
  const pen = /** @type {Pen} */ (canvas.getContext("2d"));
  /** @type {unknown[]} */
  let shown = [];
  return {
    canvas,
    /**
     * @param {XY} size In CSS pixels, which are the pen's units.
     * @param {number} density
     * @param {unknown[]} inputs All else that the picture depends on.
     * @param {(pen: Pen) => void} draw
     */
    paint(size, density, inputs, draw) {
      const [width, height] = size.map((length) => Math.round(length * density));
      const wanted = [width, height, ...inputs];
      if (wanted.length === shown.length && wanted.every((each, index) => each === shown[index])) return;
      shown = wanted;
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      pen.clearRect(0, 0, width, height);
      pen.save();
      pen.scale(density, density);
      pen.lineJoin = "bevel";
      draw(pen);
      pen.restore();
    },
  };
}

/**
 * Chromium prints a canvas as its recorded strokes, among which rubbing out erases the whole map. Pixels print true.
 * @param {HTMLCanvasElement} canvas
 */
export function flatten(canvas) {
  const { width, height } = canvas;
  // A canvas that is read from may lose its acceleration, so a copy is read.
  const copy = /** @type {Pen} */ (make("canvas", { width, height }).getContext("2d"));
  copy.drawImage(canvas, 0, 0);
  canvas.getContext("2d")?.putImageData(copy.getImageData(0, 0, width, height), 0, 0);
}

/**
 * @param {XY[][]} lines
 * @param {boolean} [closed]
 */
export function pathOf(lines, closed = true) {
  const path = new Path2D();
  for (const line of lines) {
    for (let at = 0; at < line.length; at++) path[at ? "lineTo" : "moveTo"](line[at][0], line[at][1]);
    if (closed) path.closePath();
  }
  return path;
}

/**
 * @param {Pen} pen
 * @param {Path2D} path
 * @param {string | CanvasGradient} colour
 */
export function fill(pen, path, colour) {
  pen.fillStyle = colour;
  pen.fill(path, "evenodd");
}

/**
 * @param {Pen} pen
 * @param {Path2D} path
 * @param {string} colour
 * @param {number} width
 * @param {number[]} [dashes]
 */
export function stroke(pen, path, colour, width, dashes = []) {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.setLineDash(dashes);
  pen.stroke(path);
}
