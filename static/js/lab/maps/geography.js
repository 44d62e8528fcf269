/** The world's coasts, borders and named places, as d3 takes them. */
import { geoArea, geoCentroid, geoContains } from "d3-geo";
import { AUTHALIC_RADIUS } from "../../geo/atlas/latitudes.js";
import { unpack } from "../../geo/atlas/shape.js";

/** @import { MultiLineString, MultiPolygon } from "geojson" */
/** @import { Point } from "../query.js" */
/** @import { Region, World } from "../shapes.js" */
/** @typedef {ReturnType<typeof geographyOf>} Geography */

/** From this zoom on, Brazil is its states. */
export const STATES_ZOOM = 3;

/**
 * Each ring as a polygon, closed and clockwise for d3. An even-odd fill then leaves the holes out.
 * @param {Point[][]} rings Unclosed and anticlockwise.
 * @returns {MultiPolygon}
 */
export const polygonsOf = (rings) => ({
  type: "MultiPolygon",
  coordinates: rings.map((ring) => [[...ring, ring[0]].reverse()]),
});

/** @type {(lines: number[][][]) => MultiLineString} */
export const linesOf = (lines) => ({ type: "MultiLineString", coordinates: lines });

/**
 * The sides that two regions share, each once.
 * @param {Point[][]} rings
 */
function sharedSides(rings) {
  const seen = new Set();
  /** @type {Point[][]} */
  const lines = [];
  for (const ring of rings)
    ring.forEach((from, index) => {
      const to = ring[(index + 1) % ring.length];
      const name = [`${from}`, `${to}`].sort().join();
      if (!seen.has(name)) seen.add(name);
      else if (lines.at(-1)?.at(-1) === from) lines[lines.length - 1].push(to);
      else lines.push([from, to]);
    });
  return linesOf(lines);
}

/**
 * @param {string} id
 * @param {Region} region
 */
function measured(id, region) {
  const rings = region.parts.flat().map(unpack);
  const polygons = rings.map((ring) => polygonsOf([ring]));
  const areas = polygons.map(geoArea);
  const largest = Math.max(...areas);
  const middle = geoCentroid(polygons[areas.indexOf(largest)]);
  return { id, region, rings, polygons, middle, widthM: AUTHALIC_RADIUS * Math.sqrt(largest) };
}

/** @param {World} world */
export function geographyOf(world) {
  /** @param {Region["kind"]} kind The largest come first. */
  const all = (kind) =>
    Object.entries(world.shapes)
      .filter(([, region]) => region.kind === kind)
      .map(([id, region]) => measured(id, region))
      .sort((a, b) => b.widthM - a.widthM);
  const [countries, states] = [all("country"), all("state")];
  return {
    world,
    countries,
    states,
    land: polygonsOf(world.land.map(unpack)),
    roughLand: polygonsOf(world.rough.map(unpack)),
    borders: sharedSides(countries.flatMap(({ rings }) => rings)),
    stateBorders: linesOf(states.flatMap(({ rings }) => rings.map((ring) => [...ring, ring[0]]))),
    /**
     * The id of the country at a place, or of the state if the map is zoomed in enough. The smallest wins.
     * @param {Point} place
     * @param {number} zoom
     */
    regionAt: (place, zoom) =>
      [...countries, ...(zoom >= STATES_ZOOM ? states : [])].findLast(
        ({ polygons }) => polygons.filter((polygon) => geoContains(polygon, place)).length % 2,
      )?.id,
  };
}
