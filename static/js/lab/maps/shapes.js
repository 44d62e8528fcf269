/** The carried shapes on a map, with their names and the handle that turns one. */
import { AUTHALIC_RADIUS } from "../../geo/atlas/latitudes.js";
import { DEGREE } from "../../geo/ellipsoid.js";
import { formatNumber } from "../../web/language.js";
import { t } from "../words.js";
import { enlargement } from "./enlargement.js";
import { polygonsOf, STATES_ZOOM } from "./geography.js";
import { fill, pathOf, stroke } from "./layer.js";
import { labelOf, stamp } from "./lettering.js";
import { PAPER } from "./palette.js";
import { boundsOf, boxAround, clamp, holds, middleOf, nearestOn, overlap, ringArea } from "./planar.js";

/** @import { Shape } from "../../geo/atlas/shape.js" */
/** @import { ShapeOnMap } from "../shapes.js" */
/** @import { Grip } from "./grips.js" */
/** @import { Pen } from "./layer.js" */
/** @import { Scene } from "./map.js" */
/** @import { Box, XY } from "./planar.js" */
/** @import { Room } from "./room.js" */
/** @import { Picture } from "./view.js" */
/**
 * @typedef {ShapeOnMap & {rings: XY[][], times: number, body: Box | null}} DrawnShape `rings` are in pixels, `times`
 *   larger than life. `body` bounds the largest, as far as it is in the map's box.
 */

const HANDLE_PX = 36;
const FEW_SHAPES = 3;
const LONGEST_NAME = 28;
/** @type {WeakMap<Picture, WeakMap<Shape, XY[][]>>} While one shape is carried, the others stay as they are. */
const projected = new WeakMap();
/** @type {WeakMap<Shape, import("./view.js").Geometry>} */
const geometries = new WeakMap();

/**
 * The pixels of a metre to a shape's own right, and of one towards its own top.
 * @param {Picture} picture
 * @param {Shape} shape
 */
function ownAxes(picture, { centre, turn }) {
  const [east, north] = picture.axes(centre);
  const [sin, cos] = [Math.sin(turn * DEGREE), Math.cos(turn * DEGREE)];
  return [
    [cos * east[0] - sin * north[0], cos * east[1] - sin * north[1]],
    [sin * east[0] + cos * north[0], sin * east[1] + cos * north[1]],
  ];
}

/**
 * @param {Picture} picture
 * @param {Shape} shape
 * @param {number} times
 * @returns {XY[][]}
 */
function ringsOn(picture, shape, times) {
  if (times === 1) {
    const polygons = geometries.get(shape) ?? polygonsOf(shape.rings);
    geometries.set(shape, polygons);
    return shape.rings.some((ring) => ring.some(picture.shows)) ? picture.rings(polygons) : [];
  }
  if (!picture.shows(shape.centre)) return [];
  const [[x, y], [right, top]] = [picture.place(shape.centre), ownAxes(picture, shape)];
  const metres = AUTHALIC_RADIUS * times;
  return shape.outline.rings.map((ring) =>
    ring.map(([, u, v]) => [x + metres * (u * right[0] + v * top[0]), y + metres * (u * right[1] + v * top[1])]),
  );
}

/**
 * @param {Pick<Scene, "picture" | "view">} scene
 * @param {ShapeOnMap} placed
 * @returns {DrawnShape}
 */
export function drawnShape({ picture, view }, placed) {
  const times = enlargement(placed.shape, view.zoom);
  const known = projected.get(picture) ?? new WeakMap();
  /** @type {XY[][]} */
  const rings = known.get(placed.shape) ?? ringsOn(picture, placed.shape, times);
  projected.set(picture, known.set(placed.shape, rings));
  const [width, height] = view.size;
  const [largest] = rings
    .map((ring) => ({
      box: boundsOf(ring.map(([x, y]) => [clamp(x, 0, width), clamp(y, 0, height)])),
      area: ringArea(ring),
    }))
    .filter(({ box }) => box.right > box.left && box.bottom > box.top)
    .sort((a, b) => b.area - a.area);
  // A ring may run all round the box, and not through it.
  const seen =
    rings.some((ring) => ring.some(([x, y]) => x >= 0 && x <= width && y >= 0 && y <= height)) ||
    holds(rings, [width / 2, height / 2]);
  return { ...placed, rings, times, body: seen && largest ? largest.box : null };
}

/**
 * The topmost shape at a pixel, or else one within reach of it.
 * @param {DrawnShape[]} shapes From the top down.
 * @param {XY} pixel
 * @param {number} reach
 */
export const shapeAt = (shapes, pixel, reach) =>
  shapes.find(({ rings }) => holds(rings, pixel)) ??
  shapes.find(({ rings }) => rings.some((ring) => nearestOn(ring, pixel).gap < reach));

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {DrawnShape[]} shapes From the top down.
 */
