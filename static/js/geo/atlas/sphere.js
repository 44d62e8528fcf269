/** Places as unit vectors on WGS84's authalic sphere. A shape that is turned there keeps its true area. */

import { DEGREE } from "../ellipsoid.js";
import { authalic, geodeticOfAuthalic } from "./latitudes.js";

/** @typedef {[lon: number, lat: number]} Place In degrees. */
/** @typedef {[x: number, y: number, z: number]} Vector */
/** @typedef {[up: Vector, right: Vector, top: Vector]} Frame A shape's centre, and where its east and north now point. */

/** @type {(a: Vector, b: Vector) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @type {(a: Vector, b: Vector) => Vector} */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** @type {(s: number, a: Vector, t: number, b: Vector) => Vector} s a + t b. */
export const mix = (s, a, t, b) => [s * a[0] + t * b[0], s * a[1] + t * b[1], s * a[2] + t * b[2]];

/** @type {(a: Vector, b: Vector) => Vector} */
export function midpoint(a, b) {
  const share = 1 / Math.sqrt(2 + 2 * dot(a, b));
  return mix(share, a, share, b);
}

/** @type {(lon: number, beta: number) => Vector} From radians. */
export const direction = (lon, beta) => [
  Math.cos(beta) * Math.cos(lon),
  Math.cos(beta) * Math.sin(lon),
  Math.sin(beta),
];

/** @type {(place: Place) => Vector} */
export const vectorOf = (place) => direction(place[0] * DEGREE, authalic(place[1] * DEGREE));

/** @type {(vector: Vector) => Place} */
export const placeOf = (v) => [
  Math.atan2(v[1], v[0]) / DEGREE,
  geodeticOfAuthalic(Math.atan(v[2] / Math.sqrt(v[0] * v[0] + v[1] * v[1]))) / DEGREE,
];

/**
 * @param {Place} centre
 * @param {number} turn Degrees clockwise.
 * @returns {Frame}
 */
export function frameAt(centre, turn) {
  const [up, east] = [vectorOf(centre), direction((centre[0] + 90) * DEGREE, 0)];
  const [north, sin, cos] = [cross(up, east), Math.sin(turn * DEGREE), Math.cos(turn * DEGREE)];
  return [up, mix(cos, east, -sin, north), mix(sin, east, cos, north)];
}

/** @type {(frame: Frame, vector: Vector) => Vector} A vector's parts along the frame's axes. */
export const intoFrame = (frame, v) => [dot(frame[0], v), dot(frame[1], v), dot(frame[2], v)];

/** @type {(frame: Frame, parts: Vector) => Vector} */
export const outOfFrame = (frame, v) => [
  frame[0][0] * v[0] + frame[1][0] * v[1] + frame[2][0] * v[2],
  frame[0][1] * v[0] + frame[1][1] * v[1] + frame[2][1] * v[2],
  frame[0][2] * v[0] + frame[1][2] * v[1] + frame[2][2] * v[2],
];

/**
 * The signed areas of the triangles from an apex to each side, added up (Van Oosterom and Strackee's formula).
 * That is the area on the ring's left, less 4π if the apex's antipode lies there.
 * @param {Vector[]} ring
 * @param {Vector} apex
 */
function fanArea(ring, apex) {
  // Steps from the apex or its antipode, whichever is nearer, keep the digits of a small ring.
  const sign = dot(ring[0], apex) > 0 ? -1 : 1;
  let sum = 0;
  let from = ring[ring.length - 1];
  for (const to of ring) {
    const volume = dot(apex, cross(mix(1, from, sign, apex), mix(1, to, sign, apex)));
    sum += 2 * Math.atan2(volume, dot(mix(1, from, 1, apex), mix(1, to, 1, apex)));
    from = to;
  }
  return sum;
}

/**
 * The area of a ring's smaller region on the unit sphere: positive if the ring runs anticlockwise round it.
 * @param {Vector[]} ring
 * @param {Vector} apex A point near the ring, whose antipode is not on it.
 */
export function signedArea(ring, apex) {
  const area = fanArea(ring, apex);
  return area - 4 * Math.PI * Math.round(area / (4 * Math.PI));
}

/**
 * Whether a point is in a ring's smaller region, whichever way the ring runs.
 * @param {Vector[]} ring
 * @param {Vector} point
 */
export const encloses = (ring, [x, y, z]) => Math.abs(fanArea(ring, [-x, -y, -z])) > 2 * Math.PI;
