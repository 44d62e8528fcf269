/**
 * Each projection of WGS84, as areacore/projections has it. Chapters are those of Snyder 1987.
 * A formula takes radians east of the central meridian and the latitude in radians, and gives x and y in metres.
 */

import { DEGREE, WGS84 } from "../ellipsoid.js";
import { FALSE_EASTING, utmGrid } from "../utm.js";
import { parallelRadius } from "./figures-of-earth.js";
import { authalic, conformal, isometric, AUTHALIC_RADIUS as R, RECTIFYING_RADIUS, rectifying } from "./latitudes.js";

/** @typedef {(lambda: number, phi: number) => [x: number, y: number]} Formula */

const { a, e2 } = WGS84;

/** @param {number} x */
const sinc = (x) => (x ? Math.sin(x) / x : 1);

/**
 * The radius of the sphere on which a parallel keeps its length at its auxiliary latitude.
 * @param {number} lat In degrees. On a pole this is 0/0, so it is taken from just beside one.
 * @param {(phi: number) => number} auxiliary
 */
function trueRadius(lat, auxiliary) {
  const near = Math.min(Math.abs(lat), 89.997);
  return parallelRadius(near) / Math.cos(auxiliary(near * DEGREE));
}

/**
 * Chapter 24.
 * @param {number} lat Of the centre, in degrees.
 * @param {number} [stretch] Of x, at the cost of y. By default the scale is true in every direction at the centre.
 * @returns {Formula}
 */
export function lambert(lat, stretch = trueRadius(lat, authalic) / R) {
  const [sin0, cos0] = [Math.sin(authalic(lat * DEGREE)), Math.cos(authalic(lat * DEGREE))];
  return (lambda, phi) => {
    const beta = authalic(phi);
    const sin = Math.sin(beta);
    const cos = Math.cos(beta);
    const along = cos * Math.cos(lambda);
    const east = cos * Math.sin(lambda);
    // The chord to the antipode, from its parts, keeps its digits beside the rim.
    const scale = (2 * R) / Math.sqrt((along + cos0) ** 2 + east * east + (sin + sin0) ** 2 + 1e-300);
    return [scale * east * stretch, (scale * (cos0 * sin - sin0 * along)) / stretch];
  };
}

const equatorial = lambert(0, 1);

/** @type {Formula} Lambert's equatorial map of the halved longitudes, stretched to twice its width. */
export function hammer(lambda, phi) {
  const [x, y] = equatorial(lambda / 2, phi);
  return [2 * x, y];
}

/**
 * Chapter 21, of the conformal sphere.
 * @param {number} lat Of the centre, in degrees.
 * @returns {Formula}
 */
export function stereographic(lat) {
  const [sin0, cos0] = [Math.sin(conformal(lat * DEGREE)), Math.cos(conformal(lat * DEGREE))];
  const diameter = 2 * trueRadius(lat, conformal);
  return (lambda, phi) => {
    const chi = conformal(phi);
    const sin = Math.sin(chi);
    const cos = Math.cos(chi);
    const along = cos * Math.cos(lambda);
    const scale = diameter / Math.max(1 + sin0 * sin + cos0 * along, 1e-30);
    return [scale * cos * Math.sin(lambda), scale * (cos0 * sin - sin0 * along)];
  };
}

/**
 * Each point dropped straight onto the plane that touches the centre.
 * @param {number} lat Of the centre, in degrees.
 * @returns {Formula}
 */
export function orthographic(lat) {
  const [sin0, cos0] = [Math.sin(lat * DEGREE), Math.cos(lat * DEGREE)];
  const offset = (e2 * a * sin0 * cos0) / Math.sqrt(1 - e2 * sin0 * sin0);
  return (lambda, phi) => {
    const sin = Math.sin(phi);
    const normal = a / Math.sqrt(1 - e2 * sin * sin);
    const fromAxis = normal * Math.cos(phi);
    return [fromAxis * Math.sin(lambda), normal * (1 - e2) * sin * cos0 - fromAxis * Math.cos(lambda) * sin0 + offset];
  };
}

/** @type {Formula} Chapter 10. */
export const cylindrical = (lambda, phi) => [R * lambda, R * Math.sin(authalic(phi))];

const AT_45 = parallelRadius(45);

/** @type {Formula} The same cylinder, made true to scale at 45°. */
export const gallPeters = (lambda, phi) => [AT_45 * lambda, (R * R * Math.sin(authalic(phi))) / AT_45];

