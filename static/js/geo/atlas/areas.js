/**
 * The area that a shape covers on a map: ∮ x dy round each ring, with each side taken as the parabola through its ends
 * and its middle.
 *
 * No ring is cut into pieces. Where one leaves a map by its east edge and comes back by the west, its pieces would run on
 * along those edges. Every map that is cut is symmetric about its central meridian, so that stretch of the integral is
 * the area of the whole map between the equator and the crossing.
 */

import { DEGREE } from "../ellipsoid.js";
import { AUTHALIC_RADIUS } from "./latitudes.js";
import { eastOf } from "./projections.js";
import { dot, midpoint, placeOf, vectorOf } from "./sphere.js";

/** @import { WorldMap } from "./projections.js" */
/** @import { Shape } from "./shape.js" */
/** @import { Place, Vector } from "./sphere.js" */
/** @typedef {[x: number, y: number]} Point */
/** @typedef {{ends: Place[], middles: (Place | null)[]}} Sides Each runs from the end before. Null: it is as good as straight. */

/** Degrees of longitude. Beside a pole a short side spans many, and is far from a parabola. */
const WIDEST_SIDE = 2;
const MOST_HALVINGS = 24;
/** The share of a shape's area under which the bulge of a side is left out. Neighbouring bulges mostly cancel. */
const LEAST_BULGE = 2e-7;
/** Degrees. The angle between two points' normals is within this of their angle on the authalic sphere. */
const LATITUDES_DIFFER = 0.3;
/** A ring that holds all that a map leaves out, or both poles, comes out clockwise, by far more than this. */
const INSIDE_OUT_M2 = -1e12;
/** Degrees between the rows of a map's table of areas. A small parcel on the cut is the difference of two such areas. */
const BAND = 1 / 16;
const EQUATOR = 90 / BAND;
const EDGE = 180 - 1e-12;

/** @type {WeakMap<Shape, Sides[]>} */
const traces = new WeakMap();
/** @type {WeakMap<Shape, Sides[]>} */
const fineTraces = new WeakMap();
/** @type {WeakMap<Shape, WeakMap<WorldMap, number | null>>} */
const areas = new WeakMap();
/** @type {WeakMap<WorldMap, number[]>} For `bandArea`, from 90° S northwards. */
const bands = new WeakMap();

/**
 * @template {object} K
 * @template V
 * @param {WeakMap<K, V>} known
 * @param {K} key
 * @param {() => V} make
 */
function remembered(known, key, make) {
  if (!known.has(key)) known.set(key, make());
  return /** @type {V} */ (known.get(key));
}

/**
 * In m², or null if some of the shape is off the map. The globe shows every shape at its true area.
 * @param {Shape} shape
 * @param {WorldMap} map
 * @returns {number | null}
 */
export function areaOnMap(shape, map) {
  if (map.kind.keeps === "all") return shape.areaM2;
  const byMap = remembered(areas, shape, () => new WeakMap());
  return remembered(byMap, map, () => integrated(shape, map));
}

/** @param {WorldMap} map */
const showsWorld = ({ kind: { radius, box } }) => (radius ? radius === 180 : box[0] === 180 && box[1] === 90);

/**
 * @param {Shape} shape
 * @param {WorldMap} map
 */
function integrated(shape, map) {
  if (showsWorld(map) && map.kind.keeps === "areas") return shape.areaM2;
  if (!showsWorld(map) && !showsRings(shape, map)) return null;
  const { areaM2, drawnM2 } = shape.outline;
  // Far from its meridian the polyconic bends sides several times more than any other map does.
  const everyBulge = map.kind.id === "polyconic";
  const rings = remembered(everyBulge ? fineTraces : traces, shape, () => {
    const least = everyBulge ? 0 : (LEAST_BULGE * drawnM2) / AUTHALIC_RADIUS ** 2;
    return shape.vectors.map((ring, index) => traced(ring, shape.rings[index], least));
  });
  let sum = 0;
  for (const [index, ring] of rings.entries()) {
    const area = ringArea(ring, map);
    if (area === null) return null;
    sum += shape.signs[index] * area;
  }
  return drawnM2 && (sum * areaM2) / drawnM2;
}

/**
 * @param {Shape} shape
 * @param {WorldMap} map
 */
function showsRings({ rings, vectors }, { kind, centre, shows }) {
  const up = vectorOf(centre);
  const surely = kind.radius ? Math.cos((kind.radius - LATITUDES_DIFFER) * DEGREE) : Infinity;
  return rings.every((ring, r) =>
    ring.every((point, p) => dot(vectors[r][p], up) > surely || shows(point[0], point[1])),
  );
}

/**
 * @param {Vector[]} vectors A ring.
 * @param {Place[]} places The same points.
 * @param {number} least The smallest bulge that counts, as an area of the unit sphere.
 * @returns {Sides}
 */
