/**
 * The area between a geodesic and the equator on WGS84 by Danielsen's series (1989), as areacore's
 * `methods/danielsen.py` derives it. It is positive eastwards in the north.
 */

import { DEGREE, WGS84 } from "../ellipsoid.js";

const { a, f, e2 } = WGS84;
const B = a * (1 - f);
const SECOND_E2 = e2 / (1 - e2);
const TERMS = [1, 2 / 3, -1 / 15, 4 / 105, -8 / 315, 64 / 3465].map((term, k) => B * B * term * SECOND_E2 ** k);
const [PER_RADIAN, ...TAILS] = TERMS.map((_, k) => TERMS.slice(k).reduceRight((sum, term) => sum + term));

/** The area between a pole and the equator. */
export const HEMISPHERE_M2 = 2 * Math.PI * PER_RADIAN;

// Gauss and Legendre's ten-point rule on −1 to 1: each node stands for itself and its negative.
const RULE = [
  [0.14887433898163122, 0.29552422471475287],
  [0.4333953941292472, 0.26926671930999635],
  [0.6794095682990244, 0.21908636251598204],
  [0.8650633666889845, 0.1494513491505806],
  [0.9739065285171717, 0.06667134430868814],
];

/** @param {(share: number) => number} value Its mean from 0 to 1 is returned. */
const meanOf = (value) =>
  RULE.reduce((sum, [node, weight]) => sum + (weight * (value((1 - node) / 2) + value((1 + node) / 2))) / 2, 0);

/** @param {number} lat */
const reducedLatitude = (lat) => Math.atan2((1 - f) * Math.sin(lat * DEGREE), Math.cos(lat * DEGREE));

/** @param {number} sinU The ellipsoid's length for a unit of arc on the auxiliary sphere, over b. */
const stretch = (sinU) => Math.sqrt(1 + SECOND_E2 * sinU * sinU);

/** @param {number} sinU */
const higherPowers = (sinU) => sinU * TAILS.reduceRight((sum, tail) => sum * sinU * sinU + tail);

/**
 * @param {import("../geodesics.js").Side} side
 * @returns {number} In m².
 */
export function stripArea({ from, to, length, azimuth, turn }) {
  const [u, uEnd] = [reducedLatitude(from.lat), reducedLatitude(to.lat)];
  const [east, north] = [Math.sin(azimuth * DEGREE), Math.cos(azimuth * DEGREE)];
  const [sin0, cos0] = [east * Math.cos(u), Math.hypot(north, east * Math.sin(u))];
  const start = Math.atan2(Math.sin(u), north * Math.cos(u));

  let arc = length / B;
  /** @param {(sinU: number) => number} value */
  const meanAlong = (value) => meanOf((share) => value(cos0 * Math.sin(start + arc * share)));
  for (let step = 0, before = 0; step < 7 && Math.abs(arc - before) > 1e-15; step++) {
    before = arc;
    arc = length / B / meanAlong(stretch);
  }
  const lead = sin0 * arc * meanAlong((sinU) => e2 / (1 + (1 - f) * stretch(sinU)));

  // The strip is a sector from the equator to the nearer pole, less the triangle that the side makes with that pole.
  const pole = u + uEnd < 0 ? -1 : 1;
  const [half, halfEnd] = [u, uEnd].map((each) => (Math.PI / 2 - pole * each) / 2);
  const [sines, cosines] = [Math.sin(half) * Math.sin(halfEnd), Math.cos(half) * Math.cos(halfEnd)];
  const omega = turn * DEGREE + lead;
  const excess = 2 * Math.atan2(sines * Math.sin(omega), cosines + sines * Math.cos(omega));
  return pole * PER_RADIAN * (omega - excess) - sin0 * arc * meanAlong(higherPowers);
}
