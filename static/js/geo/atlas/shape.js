/** A shape carried over the globe. It is turned on the authalic sphere, so it keeps its true area exactly. */

import geographiclib from "geographiclib-geodesic";
import { outlineOf } from "./outline.js";
import { encloses, frameAt, intoFrame, outOfFrame, placeOf, vectorOf } from "./sphere.js";

export { centreFor, toHome } from "./grab.js";

/** @import { Outline } from "./outline.js" */
/** @import { Frame, Place, Vector } from "./sphere.js" */
/**
 * @typedef {object} Home What all the placings of one shape share. Each function's result is worked out when first asked for.
 * @property {number[]} signs
 * @property {() => Vector[][]} corners
 * @property {() => Outline} outline
 * @property {Shape[]} placings The latest first, since most frames ask for the same ones again.
 */

const CIRCLE_POINTS = 180;
/** The lab may show ten copies of one shape, and one of them may be moving. */
const MOST_PLACINGS = 11;

/**
 * @template T
 * @param {() => T} make
 * @returns {() => T}
 */
function once(make) {
  /** @type {T | undefined} */
  let made;
  return () => (made ??= make());
}

/**
 * A ring of world.json.
 * @param {number[]} steps Hundredths of a degree, longitude and latitude in turn, each point a step from the last.
 * @returns {Place[]}
 */
export function unpack(steps) {
  let [lon, lat] = [0, 0];
  return Array.from({ length: steps.length / 2 }, (_, index) => {
    lon += steps[2 * index];
    lat += steps[2 * index + 1];
    return [lon / 100, lat / 100];
  });
}

/** It never changes. One that is only made, or asked what it contains, costs next to nothing. */
export class Shape {
  #home;
  #at;
  /** @type {Frame | undefined} */
  #frame;
  /** @type {Vector[][] | undefined} */
  #vectors;
  /** @type {Place[][] | undefined} */
  #rings;

  /**
   * @param {Home} home
   * @param {Place | null} at
   * @param {number} turn
   */
  constructor(home, at, turn) {
    this.#home = home;
    this.#at = at;
    /** Degrees clockwise from how it lies at home. */
    this.turn = turn;
  }

  /** @param {number[][][][]} parts Each is an outer ring and its holes, of longitudes and latitudes. */
  static #of(parts) {
    const rings = parts.flat();
    const signs = parts.flatMap((part) => part.map((_, index) => (index ? -1 : 1)));
    const corners = once(() => rings.map((ring) => ring.map(([lon, lat]) => vectorOf([lon, lat]))));
    const vertices = () => rings.map((ring) => ring.map(([lon, lat]) => ({ lon, lat })));
    return new Shape({ signs, corners, outline: once(() => outlineOf(vertices(), signs)), placings: [] }, null, 0);
  }

  /** @param {number[][][]} parts As world.json holds them. */
  static fromPacked(parts) {
    return Shape.#of(parts.map((part) => part.map(unpack)));
  }

  /**
   * Its rings may run either way, and be closed or not. Throws a RangeError if one is no ring on the Earth.
   * @param {{type: string, coordinates: any}} geometry A GeoJSON Polygon or MultiPolygon.
   */
  static fromGeometry({ type, coordinates }) {
    if (type !== "Polygon" && type !== "MultiPolygon") throw new RangeError(`A ${type} has no area to carry.`);
    /** @type {number[][][][]} */
    const parts = type === "Polygon" ? [coordinates] : coordinates;
    if (!parts.length || !parts.every((part) => part.length)) throw new RangeError(`The ${type} has an empty part.`);
    return Shape.#of(parts.map((part, p) => part.map((ring, r) => openRing(ring, `Part ${p + 1}, ring ${r + 1}`))));
  }

  /**
   * The points at one distance from 0°, 0°.
   * @param {number} metres
   */
  static circle(metres) {
    const ring = Array.from({ length: CIRCLE_POINTS }, (_, index) => {
      const { lon2 = 0, lat2 = 0 } = geographiclib.Geodesic.WGS84.Direct(0, 0, (index * 360) / CIRCLE_POINTS, metres);
      return [lon2, lat2];
    });
    return Shape.#of([[ring]]);
  }

  /** The shape at home, in the frame of its centre. */
  get outline() {
    return this.#home.outline();
  }

  /** For each ring, 1 if it is an outer one and −1 if it is a hole in the last outer one. */
  get signs() {
    return this.#home.signs;
  }

  /** @returns {Place} */
  get centre() {
    return this.#at ?? this.outline.centre;
  }

  /** Its true area. */
  get areaM2() {
    return this.outline.areaM2;
  }

  /** Twice the distance from its centre to its farthest point, near enough. */
  get sizeM() {
    return this.outline.sizeM;
  }

  get frame() {
    this.#frame ??= frameAt(this.centre, this.turn);
    return this.#frame;
  }

  /** The points of `rings`, on the authalic sphere. */
  get vectors() {
    const { frame } = this;
    this.#vectors ??= this.outline.rings.map((ring) => ring.map((point) => outOfFrame(frame, point)));
    return this.#vectors;
  }

  /** Each is unclosed, has short sides, and runs anticlockwise round its smaller region, as holes do too. */
  get rings() {
    this.#rings ??= this.vectors.map((ring) => ring.map(placeOf));
    return this.#rings;
  }

  /**
   * The same shape round another centre, with north still up but for the turn.
   * @param {readonly number[] | null} centre Longitude and latitude, or null for its own.
   * @param {number} [turn] Degrees clockwise from how it lies at home, however this shape lies.
   * @returns {Shape}
   */
  at(centre, turn = 0) {
    const home = this.#home;
    /** @param {Shape} shape */
    const liesSo = (shape) => shape.turn === turn && shape.#at?.[0] === centre?.[0] && shape.#at?.[1] === centre?.[1];
    if (liesSo(this)) return this;
    const placed = home.placings.find(liesSo) ?? new Shape(home, centre ? [centre[0], centre[1]] : null, turn);
    home.placings = [placed, ...home.placings.filter((each) => each !== placed)].slice(0, MOST_PLACINGS);
    return placed;
  }

  /**
   * A hole is outside.
   * @param {number} lon
   * @param {number} lat
   */
  contains(lon, lat) {
    const here = vectorOf([lon, lat]);
    const point = this.#at || this.turn ? outOfFrame(this.outline.frame, intoFrame(this.frame, here)) : here;
    return (
      this.#home.corners().reduce((depth, ring, at) => depth + (encloses(ring, point) ? this.signs[at] : 0), 0) > 0
    );
  }
}

/**
 * @param {number[][]} ring
 * @param {string} place
 */
function openRing(ring, place) {
  const bad = ring.findIndex(([lon, lat]) => !Number.isFinite(lon) || !Number.isFinite(lat) || Math.abs(lat) > 90);
  if (bad >= 0) throw new RangeError(`${place}, point ${bad + 1}: this is no longitude and latitude.`);
  const open = ring.filter(([lon, lat], at) => {
    const next = ring[(at + 1) % ring.length];
    return lon !== next[0] || lat !== next[1];
  });
  if (open.length < 3) throw new RangeError(`${place}: a ring needs 3 different points, and this has ${open.length}.`);
  return open;
}
