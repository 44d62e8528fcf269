/**
 * UTM's plain 6° zones (Snyder 1987, ch. 8), by Krüger's series (Karney 2011, equations 7 to 9 and 35).
 * The series stops at n⁴, which leaves under a micrometre within 9° of the central meridian.
 */

import { DEGREE, WGS84 } from "./ellipsoid.js";
import { besideLongitude } from "./longitude.js";

/** @typedef {{name: string, meridian: number, south: boolean}} Zone Its name is like "22S". */

export const FALSE_EASTING = 500_000;
const CENTRAL_SCALE = 0.9996;
const [SOUTH_LIMIT, NORTH_LIMIT] = [-80, 84];
const HALF_ZONE = 3;
/** Degrees from the central meridian: a parcel may reach across the next zone. */
const FARTHEST = 9;

/**
 * A point on an edge, to within rounding, belongs to the east or the north.
 * @param {{lon: number, lat: number}} point
 * @returns {Zone}
 */
export function zoneContaining({ lon, lat }) {
  const number = (Math.floor((Number(besideLongitude(lon, 0).toFixed(9)) + 180) / 6) % 60) + 1;
  const south = Number(lat.toFixed(9)) < 0;
  return { name: `${number}${south ? "S" : "N"}`, meridian: number * 6 - 183, south };
}

/**
 * The zone of a boundary's centre, whether the boundary reaches into another, and why UTM cannot serve, if so.
 * @param {{parts: import("./shape.js").Parts, centre: {lon: number, lat: number}}} boundary
 * @returns {{zone: Zone, spansZones: boolean, refusal: "past_grid" | "too_wide" | null}}
 */
export function zoneOf({ parts, centre }) {
  const zone = zoneContaining(centre);
  let reach = 0;
  for (const ring of parts.flat()) {
    for (const { lon, lat } of ring) {
      if (lat < SOUTH_LIMIT || lat > NORTH_LIMIT) return { zone, spansZones: false, refusal: "past_grid" };
      reach = Math.max(reach, Math.abs(besideLongitude(lon, zone.meridian) - zone.meridian));
    }
  }
  if (reach > FARTHEST) return { zone, spansZones: false, refusal: "too_wide" };
  return { zone, spansZones: reach > HALF_ZONE + 1e-9, refusal: null };
}

/** @param {Zone} zone */
export function utmGrid({ meridian, south }, { a, f, e, e2 } = WGS84) {
  const n = f / (2 - f);
  const radius = ((CENTRAL_SCALE * a) / (1 + n)) * (1 + n ** 2 / 4 + n ** 4 / 64);
  const alphas = [
    n / 2 - (2 / 3) * n ** 2 + (5 / 16) * n ** 3 + (41 / 180) * n ** 4,
    (13 / 48) * n ** 2 - (3 / 5) * n ** 3 + (557 / 1440) * n ** 4,
    (61 / 240) * n ** 3 - (103 / 140) * n ** 4,
    (49561 / 161280) * n ** 4,
  ];

  /**
   * The same projection of the conformal sphere: ξ′ north and η′ east, with tan φ and √(tan²χ + cos²λ).
   * @param {{lon: number, lat: number}} point
   */
  function onSphere({ lon, lat }) {
    const turn = (lon - meridian) * DEGREE;
    const tau = Math.tan(lat * DEGREE);
    const sigma = Math.sinh(e * Math.atanh(e * Math.sin(lat * DEGREE)));
    const conformal = tau * Math.sqrt(1 + sigma * sigma) - sigma * Math.sqrt(1 + tau * tau);
    const spread = Math.hypot(conformal, Math.cos(turn));
    return { xi: Math.atan2(conformal, Math.cos(turn)), eta: Math.asinh(Math.sin(turn) / spread), tau, spread };
  }

  /** @param {(twiceJ: number) => number} term */
  const series = (term) => alphas.reduce((sum, alpha, index) => sum + alpha * term(2 * index + 2), 0);

  return {
    radius,
    alphas,

    /**
     * The easting and northing, in metres.
     * @param {{lon: number, lat: number}} point
     */
    forward(point) {
      const { xi, eta } = onSphere(point);
      return {
        x: radius * (eta + series((j) => Math.cos(j * xi) * Math.sinh(j * eta))) + FALSE_EASTING,
        y: radius * (xi + series((j) => Math.sin(j * xi) * Math.cosh(j * eta))) + (south ? 1e7 : 0),
      };
    },

    /**
     * The point scale factor k, the same in every direction.
     * @param {{lon: number, lat: number}} point
     */
    scale(point) {
      const { xi, eta, tau, spread } = onSphere(point);
      const p = 1 + series((j) => j * Math.cos(j * xi) * Math.cosh(j * eta));
      const q = series((j) => j * Math.sin(j * xi) * Math.sinh(j * eta));
      return ((radius / a) * Math.hypot(p, q) * Math.sqrt(1 + (1 - e2) * tau * tau)) / spread;
    },
  };
}
