/**
 * Lambert's azimuthal projection by the chord (Gonçalves 2016, § 4.2.2), for a sphere that rests on a plane at its
 * south pole. A point goes to the plane at the length of its chord from that pole, so a cap becomes a disc of its area.
 */

import { DEGREE } from "../ellipsoid.js";

/**
 * Where a point is while its chord swings about the pole, on a sphere of radius 1.
 * @param {number} lat
 * @param {number} swung From 0 on the sphere to 1 on the plane.
 * @returns {{out: number, up: number}} From the axis, and from the equator's plane.
 */
export function swing(lat, swung) {
  const slope = ((90 + lat) * DEGREE) / 2;
  const chord = 2 * Math.sin(slope);
  return { out: chord * Math.cos(slope * (1 - swung)), up: chord * Math.sin(slope * (1 - swung)) - 1 };
}

/**
 * The cap from the south pole to a parallel, and its disc on the plane.
 * @param {number} lat
 * @param {number} radius
 */
export function capAndDisc(lat, radius) {
  const height = radius * (1 + Math.sin(lat * DEGREE));
  const chord = radius * swing(lat, 1).out;
  return { height, chord, cap: 2 * Math.PI * radius * height, disc: Math.PI * chord ** 2 };
}
