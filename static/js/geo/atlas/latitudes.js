/**
 * WGS84's auxiliary latitudes, in radians, for the thousands of points in a frame. Each differs from the geodetic
 * latitude by a series in sin 2φ, sin 4φ…, whose terms shrink some 300 times each. They are fitted to the exact functions.
 */

import { authalicSphere } from "../authalic.js";
import { DEGREE, WGS84 } from "../ellipsoid.js";
import { solveSide } from "../geodesics.js";

const TERMS = 6;
const sphere = authalicSphere(WGS84);

/** @param {(angle: number) => number} exact */
function fitted(exact) {
  const angles = Array.from({ length: TERMS }, (_, index) => ((index + 1) * Math.PI) / (2 * TERMS + 2));
  const gaps = angles.map((angle) => exact(angle) - angle);
  const terms = angles.map(
    (_, j) => (2 * gaps.reduce((sum, gap, i) => sum + gap * Math.sin(2 * (j + 1) * angles[i]), 0)) / (TERMS + 1),
  );
  /** @param {number} angle */
  return (angle) => {
    // Clenshaw's sum.
    const twiceCos = 2 * Math.cos(2 * angle);
    let last = 0;
    let beforeLast = 0;
    for (let j = TERMS - 1; j >= 0; j--) {
      const next = terms[j] + twiceCos * last - beforeLast;
      beforeLast = last;
      last = next;
    }
    return angle + last * Math.sin(2 * angle);
  };
}

/** @param {number} lat In degrees. */
const fromEquator = (lat) => solveSide({ lon: 0, lat: 0 }, { lon: 0, lat }).length;

export const AUTHALIC_RADIUS = sphere.radius;
export const RECTIFYING_RADIUS = fromEquator(90) / (Math.PI / 2);

/** β, from φ. */
export const authalic = fitted((phi) => {
  const { sin, cos } = sphere.latitude(phi / DEGREE);
  return Math.atan2(sin, cos);
});

/** φ, from β. */
export const geodeticOfAuthalic = fitted((beta) => sphere.geodeticLatitude(beta / DEGREE) * DEGREE);

/** μ, from φ: the meridian's length from the equator, over `RECTIFYING_RADIUS`. */
export const rectifying = fitted((phi) => fromEquator(phi / DEGREE) / RECTIFYING_RADIUS);

/** @param {number} phi */
export const isometric = (phi) => Math.asinh(Math.tan(phi)) - WGS84.e * Math.atanh(WGS84.e * Math.sin(phi));

/** χ, from φ. */
export const conformal = fitted((phi) => Math.atan(Math.sinh(isometric(phi))));
