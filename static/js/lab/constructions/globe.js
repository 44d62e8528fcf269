/**
 * The globe of the chord and of the cylinder. It is drawn as a textbook draws it, in oblique projection: the section
 * through the axis keeps its true lengths, and each parallel is a thin ellipse.
 */
import { authalicSphere } from "../../geo/authalic.js";
import { onSheet } from "../../geo/constructions/cylinder.js";
import { WGS84 } from "../../geo/ellipsoid.js";
import { besideLongitude } from "../../geo/longitude.js";
import { clamp, ellipse, INK, LAND, lines, regions, SEA, spaced, stroke } from "./marks.js";

/** @import { Point } from "./marks.js" */
/** @typedef {(x: number, y: number, z: number) => Point} Camera From radii: x to the right, y away, z up. */
/** @typedef {(lon: number, lat: number) => Point} Surface Longitudes are from the meridian that faces the viewer. */

export const RADIUS_M = authalicSphere(WGS84).radius;
/** A parallel's height on the screen, for its width. */
export const SLANT = 0.22;
const FACING_LON = -50;

/** @type {(centre: Point, radius: number) => Camera} */
export const cameraOn = (centre, radius) => (x, y, z) => [centre[0] + radius * x, centre[1] - radius * (z + SLANT * y)];

/** @type {(camera: Camera) => Surface} */
export const sphereSeenBy = (camera) => (lon, lat) => camera(...onSheet(lon, lat, 0, 0));

/**
 * The coasts as plane polygons, in longitudes from the facing meridian. A ring round the south pole is closed along it.
 * @param {number[][]} packed As world.json holds them.
 * @returns {Point[][]}
 */
export function flatLand(packed) {
  return packed.map((steps) => {
    /** @type {Point[]} */
    const ring = [];
    for (let at = 0, east = 0, north = 0; at < steps.length; at += 2) {
      [east, north] = [east + steps[at], north + steps[at + 1]];
      ring.push([besideLongitude(east / 100 - FACING_LON, ring.at(-1)?.[0] ?? 0), north / 100]);
    }
    const [start, lat] = ring[0];
    const end = besideLongitude(start, ring[ring.length - 1][0]);
    if (end === start) return ring;
    return [...ring, ...meridian(end, lat, -90), ...parallel(-90, end, start), ...meridian(start, -90, lat)];
  });
}

/** @type {(lat: number, from: number, to: number) => Point[]} */
export const parallel = (lat, from, to) => spaced(from, to, 60).map((lon) => [lon, lat]);

/** @type {(lon: number, from: number, to: number) => Point[]} */
export const meridian = (lon, from, to) => spaced(from, to, 36).map((lat) => [lon, lat]);

/** @type {(surface: Surface, places: Point[]) => Point[]} */
export const onto = (surface, places) => places.map(([lon, lat]) => surface(lon, lat));

/** @type {(surface: Surface, west: number, east: number, south?: number, north?: number) => Point[]} */
export const patch = (surface, west, east, south = -90, north = 90) =>
  onto(surface, [
    ...parallel(south, west, east),
    ...meridian(east, south, north),
    ...parallel(north, east, west),
    ...meridian(west, north, south),
  ]);

/**
 * The land and the graticule within so many degrees of the facing meridian. What lies beyond is pressed to that edge.
 * @param {Surface} surface
 * @param {Point[][]} land
 * @param {number} reach
 */
export function geography(surface, land, reach) {
  const coasts = land.flatMap((ring) =>
    [-360, 0, 360]
      .filter((shift) => ring.some(([lon]) => Math.abs(lon + shift) < reach))
      .map((shift) => ring.map(([lon, lat]) => surface(clamp(lon + shift, -reach, reach), lat))),
  );
  const meridians = spaced(-180, 180, 12).filter((lon) => Math.abs(lon) < reach);
  const graticule = [
    ...spaced(-60, 60, 4).map((lat) => parallel(lat, -reach, reach)),
    ...meridians.map((lon) => meridian(lon, -90, 90)),
  ];
  return [
    regions(coasts, { fill: LAND, "fill-rule": "evenodd" }),
    lines(
      graticule.map((places) => onto(surface, places)),
      { ...stroke(INK, 1), opacity: 0.3 },
    ),
  ];
}

/**
 * @param {Point} centre
 * @param {number} radius
 * @param {Point[][]} land
 */
export const ball = (centre, radius, land) => [
  ellipse(centre, radius, radius * Math.hypot(1, SLANT), { fill: SEA, ...stroke(INK) }),
  ...geography(sphereSeenBy(cameraOn(centre, radius)), land, 90),
];
