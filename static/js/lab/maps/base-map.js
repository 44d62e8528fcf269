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

/** @type {(from: number, to: number, step: number) => number[]} With both ends. */
const range = (from, to, step) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);

/** @type {(lon: number, south?: number, north?: number) => Point[]} */
const meridian = (lon, south = -89.9, north = 89.9) => [south, -45, 0, 45, north].map((lat) => [lon, lat]);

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
  const [circle, path] = [new Path2D(), new Path2D()];
  circle.arc(0, 0, metres, 0, 2 * Math.PI);
  circle.closePath();
  path.addPath(circle, { a: east[0], b: east[1], c: north[0], d: north[1], e: x, f: y });
  return path;
}

/** @type {(axes: XY[], view: View) => number} The larger of the scales along the parallel and the meridian. */
export const largerScale = (axes, view) => Math.max(...axes.map((axis) => Math.hypot(...axis))) / view.scale;

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {typeof WIDE_GRID} grid
 * @param {Path2D} edge
 */
function paintTissot(pen, { picture, view, state }, grid, edge) {
  const all = new Path2D();
  for (const point of grid.ellipsesAt.filter(picture.shows)) {
    const middle = picture.place(point);
    if (middle.some((value, axis) => Math.abs(value - view.size[axis] / 2) > view.size[axis])) continue;
    const axes = picture.axes(point);
    if (largerScale(axes, view) < MOST_TISSOT_SCALE) all.addPath(ellipse(middle, axes, grid.ellipseM));
  }
  pen.save();
  pen.clip(edge);
  if (state.colour === "none") fill(pen, all, ELLIPSE);
  stroke(pen, all, INK, 0.7);
  pen.restore();
}

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {boolean} rough With fewer points, for while the whole world is moving.
 */
export function paintLand(pen, scene, rough) {
  const { picture, view, state, geography, textSize } = scene;
  const grid = state.zoom >= CLOSE_ZOOM ? CLOSE_GRID : WIDE_GRID;
  const [land, edge] = [picture.path(rough ? geography.roughLand : geography.land), picture.path(SPHERE)];
  // While it bends, a map may fold a little past its own edge.
  pen.save();
  if (picture !== view) pen.clip(edge);
  if (state.colour === "none") fill(pen, land, lit(pen, scene, LAND, SHADED_LAND));
  if (state.zoom >= STATES_ZOOM) stroke(pen, picture.path(geography.stateBorders), BORDER, 0.5);
  if (!rough) stroke(pen, picture.path(geography.borders), BORDER, state.zoom >= STATES_ZOOM ? 1 : 0.7);
  stroke(pen, picture.path(grid.lines), GRID, 0.8);
  stroke(pen, land, COAST, rough ? 1 : textSize / 12);
  if (view.kind.centre === "zone" && picture === view) {
    const strip = picture.path(linesOf([-3, 3].map((side) => meridian(view.centre[0] + side, -80, 84))));
    stroke(pen, strip, PAPER, 3);
    stroke(pen, strip, INK, 1.5, [6, 4]);
  }
  pen.restore();
  if (state.tissot) paintTissot(pen, scene, grid, edge);
  stroke(pen, edge, COAST, 2);
}
