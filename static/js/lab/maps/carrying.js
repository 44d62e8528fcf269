/** The changes of state that carry, turn and pick shapes. */
import { centreFor, toHome } from "../../geo/atlas/shape.js";
import { DEGREE } from "../../geo/ellipsoid.js";
import { MOST_FURTHER_SHAPES } from "../query.js";
import { holds, middleOf } from "./planar.js";

/** @import { FurtherShape, State } from "../query.js" */
/** @import { ShapeOnMap } from "../shapes.js" */
/** @import { XY } from "./planar.js" */
/** @import { DrawnShape } from "./shapes.js" */
/** @import { View } from "./view.js" */
/** @typedef {Pick<FurtherShape, "at" | "turn">} Placing */

/** A shape this near its own way up, in degrees, snaps to it. */
const UPRIGHT = 3;

/**
 * The shape to compare with has no place in the state but its home, so moving it makes it one of the further shapes.
 * @param {State} state
 * @param {Pick<ShapeOnMap, "key" | "id">} shape
 * @param {Placing} placing
 * @returns {{key: ShapeOnMap["key"], patch: Partial<State>}} With the shape's key from then on.
 */
export function placed({ more }, { key, id }, placing) {
  if (key === "shape") return { key, patch: placing };
  if (key !== "beside")
    return { key, patch: { more: more.map((each, index) => (index === key ? { ...each, ...placing } : each)) } };
  if (more.length >= MOST_FURTHER_SHAPES) return { key, patch: {} };
  return { key: more.length, patch: { beside: "", more: [...more, { id, ...placing }] } };
}

/**
 * Begin to carry a shape by the place at a pixel. Held by its label, or enlarged, it keeps its distance from the finger.
 * @param {View} view
 * @param {DrawnShape} drawn
 * @param {XY} grabbed
 * @returns {(pixel: XY, twist?: number) => Placing} `twist` is the degrees clockwise that a second finger has added.
 */
export function carrying(view, { shape, home, turn, times, rings }, grabbed) {
  if (times > 1 || !holds(rings, grabbed)) {
    const [x, y] = view.place(shape.centre);
    return (pixel, twist = 0) => ({
      at: view.locate([x + pixel[0] - grabbed[0], y + pixel[1] - grabbed[1]]),
      turn: turn + twist,
    });
  }
  const held = toHome(shape, view.locate(grabbed));
  let last = shape;
  return (pixel, twist = 0) => {
    const placing = centreFor(home, held, view.locate(pixel), turn + twist, twist ? undefined : last);
    last = home.at(placing.at, placing.turn);
    return placing;
  };
}

/** @type {(from: XY, to: XY) => number} Degrees clockwise from the top of the screen. */
export const bearing = (from, to) => Math.atan2(to[0] - from[0], from[1] - to[1]) / DEGREE;

/**
 * Begin to turn a shape about its centre, by its handle.
 * @param {View} view
 * @param {DrawnShape} drawn
 * @param {XY} grabbed
 * @returns {(pixel: XY) => Placing}
 */
export function twisting(view, { shape, at, turn, body }, grabbed) {
  const pivot = body ? middleOf(body) : view.place(shape.centre);
  return (pixel) => {
    const degrees = (turn + bearing(pivot, pixel) - bearing(pivot, grabbed) + 720) % 360;
    return { at, turn: Math.min(degrees, 360 - degrees) < UPRIGHT ? 0 : Math.round(degrees) };
  };
}

/**
 * Make a region the first shape, or add it to the further ones.
 * @param {State} state
 * @param {string} id
 * @param {boolean} adding
 * @returns {Partial<State>}
 */
export function picked({ more }, id, adding) {
  if (!adding) return { shape: id, at: null, turn: 0 };
  return more.length < MOST_FURTHER_SHAPES ? { more: [...more, { id, at: null, turn: 0 }] } : {};
}
