/** The map for each row of areacore's table of projections, and how much of the world it shows. */

import { DEGREE } from "../ellipsoid.js";
import { besideLongitude } from "../longitude.js";
import * as formulas from "./formulas.js";
import { eckertIV, equalEarth, mollweide } from "./pseudocylindrical.js";
import { robinson } from "./robinson.js";
import { direction, dot, mix } from "./sphere.js";

/** @import { Place } from "./sphere.js" */
/**
 * @typedef {object} MapKind A row of the page's `config.projections`.
 * @property {string} id
 * @property {string} keeps "all", "areas", "shapes" or "neither".
 * @property {readonly number[] | string} centre Fixed; or "turned" by the user; or the middle of a chosen "zone".
 * @property {number | null} radius For a round map: how many degrees from its centre it shows.
 * @property {readonly number[]} box For any other: how many degrees of longitude and of latitude it shows each way.
 */
/**
 * @typedef {object} WorldMap One projection about one centre. It never changes.
 * @property {MapKind} kind
 * @property {Place} centre
 * @property {(lon: number, lat: number) => [x: number, y: number]} forward In metres, with y to the north.
 * @property {(lon: number, lat: number) => boolean} shows
 * @property {(lon: number, lat: number) => Place} within The point, moved just inside the edge if it is not.
 */

/** Degrees kept between a point and the edge, where a projection may tear. */
const MARGIN = 0.01;

/** @type {Record<string, (lat: number) => formulas.Formula>} From the latitude of the map's centre. */
const FORMULAS = {
  lambert: formulas.lambert,
  lambert_equatorial: formulas.lambert,
  lambert_south: formulas.lambert,
  lambert_north: formulas.lambert,
  cylindrical: () => formulas.cylindrical,
  albers: () => formulas.albers([-2, -22], -12),
  polyconic: () => formulas.polyconic,
  mercator: () => formulas.mercator,
  web_mercator: () => formulas.webMercator,
  utm: () => formulas.utm,
  globe: formulas.orthographic,
  orthographic: formulas.orthographic,
  stereographic: formulas.stereographic,
  conformal_conic: () => formulas.conformalConic([-2, -22], -12),
  gall_peters: () => formulas.gallPeters,
  plate_carree: () => formulas.plateCarree,
  hammer: () => formulas.hammer,
  mollweide: () => mollweide,
  eckert_iv: () => eckertIV,
  equal_earth: () => equalEarth,
  robinson: () => robinson,
};

/** @type {WeakMap<MapKind, WorldMap>} The latest of each kind, so that what was worked out for it is found again. */
const latest = new WeakMap();

/**
 * @param {MapKind} kind
 * @param {readonly number[]} [turnedTo] The centre, for a kind that is turned.
 * @param {number} [zone] For UTM.
 * @returns {WorldMap}
 */
export function projectionFor(kind, turnedTo = [0, 0], zone = 22) {
  if (!Object.hasOwn(FORMULAS, kind.id)) throw new RangeError(`No projection has the id "${kind.id}".`);
  const chosen = kind.centre === "turned" ? turnedTo : [zone * 6 - 183, 0];
  const [lon0, lat0] = typeof kind.centre === "string" ? chosen : kind.centre;
  const known = latest.get(kind);
  if (known?.centre[0] === lon0 && known.centre[1] === lat0) return known;

  const formula = FORMULAS[kind.id](lat0);
  /** @type {WorldMap} */
  const map = {
    kind,
    centre: [lon0, lat0],
    forward: (lon, lat) => formula(eastOf(lon0, lon) * DEGREE, lat * DEGREE),
    ...(kind.radius ? roundEdge(lon0, lat0, kind.radius) : boxEdge(lon0, kind.box)),
  };
  latest.set(kind, map);
  return map;
}

/**
 * Degrees east of a meridian, from −180 to 180. Each of those two ends stays on its own side.
 * @param {number} meridian
 * @param {number} lon
 */
export function eastOf(meridian, lon) {
  const east = lon - meridian;
  return Math.abs(east) <= 180 ? east : besideLongitude(east, 0);
}

/** @type {(value: number, reach: number) => number} */
const clamp = (value, reach) => Math.max(MARGIN - reach, Math.min(reach - MARGIN, value));

/**
 * @param {number} meridian
 * @param {readonly number[]} box
 * @returns {Pick<WorldMap, "shows" | "within">}
 */
const boxEdge = (meridian, [width, height]) => ({
  shows: (lon, lat) => Math.abs(eastOf(meridian, lon)) <= width && Math.abs(lat) <= height,
  within: (lon, lat) => [eastOf(0, meridian + clamp(eastOf(meridian, lon), width)), clamp(lat, height)],
});

/**
 * Degrees from the centre are those between the normals, which take the latitudes as spherical.
 * @param {number} lon0
 * @param {number} lat0
 * @param {number} radius
 * @returns {Pick<WorldMap, "shows" | "within">}
 */
function roundEdge(lon0, lat0, radius) {
  const [up, east] = [direction(lon0 * DEGREE, lat0 * DEGREE), direction((lon0 + 90) * DEGREE, 0)];
  const [sin, cos] = [Math.sin((radius - MARGIN) * DEGREE), Math.cos((radius - MARGIN) * DEGREE)];
  /** @type {WorldMap["shows"]} */
  const shows = (lon, lat) => dot(direction(lon * DEGREE, lat * DEGREE), up) >= cos;
  return {
    shows,
    within(lon, lat) {
      if (shows(lon, lat)) return [lon, clamp(lat, 90)];
      // The antipode lies in no one direction, so it is nudged east.
      const point = mix(1, direction(lon * DEGREE, lat * DEGREE), 1e-9, east);
      const outward = mix(1, point, -dot(point, up), up);
      const [x, y, z] = mix(cos, up, sin / Math.hypot(...outward), outward);
      return [Math.atan2(y, x) / DEGREE, clamp(Math.atan2(z, Math.hypot(x, y)) / DEGREE, 90)];
    },
  };
}
