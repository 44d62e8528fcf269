/** Where a parcel and the equator go in the strips' figure: meridians upright, north up, and the parcel as large as fits. */
import { boundsOf } from "../../geo/constructions/strips.js";
import { DEGREE } from "../../geo/ellipsoid.js";
import { solveSide } from "../../geo/geodesics.js";

/** @import { Strip } from "../../geo/constructions/strips.js" */
/** @import { Frame, Point } from "./marks.js" */

// In ems: the room for the sum above and for the scale bar below, and from the equator to a parcel beyond a break.
const TOP = 3;
const BOTTOM = 3;
const BROKEN = 6.5;
const SHORTEST_PIXELS = 1.5;

/** @type {(from: number, to: number) => number} Metres along a meridian. */
const between = (from, to) => solveSide({ lon: 0, lat: from }, { lon: 0, lat: to }).length;

/** @param {number} most The largest of 1, 2 and 5 times a power of ten that is no larger. */
function roundLength(most) {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
}

/**
 * Each strip's side in pixels. One too short to see stays at the end of the one before it, and the next takes up its
 * length, so a parcel costs no more to draw than its outline has pixels.
 * @param {Strip[]} strips
 * @param {(place: Point) => Point} toPlane
 * @returns {Point[][]}
 */
function visibleLines(strips, toPlane) {
  /** @type {Point} */
  let pen = [0, 0];
  return strips.map(({ line, number, kind }, index) => {
    const [start, ...rest] = line.map(toPlane);
    const from = number === 1 || kind === "pole" ? start : pen;
    const end = rest[rest.length - 1];
    const closes = strips[index + 1]?.number !== number + 1;
    pen = closes || Math.hypot(end[0] - from[0], end[1] - from[1]) >= SHORTEST_PIXELS ? end : from;
    return pen === from ? [from, from] : [from, ...rest];
  });
}

/**
 * @param {Frame} frame
 * @param {Strip[]} strips
 */
function compute({ width, height, em }, strips) {
  const { west, east, south, north } = boundsOf(strips);
  const middle = (south + north) / 2;
  const narrowing = Math.max(Math.cos(middle * DEGREE), 1e-6);
  const [across, room] = [Math.max(width - 2 * em, 1), Math.max(height - (TOP + BOTTOM) * em, (BROKEN + 2) * em)];
  /** @type {(pixels: number, degrees: number) => number} Pixels to a degree of latitude. */
  const fitting = (pixels, degrees) => Math.min(across / ((east - west) * narrowing), pixels / degrees);
  const nearest = Math.max(south, -north, 0);
  const beyondBreak = fitting(room - BROKEN * em, north - south);
  const isBroken = nearest * beyondBreak > room - (north - south) * beyondBreak;
  const scale = isBroken ? beyondBreak : fitting(room, Math.max(north, 0) - Math.min(south, 0));

  const drawnGap = isBroken ? Math.min(room - (north - south) * scale, 1.6 * BROKEN * em) : nearest * scale;
  const hemisphere = Math.sign(middle);
  const skipped = hemisphere * (nearest - drawnGap / scale);
  /** @type {(place: Point) => Point} In pixels, with y upwards from the equator. */
  const toPlane = ([lon, lat]) => [width / 2 + (lon - (west + east) / 2) * narrowing * scale, (lat - skipped) * scale];
  const [highest, lowest] = [Math.max(toPlane([0, north])[1], 0), Math.min(toPlane([0, south])[1], 0)];
  const equator = TOP * em + (room + highest + lowest) / 2;
  /** @type {(point: Point) => Point} */
  const toScreen = ([x, y]) => [x, equator - y];

  const lines = visibleLines(strips, toPlane);
  const drawn = lines
    .map((line, index) => ({ line, index, sense: strips[index].sense }))
    .filter(({ line }) => line[0] !== line[1]);
  const metresPerPixel = between(south, north) / ((north - south) * scale);
  const barMetres = roundLength((metresPerPixel * width) / 4);
  return {
    lines,
    drawn,
    toScreen,
    equator,
    outline: drawn.filter(({ index }) => strips[index].kind !== "pole").map(({ line }) => line.map(toScreen)),
    gap: isBroken ? { y: equator - hemisphere * 2.4 * em, metres: between(0, skipped) } : null,
    bar: { metres: barMetres, pixels: barMetres / metresPerPixel },
  };
}

/** @type {WeakMap<Strip[], {size: string, layout: ReturnType<typeof compute>}>} */
const latest = new WeakMap();

/**
 * @param {Frame} frame
 * @param {Strip[]} strips
 */
export function layOut(frame, strips) {
  const size = `${frame.width} ${frame.height} ${frame.em}`;
  const known = latest.get(strips);
  if (known?.size === size) return known.layout;
  const layout = compute(frame, strips);
  latest.set(strips, { size, layout });
  return layout;
}
