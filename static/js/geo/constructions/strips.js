/** A parcel as Danielsen's strips, in the order of its sides, with their running sum. */

import { pointsAlong, ringSize, sidesOf, stepWithin } from "../geodesics.js";
import { besideLongitude } from "../longitude.js";
import { cleanRing } from "../ring.js";
import { ringsOf } from "../shape.js";
import { HEMISPHERE_M2, stripArea } from "./danielsen.js";

/** @import { Side } from "../geodesics.js" */
/** @import { Parts, Vertex } from "../shape.js" */
/** @typedef {[lon: number, lat: number]} Place */
/**
 * @typedef {object} Strip
 * @property {"outline" | "hole" | "pole"} kind A ring round a pole ends with a strip from that pole: a hemisphere.
 * @property {number} ring Its ring's place among all the parcel's rings.
 * @property {number} number The side's number in its ring, from 1.
 * @property {Place[]} line The side, with longitudes that do not jump at 180°.
 * @property {number} sense 1 if this ring's strips add eastwards in the north, and −1 if westwards.
 * @property {number} area In m², signed so that an outline's strips sum to its area, and a hole's to minus its area.
 * @property {number} added The positive strips so far, with this one.
 * @property {number} sum All the strips so far, with this one.
 */

const STEP_M = 20_000;
const MOST_ADDED_POINTS = 600;

/**
 * @param {Side} side
 * @param {number} lon Of its start.
 * @param {number} step
 * @returns {Place[]}
 */
function lineOf({ from, to, length, turn }, lon, step) {
  const between = pointsAlong(from, to, Math.ceil(length / step));
  /** @type {Place[]} */
  const places = between.map((point) => [besideLongitude(point.lon, lon + turn / 2), point.lat]);
  return [[lon, from.lat], ...places, [lon + turn, to.lat]];
}

/**
 * The strips that a ring lacks when its smaller region holds a pole, or both.
 * @param {number} sum Of its sides' strips.
 * @param {number} start Its first longitude.
 * @param {number} end Its last, which is the first give or take a whole turn.
 * @returns {{line: Place[], area: number}[]}
 */
function poleStrips(sum, start, end) {
  const turns = Math.round((end - start) / 360);
  const sign = sum < 0 ? 1 : -1;
  /** @type {(pole: number, from: number) => {line: Place[], area: number}} */
  const hemisphere = (pole, from) => ({
    line: [
      [from, 90 * pole],
      [from + 360 * sign * pole, 90 * pole],
    ],
    area: sign * HEMISPHERE_M2,
  });
  if (turns) return [hemisphere(-sign * Math.sign(turns), end)];
  return Math.abs(sum) > HEMISPHERE_M2 ? [1, -1].map((pole) => hemisphere(pole, start - 180 * sign * pole)) : [];
}

/**
 * @param {Vertex[]} vertices
 * @param {boolean} isHole
 * @param {number} near A longitude to draw it beside.
 * @param {number} step
 */
function ringStrips(vertices, isHole, near, step) {
  const start = besideLongitude(vertices[0].lon, near);
  let [lon, sum] = [start, 0];
  const sides = sidesOf(vertices).map((side) => {
    const strip = { line: lineOf(side, lon, step), area: stripArea(side) };
    lon += side.turn;
    sum += strip.area;
    return strip;
  });
  const poles = poleStrips(sum, start, lon);
  const enclosed = poles.reduce((total, { area }) => total + area, sum);
  const sense = enclosed < 0 === isHole ? 1 : -1;
  /** @type {Strip["kind"]} */
  const kind = isHole ? "hole" : "outline";
  return [...sides, ...poles].map(({ line, area }, index) => ({
    kind: index < sides.length ? kind : /** @type {const} */ ("pole"),
    number: index + 1,
    line,
    sense,
    area: sense * area,
  }));
}

/** @param {{line: Place[]}[]} strips */
export function boundsOf(strips) {
  const bounds = { west: Infinity, east: -Infinity, south: 90, north: -90 };
  for (const [lon, lat] of strips.flatMap(({ line }) => line)) {
    [bounds.west, bounds.east] = [Math.min(bounds.west, lon), Math.max(bounds.east, lon)];
    [bounds.south, bounds.north] = [Math.min(bounds.south, lat), Math.max(bounds.north, lat)];
  }
  return bounds;
}

/**
 * @param {Parts} parts
 * @returns {{strips: Strip[], trueArea: number}} The true area is Karney's, to compare the last sum with.
 */
export function stripsOf(parts) {
  const rings = ringsOf(parts).map(({ ref, vertices }) => ({
    isHole: ref[1] > 0,
    vertices: cleanRing(vertices, { part: ref[0] + 1, ring: ref[1] + 1 }).vertices,
  }));
  const allSides = rings.flatMap(({ vertices }) => sidesOf(vertices));
  const step = stepWithin(allSides, STEP_M, MOST_ADDED_POINTS);
  /** @type {Strip[]} */
  const strips = [];
  let [near, trueArea, added, sum, lost] = [rings[0].vertices[0].lon, 0, 0, 0, 0];
  rings.forEach(({ isHole, vertices }, ring) => {
    trueArea += (isHole ? -1 : 1) * Math.abs(ringSize(vertices).area);
    for (const strip of ringStrips(vertices, isHole, near, step)) {
      // The strips dwarf the parcel, so keep what each addition rounds away (Neumaier).
      const next = sum + strip.area;
      lost += Math.abs(sum) >= Math.abs(strip.area) ? sum - next + strip.area : strip.area - next + sum;
      sum = next;
      added += Math.max(strip.area, 0);
      strips.push({ ...strip, ring, added, sum: sum + lost });
    }
    if (ring === 0) {
      const { west, east } = boundsOf(strips);
      near = (west + east) / 2;
    }
  });
  return { strips, trueArea };
}
