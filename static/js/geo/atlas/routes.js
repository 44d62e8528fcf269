/** Two ways between two points: the shortest, and the one that keeps a bearing. */

import geographiclib from "geographiclib-geodesic";
import { DEGREE } from "../ellipsoid.js";
import { pointsAlong } from "../geodesics.js";
import { besideLongitude } from "../longitude.js";
import { pointsAlongRhumb } from "../rhumbs.js";
import { meridianDistance, parallelRadius } from "./figures-of-earth.js";
import { isometric } from "./latitudes.js";

/**
 * @typedef {object} Route
 * @property {import("./sphere.js").Place[]} points
 * @property {number} metres
 * @property {number} firstBearing In degrees from north, from 0 to 360.
 * @property {number} lastBearing
 */

const PIECES = 199;
/** Under this rise in ψ, the parallel half way along measures a rhumb line better than a ratio of two tiny numbers. */
const LEVEL = 1e-5;

/** @param {number} degrees */
const bearing = (degrees) => (degrees + 360) % 360;

/**
 * @param {readonly number[]} start Longitude and latitude.
 * @param {readonly number[]} end
 * @returns {[geodesic: Route, rhumb: Route]}
 */
export function routes(start, end) {
  const [from, to] = [start, end].map(([lon, lat]) => ({ lon, lat }));
  /** @type {(between: typeof pointsAlong) => Route["points"]} */
  const line = (between) => [from, ...between(from, to, PIECES), to].map(({ lon, lat }) => [lon, lat]);
  const { azi1 = 0, azi2 = 0, s12 = 0 } = geographiclib.Geodesic.WGS84.Inverse(from.lat, from.lon, to.lat, to.lon);

  // A rhumb line that ends on a pole is the meridian of its other end.
  const onPole = Math.abs(from.lat) === 90 || Math.abs(to.lat) === 90;
  const turn = onPole ? 0 : (besideLongitude(to.lon, from.lon) - from.lon) * DEGREE;
  const rise = isometric(to.lat * DEGREE) - isometric(from.lat * DEGREE);
  const radius =
    Math.abs(rise) < LEVEL
      ? parallelRadius((from.lat + to.lat) / 2)
      : meridianDistance(from.lat, to.lat) / Math.abs(rise);
  const steady = bearing(Math.atan2(turn, rise) / DEGREE);
  return [
    { points: line(pointsAlong), metres: s12, firstBearing: bearing(azi1), lastBearing: bearing(azi2) },
    {
      points: line(pointsAlongRhumb),
      metres: Math.hypot(turn, rise) * radius,
      firstBearing: steady,
      lastBearing: steady,
    },
  ];
}
