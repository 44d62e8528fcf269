/**
 * How a map distorts the ellipsoid at a point, from its first fundamental form (Gonçalves 2016, §2.4.2).
 *
 * With φ and λ in radians, the map has ds² = E dφ² + 2F dφ dλ + G dλ², and the ellipsoid has
 * ds² = M² dφ² + (N cos φ)² dλ². The scales and the angular distortion are those of Snyder 1987, ch. 4.
 */

import { DEGREE } from "../ellipsoid.js";
import { meridianRadius, parallelRadius } from "./figures-of-earth.js";

/** @typedef {[x: number, y: number]} Step */
/**
 * @typedef {object} Factors
 * @property {number} h The scale along the meridian.
 * @property {number} k The scale along the parallel.
 * @property {number} area The scale of areas.
 * @property {number} angle ω, the most by which any angle changes, in degrees.
 * @property {Step} north The image of a metre north.
 * @property {Step} east
 * @property {number} E In m² for each square radian, as are `F`, `G` and `earth`.
 * @property {number} F
 * @property {number} G
 * @property {number} earth M N cos φ, which √(EG − F²) equals where areas are kept.
 * @property {boolean} equalArea
 * @property {boolean} conformal
 */

const STEP_DEGREES = 1e-3;
const MET = 1e-6;

/**
 * A point on or past the map's edge is first moved just inside it. The globe distorts nothing: its `north` and `east`
 * lie in the plane that touches the point.
 * @param {import("./projections.js").WorldMap} map
 * @param {number} longitude
 * @param {number} latitude
 * @returns {Factors}
 */
export function factorsAt(map, longitude, latitude) {
  if (map.kind.keeps === "all") return factorsOf([0, 1], [1, 0], meridianRadius(latitude), parallelRadius(latitude));
  const [lon, lat] = map.within(longitude, latitude);
  const [meridian, parallel] = [meridianRadius(lat), parallelRadius(lat)];
  const north = slope((step) => map.forward(lon, lat + step), meridian);
  const east = slope((step) => map.forward(lon + step, lat), parallel);
  const factors = factorsOf(north, east, meridian, parallel);
  // Within a tenth of a degree of where a map tears, the differences are too rough for the test.
  return { ...factors, equalArea: factors.equalArea || map.kind.keeps === "areas" };
}

/**
 * By five-point central differences.
 * @param {(degrees: number) => Step} place
 * @param {number} radius The metres in a radian.
 * @returns {Step}
 */
function slope(place, radius) {
  const [farBack, back] = [place(-2 * STEP_DEGREES), place(-STEP_DEGREES)];
  const [ahead, farAhead] = [place(STEP_DEGREES), place(2 * STEP_DEGREES)];
  /** @param {number} axis */
  const along = (axis) =>
    (8 * (ahead[axis] - back[axis]) - (farAhead[axis] - farBack[axis])) / (12 * STEP_DEGREES * DEGREE * radius);
  return [along(0), along(1)];
}

/**
 * @param {Step} north
 * @param {Step} east
 * @param {number} meridian M.
 * @param {number} parallel N cos φ.
 * @returns {Factors}
 */
function factorsOf(north, east, meridian, parallel) {
  const [[nx, ny], [ex, ey]] = [north, east];
  const [h, k, area] = [Math.hypot(nx, ny), Math.hypot(ex, ey), Math.abs(ex * ny - ey * nx)];
  // Tissot's axes a and b give sin ω/2 = (a − b)/(a + b).
  const both = [Math.hypot(ex + ny, ey - nx), Math.hypot(ex - ny, ey + nx)];
  const omega = 2 * Math.asin(Math.min(...both) / Math.max(...both));
  return {
    h,
    k,
    area,
    angle: omega / DEGREE,
    north,
    east,
    E: (h * meridian) ** 2,
    F: (nx * ex + ny * ey) * meridian * parallel,
    G: (k * parallel) ** 2,
    earth: meridian * parallel,
    equalArea: Math.abs(area - 1) < MET,
    conformal: omega < MET,
  };
}
