/**
 * A point of a meridian's ellipse and its three latitudes (Snyder 1987, ch. 3). The formulas are closed, so they serve
 * any flattening from 0 to nearly 1. x runs out from the axis and z north, in the unit of `a`.
 */

import { authalicSphere } from "../authalic.js";
import { DEGREE, ellipsoidOf } from "../ellipsoid.js";

/**
 * @param {number} lat Geodetic.
 * @param {number} a
 * @param {number} f
 */
export function threeLatitudes(lat, a, f) {
  const ellipsoid = ellipsoidOf(a, f);
  const [sin, cos] = [Math.sin(lat * DEGREE), Math.cos(lat * DEGREE)];
  const normal = a / Math.sqrt(1 - ellipsoid.e2 * sin * sin);
  const [x, z] = [normal * cos, normal * (1 - ellipsoid.e2) * sin];
  const sphere = f ? authalicSphere(ellipsoid) : { radius: a, latitude: () => ({ sin, cos }) };
  const beta = sphere.latitude(lat);
  return {
    x,
    z,
    /** Where the normal meets the equator's plane. */
    foot: x * ellipsoid.e2,
    b: a * (1 - f),
    geocentric: Math.atan2(z, x) / DEGREE,
    authalic: Math.atan2(beta.sin, beta.cos) / DEGREE,
    radius: sphere.radius,
    /** The area from the equator to the point's parallel, on the ellipsoid and on the authalic sphere alike. */
    zone: 2 * Math.PI * sphere.radius ** 2 * Math.abs(beta.sin),
  };
}

/**
 * The geodetic latitude of the ellipse's point that lies towards (x, z) from the centre, mirrored to x ≥ 0.
 * @param {number} x
 * @param {number} z
 * @param {number} f
 */
export const latitudeTowards = (x, z, f) => Math.atan2(z, Math.abs(x) * (1 - f) ** 2) / DEGREE;
