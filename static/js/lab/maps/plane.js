/**
 * A projection's plane, for drawing only. It takes local coordinates: degrees on a globe that is turned to put the
 * map's centre at 0°, 0°. So one plane serves a map wherever it is centred. For a round map, that takes the Earth
 * for a sphere, which moves the picture by under 1% of its size.
 */
import { projectionFor } from "../../geo/atlas/projections.js";
import { DEGREE } from "../../geo/ellipsoid.js";
import { boundsOf, clamp, distance, holds, mix, nearestOn } from "./planar.js";

/** @import { MapKind } from "../config.js" */
/** @import { Box, XY } from "./planar.js" */
/**
 * @typedef {object} Plane In metres, with y downwards as on a screen.
 * @property {(lon: number, lat: number) => XY} place What the map does not show goes to its edge.
 * @property {(lon: number, lat: number) => boolean} shows
 * @property {(point: XY) => boolean} covers
 * @property {(point: XY) => XY} locate The local coordinates at a point or, off the map, nearest to it.
 * @property {Box} bounds
 * @property {number | null} radius In degrees, for a round map.
 * @property {(degrees: number) => number} [outwards] How far from its centre a round map puts a distance.
 */

/** Degrees kept from the edge, where a projection may tear. */
const MARGIN = 1e-4;
/** Nearer than this to the point opposite the centre, a step on the globe is a leap round the rim. */
const MOST_RADIUS = 179.5;
const PROFILE_STEPS = 2048;
const SEED_STEP = 10;
const EXACT_M = 0.5;

/**
 * An azimuthal map is known by how far from its centre it puts each distance.
 * @param {MapKind} kind
 * @param {number} radius
 * @returns {Plane}
 */
function roundPlane(kind, radius) {
  const map = projectionFor({ ...kind, centre: [0, 0] });
  const step = radius / PROFILE_STEPS;
  const profile = Float64Array.from({ length: PROFILE_STEPS + 1 }, (_, index) => map.forward(index * step, 0)[0]);
  const rim = profile[PROFILE_STEPS];
  /** @param {number} degrees */
  function outwards(degrees) {
    const steps = Math.min(degrees / step, PROFILE_STEPS - 1e-9);
    const index = Math.floor(steps);
    return profile[index] + (profile[index + 1] - profile[index]) * (steps - index);
  }
  return {
    radius,
    outwards,
    bounds: { left: -rim, top: -rim, right: rim, bottom: rim },
    shows: (lon, lat) => Math.cos(lon * DEGREE) * Math.cos(lat * DEGREE) >= Math.cos(radius * DEGREE),
    covers: (point) => Math.hypot(point[0], point[1]) <= rim,
    place(lon, lat) {
      const across = Math.cos(lat * DEGREE);
      const [east, north] = [across * Math.sin(lon * DEGREE), Math.sin(lat * DEGREE)];
      const aside = Math.sqrt(east * east + north * north);
      const out = outwards(Math.atan2(aside, across * Math.cos(lon * DEGREE)) / DEGREE) / (aside || 1);
      return [east * out, -north * out];
    },
    locate([x, y]) {
      const out = Math.hypot(x, y);
      const after = profile.findIndex((each) => each > out);
      const steps =
        after < 0 ? PROFILE_STEPS - 0.01 : after - (profile[after] - out) / (profile[after] - profile[after - 1]);
      const aside = Math.sin(steps * step * DEGREE) / (out || 1);
      return [
        Math.atan2(x * aside, Math.cos(steps * step * DEGREE)) / DEGREE,
        Math.asin(clamp(-y * aside, -1, 1)) / DEGREE,
      ];
    },
  };
}

/**
 * Newton's method, with its steps halved until they gain.
 * @param {Plane["place"]} place
 * @param {XY} target
 * @param {XY} seed
 * @param {XY} reach How far the local coordinates go.
 */
function solve(place, target, seed, reach) {
  let local = seed;
  for (let round = 0; round < 40; round++) {
    const [lon, lat] = local;
    const here = place(lon, lat);
    const gap = distance(here, target);
    if (gap < EXACT_M) break;
    // Differences are taken inwards, since past the edge nothing moves.
    const [dLon, dLat] = [lon > 0 ? -1e-4 : 1e-4, lat > 0 ? -1e-4 : 1e-4];
    const [a, b] = place(lon + dLon, lat).map((value, axis) => (value - here[axis]) / dLon);
    const [c, d] = place(lon, lat + dLat).map((value, axis) => (value - here[axis]) / dLat);
    const [x, y, area] = [target[0] - here[0], target[1] - here[1], a * d - b * c];
    /** @type {(share: number) => XY} */
    const stepped = (share) => [
      clamp(lon + (share * (x * d - y * c)) / area, -reach[0], reach[0]),
      clamp(lat + (share * (y * a - x * b)) / area, -reach[1], reach[1]),
    ];
    const share = [1, 0.5, 0.2, 0.05, 0.01].find((each) => area && distance(place(...stepped(each)), target) < gap);
    if (!share) break;
    local = stepped(share);
  }
  return local;
}

/** @type {(count: number, reach: number) => number[]} The middles of equal steps from −reach to reach. */
const spread = (count, reach) => Array.from({ length: count }, (_, index) => reach * ((2 * index + 1) / count - 1));

/** @param {XY} reach */
function localEdge([width, height]) {
  /** @type {XY[]} */
  const corners = [
    [-width, -height],
    [width, -height],
    [width, height],
    [-width, height],
  ];
  return corners.flatMap((corner, side) =>
    Array.from({ length: 180 }, (_, index) => mix(corner, corners[(side + 1) % 4], index / 180)),
  );
}

/**
 * @param {MapKind} kind
 * @returns {Plane}
 */
function cutPlane(kind) {
  const map = projectionFor(kind);
  const [meridian] = map.centre;
  const [width, height] = kind.box.map((reach) => reach - MARGIN);
  /** @type {Plane["place"]} */
  const place = (lon, lat) => {
    const [x, y] = map.forward(meridian + clamp(lon, -width, width), clamp(lat, -height, height));
    return [x, -y];
  };
  const rim = localEdge([width - MARGIN, height - MARGIN]);
  const edge = rim.map((local) => place(...local));
  const seeds = spread(360 / SEED_STEP, width).flatMap((lon) =>
    spread(180 / SEED_STEP, height).map((lat) => ({ local: /** @type {XY} */ ([lon, lat]), at: place(lon, lat) })),
  );
  return {
    radius: null,
    bounds: boundsOf(edge),
    place,
    shows: (lon, lat) => Math.abs(lon) <= kind.box[0] && Math.abs(lat) <= kind.box[1],
    covers: (point) => holds([edge], point),
    locate(point) {
      if (!holds([edge], point)) {
        const { from, to, share } = nearestOn(edge, point);
        return mix(rim[from], rim[to], share);
      }
      const seed = seeds.reduce((best, each) => (distance(each.at, point) < distance(best.at, point) ? each : best));
      return solve(place, point, seed.local, [width - MARGIN, height - MARGIN]);
    },
  };
}

/** @type {Map<string, Plane>} */
const planes = new Map();

/** @param {MapKind} kind */
export function planeOf(kind) {
  const plane =
    planes.get(kind.id) ?? (kind.radius ? roundPlane(kind, Math.min(kind.radius, MOST_RADIUS)) : cutPlane(kind));
  planes.set(kind.id, plane);
  return plane;
}
