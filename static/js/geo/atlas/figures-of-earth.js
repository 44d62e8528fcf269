/** An ellipsoid of any size and flattening, beside the sphere of its area. Angles are in degrees, and areas in m². */

import { authalicSphere } from "../authalic.js";
import { DEGREE, ellipsoidOf, WGS84 } from "../ellipsoid.js";
import { mean } from "./quadrature.js";

/** @typedef {{a: number, f: number}} Figure The equatorial radius in metres, and the flattening: 0 for a sphere. */

/**
 * @param {number} axis The equatorial radius, in metres.
 * @param {number} rf 1/f, or 0 for a sphere.
 * @returns {Figure}
 */
export function figureOf(axis, rf) {
  if (!(axis > 0 && axis < Infinity)) throw new RangeError(`The radius a must be above 0, but it is ${axis}.`);
  if (!(rf === 0 || rf > 1)) throw new RangeError(`1/f must be above 1, or 0 for a sphere, but it is ${rf}.`);
  return { a: axis, f: rf && 1 / rf };
}

/**
 * q(φ) divides by e, so a sphere is given a flattening too small to change any digit.
 * @param {Figure} figure
 */
const authalicOf = ({ a, f }) => authalicSphere(ellipsoidOf(a, Math.max(f, 1e-40)));

/**
 * The sphere with the same whole area.
 * @param {Figure} figure
 * @returns {Figure}
 */
export const sphereOf = (figure) => ({ a: authalicOf(figure).radius, f: 0 });

/** @type {(lat: number, figure?: Figure) => number} β: the sphere's parallel with as much area north of it. */
export function authalicLatitude(lat, figure = WGS84) {
  const { sin, cos } = authalicOf(figure).latitude(lat);
  return Math.atan2(sin, cos) / DEGREE;
}

/** @type {(lat: number, figure?: Figure) => number} M, the meridian's radius of curvature. */
export const meridianRadius = (lat, { a, f } = WGS84) =>
  (a * (1 - f) ** 2) / (1 - f * (2 - f) * Math.sin(lat * DEGREE) ** 2) ** 1.5;

/** @type {(lat: number, figure?: Figure) => number} N cos φ. */
export const parallelRadius = (lat, { a, f } = WGS84) =>
  (a * Math.cos(lat * DEGREE)) / Math.sqrt(1 - f * (2 - f) * Math.sin(lat * DEGREE) ** 2);

/** @type {(first: number, second: number, figure?: Figure) => number} Metres along a meridian between two latitudes. */
export const meridianDistance = (first, second, figure = WGS84) =>
  Math.abs(second - first) * DEGREE * mean((lat) => meridianRadius(lat, figure), first, second, 2);

/**
 * Between two parallels, over a width in longitude: R² Δλ (sin β₂ − sin β₁).
 * @param {number} first
 * @param {number} second
 * @param {number} width
 * @param {Figure} [figure]
 */
export function quadrangleArea(first, second, width, figure = WGS84) {
  const sphere = authalicOf(figure);
  /** @param {number} lat 1 − sin β, taken towards the nearer pole, where it must keep its digits. */
  function cap(lat) {
    const { sin, cos } = sphere.latitude(first + second < 0 ? -lat : lat);
    return sin > 0 ? (cos * cos) / (1 + sin) : 1 - sin;
  }
  return sphere.radius ** 2 * width * DEGREE * Math.abs(cap(first) - cap(second));
}

/**
 * The areas between two parallels; from the first to its nearer pole; and of a stretch of the zone, so wide.
 * @param {number} first
 * @param {number} second
 * @param {number} width
 * @param {Figure} figure
 */
export const regions = (first, second, width, figure) => ({
  zone: quadrangleArea(first, second, 360, figure),
  cap: quadrangleArea(Math.abs(first), 90, 360, figure),
  quadrangle: quadrangleArea(first, second, width, figure),
});