/** @type {Formula} Chapter 12. A degree each way is as long as one of the equator. */
export const plateCarree = (lambda, phi) => [a * lambda, a * phi];

/**
 * Chapter 14. Latitudes are in degrees.
 * @param {[number, number]} parallels True to scale. They differ, and do not mirror each other.
 * @param {number} origin
 * @returns {Formula}
 */
export function albers(parallels, origin) {
  const [first, second] = parallels.map((lat) => ({
    sin: Math.sin(authalic(lat * DEGREE)),
    squared: (parallelRadius(lat) / R) ** 2,
  }));
  const cone = (first.squared - second.squared) / (2 * (second.sin - first.sin));
  /** @param {number} phi */
  const fromApex = (phi) => (R * Math.sqrt(first.squared + 2 * cone * (first.sin - Math.sin(authalic(phi))))) / cone;
  return conic(cone, fromApex, origin);
}

/**
 * Chapter 15. Latitudes are in degrees.
 * @param {[number, number]} parallels True to scale. They differ, and do not mirror each other.
 * @param {number} origin
 * @returns {Formula}
 */
export function conformalConic(parallels, origin) {
  const [first, second] = parallels.map((lat) => ({ radius: parallelRadius(lat), psi: isometric(lat * DEGREE) }));
  const cone = Math.log(first.radius / second.radius) / (second.psi - first.psi);
  return conic(cone, (phi) => (first.radius * Math.exp(cone * (first.psi - isometric(phi)))) / cone, origin);
}

/**
 * @param {number} cone Snyder's n.
 * @param {(phi: number) => number} fromApex His ρ, which has the sign of n.
 * @param {number} origin In degrees.
 * @returns {Formula}
 */
function conic(cone, fromApex, origin) {
  const apex = fromApex(origin * DEGREE);
  return (lambda, phi) => {
    const rho = fromApex(phi);
    return [rho * Math.sin(cone * lambda), apex - rho * Math.cos(cone * lambda)];
  };
}

/** @type {Formula} Chapter 18, with cot φ divided out, since it is infinite on the equator. */
export function polyconic(lambda, phi) {
  const sin = Math.sin(phi);
  const half = (lambda * sin) / 2;
  const chord = (lambda * sinc(half) * a * Math.cos(phi)) / Math.sqrt(1 - e2 * sin * sin);
  return [chord * Math.cos(half), RECTIFYING_RADIUS * rectifying(phi) + chord * Math.sin(half)];
}

/** @type {Formula} Chapter 7. */
export const mercator = (lambda, phi) => [a * lambda, a * isometric(phi)];

/** @type {Formula} Mercator's formula for a sphere, given the ellipsoid's latitudes. */
export const webMercator = (lambda, phi) => [a * lambda, a * Math.asinh(Math.tan(phi))];

const { radius: GRID_RADIUS, alphas: ALPHAS } = utmGrid({ name: "", meridian: 0, south: false });

/** @type {Formula} A northern zone's grid: `utmGrid`'s series, summed for speed by Horner's rule. */
export function utm(lambda, phi) {
  const chi = conformal(phi);
  const cosChi = Math.cos(chi);
  const north = Math.sin(chi);
  const along = cosChi * Math.cos(lambda);
  const east = cosChi * Math.sin(lambda);
  // With ζ = ξ + iη, sin 2jζ = (zʲ − z⁻ʲ)/2i, where z = e^(2iζ).
  const square = along * along + north * north;
  const cos = (along * along - north * north) / square;
  const sin = (2 * along * north) / square;
  const growth = (1 + east) / (1 - east);
  const ahead = powerSeries(cos / growth, sin / growth);
  const behind = powerSeries(cos * growth, -sin * growth);
  return [
    (GRID_RADIUS * (Math.log(growth) + behind[0] - ahead[0])) / 2 + FALSE_EASTING,
    GRID_RADIUS * (Math.atan2(north, along) + (ahead[1] - behind[1]) / 2),
  ];
}

/**
 * Σ αⱼ zʲ, for z = x + iy.
 * @param {number} x
 * @param {number} y
 */
function powerSeries(x, y) {
  let real = 0;
  let imaginary = 0;
  for (let j = ALPHAS.length - 1; j >= 0; j--) {
    const sum = real + ALPHAS[j];
    real = sum * x - imaginary * y;
    imaginary = sum * y + imaginary * x;
  }
  return [real, imaginary];
}
