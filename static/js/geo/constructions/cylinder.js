/**
 * Archimedes' projection (Gonçalves 2016, § 4.2.1): each point of a sphere moves straight out from the axis to the
 * cylinder round the equator, which is then unrolled.
 */

import { DEGREE } from "../ellipsoid.js";

/** A slice's thickness along the axis, in radii: a tenth of the sphere's height. */
export const THICKNESS = 0.2;

/**
 * Where a point is on its way to the map, for a sphere of radius 1. x is to the right, y away from the viewer, z up.
 * @param {number} lon From the meridian that faces the viewer, which stays in place as the cylinder opens.
 * @param {number} lat
 * @param {number} pushed From 0 on the sphere to 1 on the cylinder.
 * @param {number} unrolled From 0 for the closed cylinder to 1 for the flat map.
 * @returns {[x: number, y: number, z: number]}
 */
export function onSheet(lon, lat, pushed, unrolled) {
  const out = pushed + (1 - pushed) * Math.cos(lat * DEGREE);
  const [along, bend, z] = [lon * DEGREE, 1 - unrolled, Math.sin(lat * DEGREE)];
  if (bend === 0) return [out * along, -out, z];
  return [(out * Math.sin(bend * along)) / bend, out * ((2 * Math.sin((bend * along) / 2) ** 2) / bend - 1), z];
}

/**
 * The slice whose middle is level with a latitude, or the last that fits under the pole: its zone on the sphere, and
 * its band on the map.
 * @param {number} lat
 * @param {number} radius
 */
export function sliceAt(lat, radius) {
  const bottom = Math.min(Math.max(Math.sin(lat * DEGREE) - THICKNESS / 2, -1), 1 - THICKNESS);
  const [south, north] = [bottom, bottom + THICKNESS].map((z) => Math.asin(Math.min(z, 1)) / DEGREE);
  const zone = 2 * Math.PI * radius ** 2 * (Math.sin(north * DEGREE) - Math.sin(south * DEGREE));
  const width = radius * (north - south) * DEGREE;
  const [[left, , low], [right, , high]] = [onSheet(-180, south, 1, 1), onSheet(180, north, 1, 1)];
  const [bandLength, bandHeight] = [radius * (right - left), radius * (high - low)];
  return { south, north, zone, width, meanLength: zone / width, bandLength, bandHeight, band: bandLength * bandHeight };
}