function traced(vectors, places, least) {
  /** @type {Sides} */
  const { ends, middles } = { ends: [], middles: [] };
  /** @type {(from: Vector, to: Vector, start: Place, end: Place, halvings: number) => void} */
  function add(from, to, start, end, halvings) {
    const width = Math.abs(eastOf(start[0], end[0]));
    if (width > WIDEST_SIDE && halvings < MOST_HALVINGS) {
      const between = midpoint(from, to);
      const middle = placeOf(between);
      add(from, between, start, middle, halvings + 1);
      add(between, to, middle, end, halvings + 1);
      return;
    }
    // On a map a side turns by about the greater of its length and its width in longitude, and Mercator's
    // enlarges its bulge by 1/cos²φ.
    const squared = (to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2 + (to[2] - from[2]) ** 2;
    const bulge = (squared * Math.max(Math.sqrt(squared), width * DEGREE)) / 12;
    ends.push(end);
    middles.push(bulge < least * (1 - to[2] * to[2]) ? null : placeOf(midpoint(from, to)));
  }
  for (let to = 0, from = vectors.length - 1; to < vectors.length; from = to++)
    add(vectors[from], vectors[to], places[from], places[to], 0);
  return { ends, middles };
}

/**
 * ∫ (x − origin) dy along a parabola, or with no middle a straight line. An origin nearby keeps a small ring's digits.
 * @type {(a: Point, middle: Point | null, b: Point, origin: number) => number}
 */
const underParabola = (a, middle, b, origin) =>
  ((a[0] + b[0]) / 2 - origin) * (b[1] - a[1]) +
  (middle ? (2 / 3) * ((middle[0] - a[0]) * (b[1] - a[1]) - (middle[1] - a[1]) * (b[0] - a[0])) : 0);

/**
 * Null if the ring's region holds a part of the world that the map leaves out.
 * @param {Sides} sides
 * @param {WorldMap} map
 */
function ringArea({ ends, middles }, map) {
  const { forward, centre, kind } = map;
  let start = ends[ends.length - 1];
  let from = forward(start[0], start[1]);
  const origin = from[0];
  let area = 0;
  let turns = 0;
  for (let side = 0; side < ends.length; side++) {
    const end = ends[side];
    const middle = middles[side];
    const to = forward(end[0], end[1]);
    const jump = kind.radius ? 0 : eastOf(centre[0], start[0]) - eastOf(centre[0], end[0]);
    if (Math.abs(jump) <= 180) {
      area += underParabola(from, middle && forward(middle[0], middle[1]), to, origin);
    } else {
      const halfWay = middle ?? placeOf(midpoint(vectorOf(start), vectorOf(end)));
      area += acrossCut([start, halfWay, end], Math.sign(jump), map, origin);
      turns += Math.sign(jump);
    }
    start = end;
    from = to;
  }
  if (!turns && area > INSIDE_OUT_M2) return area;
  if (!showsWorld(map)) return null;
  // A ring that goes once round the world is closed by a pole: eastwards, the north one.
  return area + (turns < 0 ? 0 : bandArea(map, 90)) - (turns > 0 ? 0 : bandArea(map, -90));
}

/**
 * One side's share of the integral, with the stretches along both edges.
 * @param {Place[]} side Its start, middle and end.
 * @param {number} way 1 if it crosses the cut eastwards, and −1 if westwards.
 * @param {WorldMap} map
 * @param {number} origin
 */
function acrossCut(side, way, map, origin) {
  const [meridian] = map.centre;
  const past = side.map(([lon]) => eastOf(meridian + 180, lon));
  const lats = side.map(([, lat]) => lat);
  /** @type {(values: number[], t: number) => number} The parabola through three values, at t = 0, ½ and 1. */
  const along = ([a, m, b], t) => a + t * (b - a) + 2 * t * (1 - t) * (2 * m - a - b);
  let [before, after] = [0, 1];
  while (after - before > 1e-12) {
    const t = (before + after) / 2;
    if (way * along(past, t) < 0) before = t;
    else after = t;
  }
  /** @type {(from: number, to: number, edge: number) => number} */
  function stretch(from, to, edge) {
    const [a, middle, b] = [from, (from + to) / 2, to].map((t) =>
      map.forward(meridian + edge * (EDGE - Math.abs(along(past, t))), along(lats, t)),
    );
    return underParabola(a, middle, b, origin);
  }
  return stretch(0, before, way) + stretch(before, 1, -way) - way * bandArea(map, along(lats, before));
}

/**
 * The map's area between the equator and a parallel, or the line between its ends: negative in the south.
 * @param {WorldMap} map
 * @param {number} lat
 */
function bandArea(map, lat) {
  /** @type {(from: number, to: number) => number} */
  function between(from, to) {
    const [a, middle, b] = [from, (from + to) / 2, to].map((each) => map.forward(map.centre[0] + EDGE, each));
    return 2 * underParabola(a, middle, b, 0);
  }
  const table = remembered(bands, map, () => {
    const sums = new Array(2 * EQUATOR + 1).fill(0);
    for (let row = 1; row <= EQUATOR; row++) {
      sums[EQUATOR + row] = sums[EQUATOR + row - 1] + between((row - 1) * BAND, row * BAND);
      sums[EQUATOR - row] = sums[EQUATOR - row + 1] + between((1 - row) * BAND, -row * BAND);
    }
    return sums;
  });
  const row = Math.trunc(lat / BAND);
  return table[EQUATOR + row] + between(row * BAND, lat);
}
