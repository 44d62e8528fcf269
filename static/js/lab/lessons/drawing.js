/** The parts of the lessons' own figures. They read in black and white, and no number comes from them. */

import { geoGraticule, geoMercator, geoPath, geoProjection } from "d3-geo";
import { unpack } from "../../geo/atlas/shape.js";
import { makeSvg } from "../../web/dom.js";
import { polygonsOf } from "../maps/geography.js";

/** @import { GeoPermissibleObjects, GeoProjection } from "d3-geo" */
/** @import { World } from "../shapes.js" */
/** @typedef {[x: number, y: number]} Spot */

export const WIDTH = 600;
/** Mercator's map from 84° N to 77° S, which holds Greenland and the way to Perth. */
const MERCATOR = { height: 490, equator: 282 };

/**
 * @param {string} name For a screen reader.
 * @param {number} height
 * @param {SVGElement[]} parts
 */
export const figure = (name, height, parts) =>
  makeSvg(
    "svg",
    { class: "lesson-figure", viewBox: `0 0 ${WIDTH} ${height}`, role: "img", "aria-label": name },
    ...parts,
  );

/** @type {(text: string, at: Spot, anchor?: "start" | "middle" | "end") => SVGElement} */
export const label = (text, [x, y], anchor = "middle") => makeSvg("text", { x, y, "text-anchor": anchor }, text);

/** @param {Spot[]} spots */
const joined = (spots) => `M${spots.map((spot) => spot.map((value) => value.toFixed(1))).join("L")}`;

/** @type {(kind: string, ...lines: Spot[][]) => SVGElement} */
export const lines = (kind, ...each) => makeSvg("path", { class: kind, d: each.map(joined).join("") });

/** @type {(kind: string, ...rings: Spot[][]) => SVGElement} */
export const outline = (kind, ...rings) => makeSvg("path", { class: kind, d: `${rings.map(joined).join("Z")}Z` });

/**
 * @param {World} world
 * @param {GeoProjection} projection
 * @param {number} height
 */
function worldMap(world, projection, height) {
  const path = geoPath(
    projection.translate([WIDTH / 2, projection.translate()[1]]).clipExtent([
      [1, 1],
      [WIDTH - 1, height - 1],
    ]),
  );
  /** @type {(kind: string, object: GeoPermissibleObjects) => SVGElement} */
  const draw = (kind, object) => makeSvg("path", { class: kind, d: path(object) ?? "" });
  /** @param {readonly number[]} place */
  const spotOf = ([lon, lat]) => /** @type {Spot} */ (projection([lon, lat]));
  const base = [
    draw("land", polygonsOf(world.rough.map(unpack))),
    draw("grid", geoGraticule().step([30, 30])()),
    draw("edge", { type: "Sphere" }),
  ];
  /** @type {(name: string, parts: SVGElement[]) => SVGElement} */
  const showing = (name, parts) => figure(name, height, [makeSvg("g", { class: "whole-world" }, ...base, ...parts)]);
  return { draw, spotOf, showing };
}

const RADIUS = WIDTH / (2 * Math.PI);

/** @param {World} world */
export const mercatorMap = (world) =>
  worldMap(world, geoMercator().scale(RADIUS).translate([0, MERCATOR.equator]), MERCATOR.height);

/** @param {World} world Archimedes' cylinder, unrolled. */
export function cylinderMap(world) {
  const projection = geoProjection((lon, lat) => [lon, Math.sin(lat)]);
  return worldMap(world, projection.scale(RADIUS).translate([0, RADIUS]), 2 * RADIUS);
}
