/** What lies under the shapes: the sea or the colour layer, and then land, lines and Tissot's ellipses. */
import { config } from "../config.js";
import { distortionRings } from "./distortion.js";
import { linesOf, STATES_ZOOM } from "./geography.js";
import { fill, pathOf, stroke } from "./layer.js";
import { BORDER, COAST, ELLIPSE, GRID, INK, LAND, PAPER, SEA, SHADED_LAND, SHADED_SEA } from "./palette.js";

/** @import { Point } from "../query.js" */
/** @import { Pen } from "./layer.js" */
/** @import { Scene } from "./map.js" */
/** @import { XY } from "./planar.js" */
/** @import { View } from "./view.js" */

const SPHERE = /** @type {const} */ ({ type: "Sphere" });
const TISSOT_M = 450_000;
/** Larger ellipses would hide the map. */
const MOST_TISSOT_SCALE = 6;
/** From this zoom on, the graticule and the ellipses are three times as close. */
const CLOSE_ZOOM = 4;
const ROUGH_BELOW_ZOOM = 2;

/** @type {(from: number, to: number, step: number) => number[]} With both ends. */
const range = (from, to, step) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);

/** @type {(lon: number, south?: number, north?: number) => Point[]} */
const meridian = (lon, south = -89.9, north = 89.9) => [south, ...range(-75, 75, 15), north].map((lat) => [lon, lat]);

/** @type {(lat: number, step: number) => Point[]} d3 joins points by great circles, so a parallel needs many. */
const parallel = (lat, step) => range(-180, 180, step).map((lon) => [lon, lat]);

/** @param {number} step */
const gridOf = (step) => ({
  lines: linesOf([
    ...range(-180, 179, step).map((lon) => meridian(lon)),
    ...range(step - 90, 89, step).map((lat) => parallel(lat, step / 6)),
  ]),
  ellipsesAt: range(step / 2 - 180, 180, step).flatMap((lon) =>
    range(step - 90, 89, step).map((lat) => /** @type {Point} */ ([lon, lat])),
  ),
  ellipseM: (TISSOT_M * step) / 30,
});
const [WIDE_GRID, CLOSE_GRID] = [gridOf(30), gridOf(10)];

/** @type {(density: number) => number} A line no wider than a canvas's pixel is painted several times faster. */
const hairline = (density) => (density > 2 ? 0.6 : 1 / density);

/** @type {Map<string, XY[][][]>} */
const colourRings = new Map();

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {string} flat
 * @param {string[]} shades
 */
function lit(pen, { picture, view }, flat, shades) {
  if (view.kind.keeps !== "all" || picture !== view) return flat;
  const [x, y] = view.origin;
  const radius = view.pixelAt(90, 0)[0] - x;
  const light = pen.createRadialGradient(
    x - 0.3 * radius,
    y - 0.35 * radius,
    0,
    x - 0.1 * radius,
    y - 0.1 * radius,
    1.15 * radius,
  );
  for (const [index, stop] of [0, 0.55, 1].entries()) light.addColorStop(stop, shades[index]);
  return light;
}

/**
 * @param {Pen} pen
 * @param {View} view
 * @param {"area" | "angle"} measure
 * @param {Path2D} edge
 */
function paintDistortion(pen, { kind, origin, scale }, measure, edge) {
  const { breaks, colours } = config.colours[measure];
  const name = `${kind.id} ${measure}`;
  const levels = colourRings.get(name) ?? distortionRings(kind, measure, breaks);
  colourRings.set(name, levels);
  fill(pen, edge, colours[0]);
  levels.forEach((rings, index) => {
    const placed = rings.map((ring) =>
      ring.map(([x, y]) => /** @type {XY} */ ([origin[0] + x * scale, origin[1] + y * scale])),
    );
    fill(pen, pathOf(placed), colours[index + 1]);
  });
}

/**
 * It stays as it is while the map turns.
 * @param {Pen} pen
 * @param {Scene} scene
 */
