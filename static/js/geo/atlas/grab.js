/**
 * Keeping the place that was grabbed under the finger.
 *
 * That leaves the shape one freedom, to twist about the finger, which is spent on keeping north up. Beside a pole, north
 * up may be out of reach, or need a sudden half turn. There the shape rolls over the globe, and rights itself as it leaves.
 */

import { DEGREE } from "../ellipsoid.js";
import { cross, direction, dot, frameAt, intoFrame, mix, outOfFrame, placeOf, vectorOf } from "./sphere.js";

/** @import { Shape } from "./shape.js" */
/** @import { Frame, Place, Vector } from "./sphere.js" */
/** @typedef {{at: Place, turn: number}} Placing */

/** Degrees of twist for each degree that the finger moves. Along a parallel, north up needs tan φ: this is 85°'s. */
const FASTEST_TWIST = 12;
/** Radians of twist that show on no screen, so that a rounded placing counts as north up. */
const UNSEEN_TWIST = 1e-3;

/**
 * The place at home that a carried shape now has at a point.
 * @param {Shape} shape
 * @param {readonly number[]} point
 * @returns {Place}
 */
export const toHome = (shape, [lon, lat]) =>
  placeOf(outOfFrame(shape.outline.frame, intoFrame(shape.frame, vectorOf([lon, lat]))));

/**
 * The arguments of `shape.at` that put one of the shape's places under the finger.
 * @param {Shape} shape
 * @param {readonly number[]} grabbed The place at home, from `toHome`.
 * @param {readonly number[]} finger
 * @param {number} [turn] The shape's turn when it was grabbed. It is kept wherever it can be.
 * @param {Shape} [last] The shape as it lay before this move. With it, no small move makes the shape jump.
 * @returns {Placing}
 */
export function centreFor(shape, grabbed, finger, turn = 0, last = undefined) {
  const held = intoFrame(shape.outline.frame, vectorOf([grabbed[0], grabbed[1]]));
  const target = vectorOf([finger[0], finger[1]]);
  const before = last?.frame ?? frameAt(shape.outline.centre, turn);
  const start = outOfFrame(before, held);
  const axis = cross(start, target);
  const moved = Math.atan2(Math.hypot(...axis), dot(start, target));
  const rolled = rotated(before, Math.hypot(...axis) > 1e-12 ? axis : perpendicular(start), moved);

  const pointer = perpendicular(held);
  const [nearest] = uprightCentres(held, target, turn)
    .map((at) => {
      const [from, to] = [outOfFrame(rolled, pointer), outOfFrame(frameAt(at, turn), pointer)];
      return { at, twist: Math.atan2(dot(target, cross(from, to)), dot(from, to)) };
    })
    .sort((a, b) => Math.abs(a.twist) - Math.abs(b.twist));
  if (!nearest) return placingOf(rolled);
  const most = last ? FASTEST_TWIST * moved : Infinity;
  if (Math.abs(nearest.twist) <= most + UNSEEN_TWIST) return { at: nearest.at, turn };
  return placingOf(rotated(rolled, target, Math.sign(nearest.twist) * most));
}

/**
 * The centres at which the shape, with this turn, has the held place at the target: one, or beside a pole none or two.
 * @param {Vector} held In the shape's frame.
 * @param {Vector} target
 * @param {number} turn
 */
function uprightCentres([up, right, top], target, turn) {
  const [sin, cos] = [Math.sin(turn * DEGREE), Math.cos(turn * DEGREE)];
  const [east, north] = [right * cos + top * sin, top * cos - right * sin];
  const squared = target[0] ** 2 + target[1] ** 2 - east ** 2;
  if (squared < 0) return [];
  // The held place's part along the centre's meridian plane, away from the axis, is one of these roots.
  return [Math.sqrt(squared), -Math.sqrt(squared)].flatMap((along) => {
    const beta = Math.atan2(target[2] * up - along * north, along * up + target[2] * north);
    const lon = Math.atan2(target[1], target[0]) - Math.atan2(east, along);
    return Math.abs(beta) <= Math.PI / 2 ? [placeOf(direction(lon, beta))] : [];
  });
}

/** @type {(vector: Vector) => Vector} */
const perpendicular = (vector) => cross(vector, Math.abs(vector[0]) < 0.5 ? [1, 0, 0] : [0, 1, 0]);

/**
 * By Rodrigues' formula.
 * @param {Frame} frame
 * @param {Vector} axis Of any length.
 * @param {number} angle In radians, anticlockwise.
 * @returns {Frame}
 */
function rotated([up, right, top], axis, angle) {
  const [length, sin, cos] = [Math.hypot(...axis), Math.sin(angle), Math.cos(angle)];
  /** @param {Vector} v */
  const rotate = (v) =>
    mix(1, mix(cos, v, sin / length, cross(axis, v)), ((1 - cos) * dot(axis, v)) / length ** 2, axis);
  return [rotate(up), rotate(right), rotate(top)];
}

/**
 * @param {Frame} frame
 * @returns {Placing}
 */
function placingOf([up, , top]) {
  const at = placeOf(up);
  const [, east, north] = intoFrame(frameAt(at, 0), top);
  return { at, turn: Math.atan2(east, north) / DEGREE };
}
