/** How a class's drawings of one place agree: which of them belong together, and the mean and spread of their areas. */

import { solveSide } from "../../geo/geodesics.js";
import { besideLongitude } from "../../geo/longitude.js";

/** @import { Parts } from "../../geo/shape.js" */
/**
 * @typedef {object} Drawing
 * @property {string} id
 * @property {string} name
 * @property {Parts} parts
 * @property {number} area_m2
 * @property {number | null} margin_m2 As the site states it for this drawing: twice the standard error.
 */
/** @typedef {{kind: "far", metres: number} | {kind: "size", ratio: number}} Oddity */
/**
 * @typedef {object} Figures
 * @property {number} mean
 * @property {number | null} deviation The sample's standard deviation. One drawing has none.
 * @property {number} least
 * @property {number} most
 * @property {number | null} margin The median of the stated margins.
 * @property {number} withMargin How many drawings state one.
 * @property {number} within How many of those are no further than their own margin from the mean.
 */
/**
 * @typedef {object} Spread
 * @property {Drawing[]} together The drawings of the place that most of them show, without those of an odd size.
 * @property {Map<string, Oddity>} odd The others, by id. Empty when there are no figures.
 * @property {Figures | null} figures Null unless most drawings are of one place.
 */

/** Two phones that walk round one flower bed can place it this far apart. */
const LEAST_REACH_M = 15;
/** An area is odd only beyond both this share of the median, and this many robust standard deviations. */
const ODD_SHARE = 0.25;
const ODD_DEVIATIONS = 5;
/** The standard deviation of a normal distribution, in median absolute deviations. */
const DEVIATIONS_PER_MAD = 1.4826;
const METRES_PER_DEGREE = 111_200;

/** @param {number[]} values At least one. */
function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Good enough to tell neighbours, and quick enough for every pair of 400 drawings.
 * @param {{lon: number, lat: number}} a
 * @param {{lon: number, lat: number}} b
 */
function roughDistance(a, b) {
  const east = (besideLongitude(b.lon, a.lon) - a.lon) * Math.cos(((a.lat + b.lat) * Math.PI) / 360);
  return Math.hypot(east, b.lat - a.lat) * METRES_PER_DEGREE;
}

/** @param {Drawing} drawing The middle of its box, and the distance from there to the box's corners. */
function placeOf(drawing) {
  const vertices = drawing.parts.flat(2);
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const vertex of vertices) {
    const lon = besideLongitude(vertex.lon, vertices[0].lon);
    [west, east] = [Math.min(west, lon), Math.max(east, lon)];
    [south, north] = [Math.min(south, vertex.lat), Math.max(north, vertex.lat)];
  }
  const middle = { lon: (west + east) / 2, lat: (south + north) / 2 };
  return { drawing, ...middle, radius: roughDistance(middle, { lon: east, lat: north }) };
}

/**
 * @param {Drawing[]} drawings At least one.
 * @returns {{near: Drawing[], far: [string, Oddity][]}} Of two equal crowds, the earlier is the near one.
 */
function byPlace(drawings) {
  const places = drawings.map(placeOf);
  const reach = Math.max(LEAST_REACH_M, median(places.map(({ radius }) => radius)));
  const crowds = places.map((place) => places.filter((other) => roughDistance(place, other) <= reach));
  const largest = crowds.reduce((best, crowd) => (crowd.length > best.length ? crowd : best));
  const middle = {
    lon: median(largest.map(({ lon }) => besideLongitude(lon, largest[0].lon))),
    lat: median(largest.map(({ lat }) => lat)),
  };
  // From the crowd's middle: a drawing between two neighbouring pitches is within reach of both.
  const central = largest.filter((place) => roughDistance(middle, place) <= reach);
  const near = central.length ? central : largest;
  return {
    near: near.map(({ drawing }) => drawing),
    far: places
      .filter((place) => !near.includes(place))
      .map((place) => [place.drawing.id, { kind: "far", metres: solveSide(middle, place).length }]),
  };
}

/**
 * @param {Drawing[]} drawings Of one place.
 * @returns {[string, Oddity][]}
 */
function oddSizes(drawings) {
  const usual = median(drawings.map(({ area_m2 }) => area_m2));
  const deviation = DEVIATIONS_PER_MAD * median(drawings.map(({ area_m2 }) => Math.abs(area_m2 - usual)));
  const margin = median(drawings.map(({ margin_m2 }) => margin_m2 ?? 0));
  const allowed = Math.max(ODD_SHARE * usual, ODD_DEVIATIONS * deviation, 2 * margin);
  return drawings
    .filter(({ area_m2 }) => Math.abs(area_m2 - usual) > allowed)
    .map(({ id, area_m2 }) => [id, { kind: "size", ratio: area_m2 / usual }]);
}

/**
 * @param {Drawing[]} drawings At least one.
 * @returns {Figures}
 */
function figuresOf(drawings) {
  const areas = drawings.map(({ area_m2 }) => area_m2);
  const mean = areas.reduce((sum, area) => sum + area, 0) / areas.length;
  const squares = areas.reduce((sum, area) => sum + (area - mean) ** 2, 0);
  const margins = drawings.flatMap(({ margin_m2 }) => (margin_m2 ? [margin_m2] : []));
  return {
    mean,
    deviation: areas.length > 1 ? Math.sqrt(squares / (areas.length - 1)) : null,
    least: Math.min(...areas),
    most: Math.max(...areas),
    margin: margins.length ? median(margins) : null,
    withMargin: margins.length,
    within: drawings.filter(({ area_m2, margin_m2 }) => margin_m2 && Math.abs(area_m2 - mean) <= margin_m2).length,
  };
}

/**
 * @param {Drawing[]} drawings In the order of their arrival.
 * @returns {Spread}
 */
export function spreadOf(drawings) {
  if (!drawings.length) return { together: [], odd: new Map(), figures: null };
  const { near, far } = byPlace(drawings);
  if (near.length <= drawings.length / 2) return { together: near, odd: new Map(), figures: null };
  const odd = new Map([...far, ...oddSizes(near)]);
  const together = near.filter(({ id }) => !odd.has(id));
  return { together, odd, figures: figuresOf(together) };
}
