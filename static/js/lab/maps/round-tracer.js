/**
 * Puts rings and lines on a round map, several times faster than d3, which a map that turns needs at every frame.
 * As in areacore's `RoundMap`, nothing is cut: what is hidden runs along the rim.
 */
import { cross, direction } from "../../geo/atlas/sphere.js";
import { DEGREE } from "../../geo/ellipsoid.js";
import { signedArea } from "./planar.js";

/** @import { Vector } from "../../geo/atlas/sphere.js" */
/** @import { Point } from "../query.js" */
/** @import { XY } from "./planar.js" */
/** @import { Geometry } from "./view.js" */

/** A side shorter than this is taken as straight. A longer one is halved until its middle is this near its chord's. */
const [SHORT_PX, PRECISION_PX] = [12, 0.6];
const MOST_HALVINGS = 14;

/** @type {WeakMap<number[][], Vector[]>} */
const directions = new WeakMap();

/** @param {number[][]} line */
function vectorsOf(line) {
  const vectors = directions.get(line) ?? line.map(([lon, lat]) => direction(lon * DEGREE, lat * DEGREE));
  directions.set(line, vectors);
  return vectors;
}

/** @type {(a: Vector, b: Vector) => Vector} */
function halfWay(a, b) {
  const [x, y, z] = [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
  const length = Math.sqrt(x * x + y * y + z * z);
  return [x / length, y / length, z / length];
}

/**
 * @param {Point} centre
 * @param {number} radius In degrees.
 * @param {(degrees: number) => number} outwards The pixels from the centre to a place so far from it, or to the rim.
 * @param {XY} origin The centre's pixel.
 * @param {XY} size Of the box. What lies far outside it is traced roughly.
 * @returns {(geometry: Geometry) => XY[][]}
 */
export function roundTracer([lon, lat], radius, outwards, [left, top], [width, height]) {
  const [up, east] = [direction(lon * DEGREE, lat * DEGREE), direction((lon + 90) * DEGREE, 0)];
  const north = cross(up, east);
  const [rim, lowest] = [outwards(radius), Math.cos(radius * DEGREE)];
  /** @type {(v: Vector) => number} */
  const rise = (v) => v[0] * up[0] + v[1] * up[1] + v[2] * up[2];

  /** @type {(v: Vector) => XY} */
  function pixelOf(v) {
    const x = v[0] * east[0] + v[1] * east[1];
    const y = v[0] * north[0] + v[1] * north[1] + v[2] * north[2];
    const aside = Math.sqrt(x * x + y * y);
    const out = outwards(Math.atan2(aside, rise(v)) / DEGREE);
    return aside ? [left + (x * out) / aside, top - (y * out) / aside] : [left + out, top];
  }

  /**
   * Add the points between two, whose own pixels are known.
   * @type {(pixels: XY[], a: Vector, p: XY, b: Vector, q: XY, halvings: number) => void}
   */
  function curve(pixels, a, p, b, q, halvings) {
    const outside = Math.max(0, -p[0], -p[1], p[0] - width, p[1] - height);
    if (!halvings || Math.abs(p[0] - q[0]) + Math.abs(p[1] - q[1]) < SHORT_PX + outside) return;
    const middle = halfWay(a, b);
    const at = pixelOf(middle);
    if (Math.abs(at[0] - (p[0] + q[0]) / 2) + Math.abs(at[1] - (p[1] + q[1]) / 2) < PRECISION_PX) return;
    curve(pixels, a, p, middle, at, halvings - 1);
    pixels.push(at);
    curve(pixels, middle, at, b, q, halvings - 1);
  }

  /** @param {Vector[]} vectors */
  function traced(vectors) {
    const pixels = [pixelOf(vectors[0])];
    for (let at = 1; at < vectors.length; at++) {
      const next = pixelOf(vectors[at]);
      curve(pixels, vectors[at - 1], pixels[pixels.length - 1], vectors[at], next, MOST_HALVINGS);
      pixels.push(next);
    }
    return pixels;
  }

  /** @returns {XY[]} */
  function edge() {
    const count = Math.ceil(6 * Math.sqrt(rim));
    return Array.from({ length: count }, (_, at) => [
      left + rim * Math.cos((2 * Math.PI * at) / count),
      top + rim * Math.sin((2 * Math.PI * at) / count),
    ]);
  }

  return (geometry) => {
    if (geometry.type === "Sphere") return [edge()];
    const lines = geometry.type === "MultiPolygon" ? geometry.coordinates.flat() : geometry.coordinates;
    const shown = lines
      .map(vectorsOf)
      .filter((vectors) => vectors.some((v) => rise(v) >= lowest))
      .map(traced);
    if (geometry.type !== "MultiPolygon") return shown;
    // A ring that holds the point opposite the centre comes out backwards: its region is all that lies outside it.
    return shown.flatMap((ring) => (signedArea(ring) < -0.01 * Math.PI * rim ** 2 ? [ring, edge()] : [ring]));
  };
}
