/** The names of continents and oceans and, on a zoomed map, of countries and states. One that has no room is left out. */
import { regionName } from "../shapes.js";
import { t } from "../words.js";
import { STATES_ZOOM } from "./geography.js";
import { labelOf, stamp, wrapped } from "./lettering.js";
import { LAND, LAND_NAME, PAPER, SEA_HALO } from "./palette.js";
import { boxAround, holds, middleOf, overlap } from "./planar.js";

/** @import { Point } from "../query.js" */
/** @import { Pen } from "./layer.js" */
/** @import { Style } from "./lettering.js" */
/** @import { Scene } from "./map.js" */
/** @import { XY } from "./planar.js" */
/** @import { Room } from "./room.js" */
/** @import { DrawnShape } from "./shapes.js" */
/** @typedef {{id: string, name: string, at: Point, widthM: number, style: Style}} Name `widthM` is the room on the ground. */

const COUNTRIES_ZOOM = 2;
const CONTINENT_M = 9e6;
const OCEAN_M = 9e6;
/** @type {Record<string, Point>} By their ids in the world's file. */
const CONTINENTS = {
  "002": [20, 8],
  "005": [-59, -14],
  "003": [-102, 44],
  142: [92, 46],
  150: [24, 52],
  "009": [134, -25],
  AQ: [50, -78],
};
/** @type {[name: string, at: Point][]} */
const OCEANS = [
  [t("Pacific Ocean"), [-135, -14]],
  [t("Atlantic Ocean"), [-41, 16]],
  [t("Indian Ocean"), [78, -16]],
  [t("Pacific Ocean"), [158, 16]],
  [t("Arctic Ocean"), [-160, 80]],
  [t("Southern Ocean"), [-120, -66]],
];

/**
 * In the order in which they get room.
 * @param {Scene} scene
 * @returns {Name[]}
 */
function namesFor({ geography, state, textSize }) {
  const size = Math.max(11, Math.round(0.8 * textSize));
  const onLand = { font: "700", size, colour: LAND_NAME, halo: state.colour === "none" ? LAND : PAPER };
  const atSea = {
    font: "italic 600",
    size,
    ...(state.colour === "none" ? { colour: PAPER, halo: SEA_HALO } : { colour: SEA_HALO, halo: PAPER }),
  };
  const oceans = OCEANS.map(([name, at]) => ({ id: "", name, at, widthM: OCEAN_M, style: atSea }));
  if (state.zoom < COUNTRIES_ZOOM) {
    const continents = Object.entries(CONTINENTS);
    return [
      ...continents.map(([id, at]) => ({
        id,
        name: regionName(geography.world.shapes[id]),
        at,
        widthM: CONTINENT_M,
        style: onLand,
      })),
      ...oceans,
    ];
  }
  const regions = [...geography.countries, ...(state.zoom >= STATES_ZOOM ? geography.states : [])];
  const ofState = { ...onLand, font: "500" };
  return [
    ...regions.map(({ id, region, middle, widthM }) => ({
      id,
      name: regionName(region),
      at: middle,
      widthM: 1.8 * widthM,
      style: region.kind === "state" ? ofState : onLand,
    })),
    ...oceans,
  ];
}

/**
 * The names that fit their places on a map, each with a few pixels that it covers.
 * @param {Scene} scene
 */
function fittingNames(scene) {
  const { view, density } = scene;
  return namesFor(scene).flatMap(({ id, name, at, widthM, style }) => {
    const middle = view.place(at);
    if (middle.some((value, axis) => value < 0 || value > view.size[axis]) || !view.shows(at)) return [];
    const [east, north] = view.axes(at);
    const lines = wrapped(name);
    const across = widthM * Math.sqrt(Math.abs(east[0] * north[1] - east[1] * north[0]));
    if (across < 0.5 * style.size * Math.max(...lines.map((line) => line.length))) return [];
    const label = labelOf(lines, style, density);
    const box = boxAround(middle, label.width, label.height);
    /** @type {XY[]} */
    const probes = [
      middle,
      [box.left + 4, middle[1]],
      [box.right - 4, middle[1]],
      [middle[0], box.top + 4],
      [middle[0], box.bottom - 4],
    ];
    return probes.every(view.covers) ? [{ id, label, middle, box, probes }] : [];
  });
}

/** @type {WeakMap<Scene["view"], {look: string, names: ReturnType<typeof fittingNames>}>} For while a shape is carried. */
const fitted = new WeakMap();

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {Room} room
 * @param {DrawnShape[]} shapes
 */
export function paintPlaceNames(pen, scene, room, shapes) {
  const { view, state, textSize, density } = scene;
  const [look, known] = [[state.colour, textSize, density].join(), fitted.get(view)];
  const names = known?.look === look ? known.names : fittingNames(scene);
  fitted.set(view, { look, names });
  const labelled = shapes.filter(({ at }) => !at).map(({ id }) => id);
  // A name on a shape would be taken for the shape's own, unless it is that of a part of it.
  const opaque = shapes.filter(({ at, turn }) => at || turn || state.zoom < COUNTRIES_ZOOM);
  pen.globalCompositeOperation = "destination-over";
  for (const { id, label, middle, box, probes } of names) {
    const onShape = opaque.some(
      ({ body, rings }) =>
        body &&
        overlap(body, box) &&
        [...probes, middleOf(body)].some((probe) => holds(rings, probe) && overlap(box, boxAround(probe, 16))),
    );
    if (!onShape && !labelled.includes(id) && room.claim(box)) stamp(pen, label, middle);
  }
}
