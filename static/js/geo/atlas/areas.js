/**
 * The area that a shape covers on a map: ∮ x dy round each ring, with each side taken as the parabola through its ends
 * and its middle.
 *
 * No ring is cut into pieces. Where one leaves a map by its east edge and comes back by the west, its pieces would run on
 * along those edges. Every map that is cut is symmetric about its central meridian, so that stretch of the integral is
 * the area of the whole map between the equator and the crossing.
 */

import { eastOf } from "./projections.js";
import { midpoint, placeOf } from "./sphere.js";

/** @import { WorldMap } from "./projections.js" */
/** @import { Shape } from "./shape.js" */
/** @import { Place, Vector } from "./sphere.js" */
/** @typedef {[x: number, y: number]} Point */

/** Degrees of longitude. Beside a pole a short side spans many, and is far from a parabola. */
const WIDEST_SIDE = 2;
const MOST_HALVINGS = 24;
const EDGE = 180 - 1e-12;

/** @type {WeakMap<Shape, Place[][]>} */
const traces = new WeakMap();
/** @type {WeakMap<Shape, WeakMap<WorldMap, number | null>>} */
const areas = new WeakMap();
/** @type {WeakMap<WorldMap, number[]>} By whole degrees of latitude, from 90° S. */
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
  return remembered(byMap, map, () => {
    if (!showsAll(shape, map)) return null;
    if (map.kind.keeps === "areas" || !shape.outline.drawnM2) return shape.areaM2;
    const rings = remembered(traces, shape, () => shape.vectors.map((ring, index) => traced(ring, shape.rings[index])));
    const drawn = rings.reduce((sum, ring, index) => sum + shape.signs[index] * ringArea(ring, map), 0);
    return (drawn * shape.areaM2) / shape.outline.drawnM2;
  });
}

/**
 * @param {Shape} shape
 * @param {WorldMap} map
 */
function showsAll(shape, { kind: { radius, box }, centre, shows }) {
  if (radius ? radius === 180 : box[0] === 180 && box[1] === 90) return true;
  if (!shape.rings.every((ring) => ring.every((point) => shows(point[0], point[1])))) return false;
  // All that the map leaves out may lie inside the shape.
  if (radius) return !shape.contains(centre[0] + 180, -centre[1]);
  return !shape.contains(0, 90) && !shape.contains(0, -90);
}

/**
 * A closed line of the ends and middles of a ring's sides, in turn.
 * @param {Vector[]} vectors
 * @param {Place[]} places The same points.
 */
function traced(vectors, places) {
  const line = [places[places.length - 1]];
  /** @type {(from: Vector, to: Vector, end: Place, halvings: number) => void} */
  function add(from, to, end, halvings) {
    const between = midpoint(from, to);
    const middle = placeOf(between);
    if (halvings === MOST_HALVINGS || Math.abs(eastOf(line[line.length - 1][0], end[0])) <= WIDEST_SIDE) {
      line.push(middle, end);
    } else {
      add(from, between, middle, halvings + 1);
      add(between, to, end, halvings + 1);
    }
  }
  for (let to = 0, from = vectors.length - 1; to < vectors.length; from = to++)
    add(vectors[from], vectors[to], places[to], 0);
  return line;
}

/**
 * ∫ (x − origin) dy along a parabola. An origin nearby keeps the digits of a small ring.
 * @type {(a: Point, middle: Point, b: Point, origin: number) => number}
 */
const underParabola = (a, middle, b, origin) =>
  ((a[0] + b[0]) / 2 - origin) * (b[1] - a[1]) +
  (2 / 3) * ((middle[0] - a[0]) * (b[1] - a[1]) - (middle[1] - a[1]) * (b[0] - a[0]));

/**
 * @param {Place[]} line From `traced`.
 * @param {WorldMap} map
 */
function ringArea(line, map) {
  const { forward, centre, kind } = map;
  let from = forward(line[0][0], line[0][1]);
  const origin = from[0];
  let [area, turns] = [0, 0];
  for (let at = 2; at < line.length; at += 2) {
    const to = forward(line[at][0], line[at][1]);
    const jump = eastOf(centre[0], line[at - 2][0]) - eastOf(centre[0], line[at][0]);
    if (kind.radius || Math.abs(jump) <= 180) {
      area += underParabola(from, forward(line[at - 1][0], line[at - 1][1]), to, origin);
    } else {
      area += acrossCut(line.slice(at - 2, at + 1), Math.sign(jump), map, origin);
      turns += Math.sign(jump);
    }
    from = to;
  }
  // A ring that goes once round the world is closed by a pole: eastwards, the north one.
  return turns ? area + turns * bandArea(map, 90 * turns) : area;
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
    const sums = new Array(181).fill(0);
    for (let degrees = 1; degrees <= 90; degrees++) {
      sums[90 + degrees] = sums[89 + degrees] + between(degrees - 1, degrees);
      sums[90 - degrees] = sums[91 - degrees] + between(1 - degrees, -degrees);
    }
    return sums;
  });
  return table[90 + Math.trunc(lat)] + between(Math.trunc(lat), lat);
}
