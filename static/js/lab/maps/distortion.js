/** The colour layer: where a map's distortion passes each break. It keeps its place on the paper as the map turns. */
import { contours } from "d3-contour";
import { factorsAt } from "../../geo/atlas/factors.js";
import { projectionFor } from "../../geo/atlas/projections.js";
import { DEGREE } from "../../geo/ellipsoid.js";
import { clamp } from "./planar.js";
import { planeOf } from "./plane.js";

/** @import { MapKind } from "../config.js" */
/** @import { XY } from "./planar.js" */
/** @typedef {"area" | "angle"} Measure */

const [COLUMNS, ROWS] = [91, 121];
/** Degrees kept from the edge, past which no derivative can be taken. */
const MARGIN = 0.01;

/**
 * A grid over the map. Its shares run from 0 to 1: round the centre and outwards, or eastwards and northwards.
 * @param {MapKind} kind
 * @returns {{factors: (u: number, v: number) => Record<Measure, number>, place: (u: number, v: number) => XY}}
 */
function gridOn(kind) {
  const { radius, place } = planeOf(kind);
  if (radius) {
    const map = projectionFor({ ...kind, centre: [0, 0] });
    const rings = Array.from({ length: ROWS }, (_, row) => factorsAt(map, ((radius - MARGIN) * row) / (ROWS - 1), 0));
    return {
      factors: (_, v) => rings[Math.round(v * (ROWS - 1))],
      place(u, v) {
        const [out] = place(radius * v, 0);
        return [out * Math.cos(360 * u * DEGREE), out * Math.sin(360 * u * DEGREE)];
      },
    };
  }
  const map = projectionFor(kind);
  const [meridian] = map.centre;
  const [width, height] = kind.box;
  return {
    factors: (u, v) => factorsAt(map, meridian + (width - MARGIN) * (2 * u - 1), (height - MARGIN) * (2 * v - 1)),
    place: (u, v) => place(width * (2 * u - 1), height * (2 * v - 1)),
  };
}

/**
 * For each break, the rings on the map's plane inside an odd number of which the measure is at least that.
 * @param {MapKind} kind
 * @param {Measure} measure
 * @param {number[]} breaks
 * @returns {XY[][][]}
 */
export function distortionRings(kind, measure, breaks) {
  const grid = gridOn(kind);
  // Scales of area grow too fast towards an edge for straight interpolation.
  /** @type {(value: number) => number} */
  const level = measure === "area" ? Math.log : (value) => value;
  const values = Array.from({ length: COLUMNS * ROWS }, (_, index) =>
    level(grid.factors((index % COLUMNS) / (COLUMNS - 1), Math.floor(index / COLUMNS) / (ROWS - 1))[measure]),
  );
  /** @type {(position: number[]) => XY} d3 puts each value at the middle of a cell. */
  const placed = ([x, y]) => grid.place(clamp((x - 0.5) / (COLUMNS - 1), 0, 1), clamp((y - 0.5) / (ROWS - 1), 0, 1));
  const tracer = contours().size([COLUMNS, ROWS]);
  return breaks.map((value) =>
    tracer
      .contour(values, level(value))
      .coordinates.flat()
      .map((ring) => ring.map(placed)),
  );
}
