/** What a press, a tap or a key does to the lab, whatever it came from. */
import { kindOf } from "../config.js";
import { shapesOnMap } from "../shapes.js";
import { change, current, refresh } from "../state.js";
import { carrying, picked, placed, twisting } from "./carrying.js";
import { POINTS } from "./marks.js";
import { distance } from "./planar.js";
import { shapeAt } from "./shapes.js";
import { facing, framed, middlePixel, turning } from "./steering.js";

/** @import { State } from "../query.js" */
/** @import { ShapeOnMap } from "../shapes.js" */
/** @import { Placing } from "./carrying.js" */
/** @import { Grip } from "./grips.js" */
/** @import { Shown } from "./map.js" */
/** @import { PointName } from "./marks.js" */
/** @import { XY } from "./planar.js" */
/** @import { View } from "./view.js" */
/**
 * @typedef {object} Drag
 * @property {"shape" | "handle" | "map"} holds
 * @property {(pixel: XY, twist?: number) => void} move
 */

/** How far off a shape a press still takes it, in pixels. */
const REACH = { touch: 10, mouse: 3 };
/** The share of the box that a shape's bounds cover when it fills it. */
const FILLS = 0.8;

/** @type {ShapeOnMap["key"]} */
let chosen = "shape";

/** The shape that lies on top and has the turning handle, on both maps. */
export const chosenKey = () => chosen;

/** @param {ShapeOnMap["key"]} key */
export function choose(key) {
  if (key !== chosen) refresh();
  chosen = key;
}

/**
 * @param {Pick<ShapeOnMap, "key" | "id">} shape
 * @returns {(placing: Placing) => void}
 */
export function moverOf({ key, id }) {
  let now = key;
  return (placing) => {
    const moved = placed(current(), { key: now, id }, placing);
    now = moved.key;
    choose(now);
    change(moved.patch);
  };
}

/**
 * Both maps look at the same place, so a globe turns to keep it in sight.
 * @param {Partial<State>} patch
 */
export function steer(patch) {
  const { left, right, only, centre } = current();
  const kinds = (only ? [current()[only]] : [left, right]).map(kindOf);
  const hides = kinds.some((kind) => kind.centre === "turned" && (kind.radius ?? 180) < 180);
  change(patch.look && !patch.centre && hides ? { ...patch, centre: facing(centre, patch.look) } : patch);
}

/**
 * From the whole world, a button zooms in on what the station is about, if this map shows it.
 * @param {View} view
 * @param {number} times
 */
export function zoomBy(view, times) {
  const state = current();
  const middle = middlePixel(view);
  const [name] = POINTS[state.view] ?? [];
  const subject = name ? state[name] : shapesOnMap(state).find(({ key }) => key === chosen)?.shape.centre;
  const patch = framed(view, middle, middle, times);
  if (state.zoom === 1 && times > 1 && subject && view.shows(subject)) patch.look = subject;
  steer(patch);
}

/**
 * @param {View} view
 * @param {PointName} name
 * @param {XY} offset From the pointer to the point.
 * @returns {Drag["move"]}
 */
const pointMover =
  (view, name, [dx, dy]) =>
  ([x, y]) =>
    change({ [name]: view.locate([x + dx, y + dy]) });

/**
 * @param {View} view
 * @param {XY} pixel
 * @returns {PointName | undefined} One that is out of sight comes first, since it cannot be dragged.
 */
function nearestPoint(view, pixel) {
  const state = current();
  /** @param {PointName} name */
  const gap = (name) => (view.shows(state[name]) ? distance(view.place(state[name]), pixel) : 0.3 * view.size[0]);
  return [...(POINTS[state.view] ?? [])].sort((a, b) => gap(a) - gap(b))[0];
}

/**
 * @param {View} view
 * @param {XY} pixel
 * @param {boolean} byFinger A finger that is off every handle moves none.
 * @returns {Drag | null}
 */
function dragOfMap(view, pixel, byFinger) {
  if (view.kind.centre === "turned" && view.covers(pixel)) {
    const turnTo = turning(view, pixel);
    return { holds: "map", move: (to) => change(turnTo(to)) };
  }
  if (view.zoom > 1) return { holds: "map", move: (to) => steer(framed(view, pixel, to)) };
  const name = !byFinger && view.covers(pixel) && nearestPoint(view, pixel);
  return name ? { holds: "handle", move: pointMover(view, name, [0, 0]) } : null;
}

/**
 * A shape that fills the box leaves nothing else to slide the map by, so while it is at home only its label carries it.
 * @param {Shown} shown
 * @param {XY} pixel
 * @param {boolean} byFinger
 */
function shapeToCarry({ view, shapes }, pixel, byFinger) {
  const found = shapeAt(shapes, pixel, REACH[byFinger ? "touch" : "mouse"]);
  const { left = 0, top = 0, right = 0, bottom = 0 } = found?.body ?? {};
  const fills = view.zoom > 1 && (right - left) * (bottom - top) > FILLS * view.size[0] * view.size[1];
  return fills && !found?.at ? undefined : found;
}

/**
 * What dragging from a pixel would do.
 * @param {Shown} shown
 * @param {XY} pixel
 * @param {Grip | undefined} grip
 * @param {boolean} byFinger
 * @returns {Drag | null}
 */
export function dragFrom(shown, pixel, grip, byFinger) {
  const { view, shapes } = shown;
  if (grip?.kind === "point") {
    const [x, y] = grip.middle ?? pixel;
    return { holds: "handle", move: pointMover(view, grip.key, [x - pixel[0], y - pixel[1]]) };
  }
  const drawn = grip ? shapes.find(({ key }) => key === grip.key) : shapeToCarry(shown, pixel, byFinger);
  if (!drawn) return dragOfMap(view, pixel, byFinger);
  const moveTo = moverOf(drawn);
  if (grip?.kind === "turn") {
    const twistTo = twisting(view, drawn, pixel);
    return { holds: "handle", move: (to) => moveTo(twistTo(to)) };
  }
  const carryTo = carrying(view, drawn, pixel);
  return { holds: "shape", move: (to, twist) => moveTo(carryTo(to, twist)) };
}

/**
 * A tap chooses a shape, picks the region under it, or brings a station's point.
 * @param {Shown} shown
 * @param {XY} pixel
 * @param {Grip | undefined} grip
 * @param {boolean} adding
 */
export function tap({ view, shapes, geography }, pixel, grip, adding) {
  const state = current();
  if (grip && grip.kind !== "point") return choose(grip.key);
  if (!view.covers(pixel)) return;
  const name = grip?.key ?? nearestPoint(view, pixel);
  if (name) return change({ [name]: view.locate(pixel) });

  const under = shapeAt(shapes, pixel, 0);
  // A lesson's question is about its own shapes.
  const id = state.lesson ? undefined : geography.regionAt(view.locate(pixel), view.zoom);
  // A country or a continent at home does not hide the regions within it.
  if (under && (!id || under.id === id || under.at || under.turn || under.times > 1)) return choose(under.key);
  if (!id) return;
  choose(adding ? state.more.length : "shape");
  change(picked(state, id, adding));
}