export function paintShapes(pen, { state, textSize }, shapes) {
  for (const { rings, colour, at } of [...shapes].reverse()) {
    const path = pathOf(rings);
    stroke(pen, path, PAPER, textSize / 4);
    // Close up, the borders and names within a shape at home should show through it.
    const clear = !at && state.zoom >= STATES_ZOOM;
    pen.globalAlpha = clear ? 0.3 : 0.85;
    fill(pen, path, colour);
    pen.globalAlpha = 1;
    stroke(pen, path, colour, clear ? textSize / 7 : 1);
  }
}

/**
 * The handle stands off the shape's own top, or beside it where the box ends there.
 * @param {Scene} scene
 * @param {Room} room
 * @param {DrawnShape} drawn
 * @param {Box} body
 * @returns {Grip}
 */
function turningGrip({ picture, view }, room, { shape, name, key, colour }, body) {
  const [, top] = ownAxes(picture, shape);
  const [dx, dy] = top.map((part) => part / (Math.hypot(...top) || 1));
  const reach = Math.hypot((dx * (body.right - body.left)) / 2, (dy * (body.bottom - body.top)) / 2) + 0.6 * HANDLE_PX;
  const [x, y] = middleOf(body);
  const thing = { width: HANDLE_PX, height: HANDLE_PX };
  /** @type {XY[]} */
  const places = [
    [x + reach * dx, y + reach * dy],
    [body.right + HANDLE_PX / 2, body.top],
    [body.left - HANDLE_PX / 2, body.top],
  ];
  if (places[0].some((value, axis) => value < HANDLE_PX / 4 || value > view.size[axis] - HANDLE_PX / 4)) places.shift();
  const title = t("Turn {name}: drag this, or use the arrow keys", { name });
  return { kind: "turn", key, title, colour, middle: room.claimBest(places, thing), ...thing };
}

/**
 * Where a label may go, from the best place to the worst.
 * @param {Box} body
 * @param {{width: number, height: number}} label
 * @returns {XY[]}
 */
function placesBeside(body, { width, height }) {
  const [[x, y], across, down] = [middleOf(body), width / 2 + 3, height / 2 + 3];
  return [
    [x, body.bottom + down],
    [body.right + across, y],
    [body.left - across, y],
    [x, body.top - down],
    [x, body.bottom + 3 * down],
    [x, body.top - 3 * down],
  ];
}

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {Room} room
 * @param {DrawnShape} drawn
 * @param {Box[]} others The other shapes' bodies.
 * @returns {Grip}
 */
function nameGrip(pen, { picture, textSize, density }, room, { name, key, colour, shape, times, body }, others) {
  const title = t("{name}: drag this, or move it with the arrow keys", { name });
  const short = [...name].length > LONGEST_NAME ? `${[...name].slice(0, LONGEST_NAME - 1).join("")}…` : name;
  const lines = times > 1 ? [short, t("enlarged {times}×", { times: formatNumber(times) })] : [short];
  const size = others.length > FEW_SHAPES || times > 1 ? Math.round(0.85 * textSize) : textSize;
  const label = labelOf(lines, { font: "700", size, colour: PAPER, plate: colour }, density);
  const thing = { width: label.width, height: Math.max(label.height, 24) };
  if (!body) return { kind: "shape", key, title, middle: null, ...thing };

  const [x, y] = picture.place(shape.centre);
  /** @type {XY} */
  const heart = [clamp(x, body.left, body.right), clamp(y, body.top, body.bottom)];
  const roomy = body.right - body.left > 1.3 * thing.width && body.bottom - body.top > 4 * thing.height;
  const beside = placesBeside(body, thing);
  const middle = roomy
    ? room.claimBest([heart, ...beside], thing, others)
    : room.claimBest(beside, thing, [body, ...others]);
  // In a crowd, colour alone must not tell whose name it is.
  if (others.length > FEW_SHAPES || !overlap(body, boxAround(middle, thing.width + 16, thing.height + 16))) {
    const leader = pathOf([[heart, middle]], false);
    pen.globalCompositeOperation = "destination-over";
    stroke(pen, leader, colour, 2);
    stroke(pen, leader, PAPER, 4);
    pen.globalCompositeOperation = "source-over";
  }
  stamp(pen, label, middle);
  return { kind: "shape", key, title, middle, ...thing };
}

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {Room} room
 * @param {DrawnShape[]} shapes The first gets the handle.
 * @returns {Grip[]}
 */
export function labelShapes(pen, scene, room, shapes) {
  const [chosen] = shapes;
  const handles = chosen?.body ? [turningGrip(scene, room, chosen, chosen.body)] : [];
  const names = shapes.map((drawn) =>
    nameGrip(
      pen,
      scene,
      room,
      drawn,
      shapes.flatMap((other) => (other !== drawn && other.body ? [other.body] : [])),
    ),
  );
  return [...names, ...handles];
}
