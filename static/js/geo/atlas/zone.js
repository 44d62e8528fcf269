/** UTM's error of area across a zone. Distances from the central meridian are metres as the grid measures them. */

import { DEGREE } from "../ellipsoid.js";
import { FALSE_EASTING, utmGrid, zoneContaining } from "../utm.js";
import { parallelRadius } from "./figures-of-earth.js";

const grid = utmGrid({ name: "", meridian: 0, south: false });

/** @type {(lon: number, lat: number) => number} */
const metresEast = (lon, lat) => grid.forward({ lon, lat }).x - FALSE_EASTING;

/**
 * k² − 1, at a distance along a parallel.
 * @param {number} metres
 * @param {number} lat
 */
export function areaError(metres, lat) {
  let lon = metres / parallelRadius(lat) / DEGREE;
  for (let step = 0; step < 4 && Math.abs(metres) > 1e-3; step++) lon *= metres / metresEast(lon, lat);
  return grid.scale({ lon, lat }) ** 2 - 1;
}

/**
 * From the central meridian to the zone's edge.
 * @param {number} lat
 */
export const halfWidth = (lat) => metresEast(3, lat);

/**
 * The distance at which the error is zero.
 * @param {number} lat
 */
export function trueAt(lat) {
  const middle = areaError(0, lat);
  let metres = 180_000;
  // The error grows very nearly as the square of the distance.
  for (let step = 0; step < 3; step++) metres *= Math.sqrt(middle / (middle - areaError(metres, lat)));
  return metres;
}

/**
 * A point's zone, and its distance east of that zone's central meridian.
 * @param {number} lon
 * @param {number} lat
 */
export function placeInZone(lon, lat) {
  const zone = zoneContaining({ lon, lat });
  return { zone, metres: metresEast(lon - zone.meridian, lat) };
}