export function paintBackdrop(pen, scene) {
  const { picture, view, state } = scene;
  const edge = picture.path(SPHERE);
  stroke(pen, edge, COAST, 4);
  if (state.colour === "none") fill(pen, edge, lit(pen, scene, SEA, SHADED_SEA));
  else if (picture !== view || view.kind.keeps === "all") fill(pen, edge, PAPER);
  else paintDistortion(pen, view, state.colour, edge);
}

/**
 * What the map makes of a very small circle, drawn as if it had this radius.
 * @param {XY} middle
 * @param {[east: XY, north: XY]} axes
 * @param {number} metres
 */
export function ellipse([x, y], [east, north], metres) {
  // The axes of the linear map's singular value decomposition.
  const [sum, difference] = [
    [east[0] + north[1], east[1] - north[0]],
    [east[0] - north[1], east[1] + north[0]],
  ];
  const [p, q] = [Math.hypot(sum[0], sum[1]) / 2, Math.hypot(difference[0], difference[1]) / 2];
  const slant = (Math.atan2(sum[1], sum[0]) + Math.atan2(difference[1], difference[0])) / 2;
  const path = new Path2D();
  path.ellipse(x, y, metres * (p + q), metres * Math.abs(p - q), slant, 0, 2 * Math.PI);
  return path;
}

/** @type {(axes: XY[], view: View) => number} The larger of the scales along the parallel and the meridian. */
export const largerScale = (axes, view) => Math.max(...axes.map((axis) => Math.hypot(...axis))) / view.scale;

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {typeof WIDE_GRID} grid
 */
function paintTissot(pen, { picture, view, state, density }, grid) {
  pen.setLineDash([]);
  Object.assign(pen, { fillStyle: ELLIPSE, strokeStyle: INK, lineWidth: hairline(density) });
  for (const point of grid.ellipsesAt) {
    const middle = picture.place(point);
    const far = middle.some((value, axis) => Math.abs(value - view.size[axis] / 2) > 0.7 * view.size[axis]);
    if (far || !picture.shows(point)) continue;
    const axes = picture.axes(point);
    if (largerScale(axes, view) > MOST_TISSOT_SCALE) continue;
    // One at a time, they are painted much faster than as one path.
    const path = ellipse(middle, axes, grid.ellipseM);
    if (state.colour === "none") pen.fill(path);
    pen.stroke(path);
  }
}

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {boolean} moving Land is then unshaded, coasts are thin, and those of the whole world have fewer points.
 */
export function paintLand(pen, scene, moving) {
  const { picture, view, state, geography, textSize, density } = scene;
  const [rough, thin] = [moving && state.zoom < ROUGH_BELOW_ZOOM, hairline(density)];
  const grid = state.zoom >= CLOSE_ZOOM ? CLOSE_GRID : WIDE_GRID;
  const land = picture.path(rough ? geography.roughLand : geography.land);
  if (state.colour === "none") fill(pen, land, moving ? LAND : lit(pen, scene, LAND, SHADED_LAND));
  if (state.zoom >= STATES_ZOOM) stroke(pen, picture.path(geography.stateBorders), BORDER, 0.6 * thin);
  if (!rough) stroke(pen, picture.path(geography.borders), BORDER, thin);
  stroke(pen, picture.path(grid.lines), GRID, thin);
  stroke(pen, land, COAST, moving ? thin : textSize / 12);
  if (view.kind.centre === "zone" && picture === view) {
    const strip = picture.path(linesOf([-3, 3].map((side) => meridian(view.centre[0] + side, -80, 84))));
    stroke(pen, strip, PAPER, 3);
    stroke(pen, strip, INK, 1.5, [6, 4]);
  }
  if (state.tissot) paintTissot(pen, scene, grid);
  // Ellipses, and a map that is bending, reach past the edge. On a turning map it hardly shows.
  const turning = moving && view.radius;
  if (picture !== view || (state.tissot && !turning)) rubOutside(pen, picture);
}

/**
 * It is quicker than clipping.
 * @param {Pen} pen
 * @param {import("./view.js").Picture} picture
 */
function rubOutside(pen, picture) {
  const outside = picture.path(SPHERE);
  outside.rect(0, 0, ...picture.size);
  pen.globalCompositeOperation = "destination-out";
  fill(pen, outside, INK);
}
