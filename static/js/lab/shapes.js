/** The shapes that can be carried: those of the world, a circle, and parcels. */
import { Shape } from "../geo/atlas/shape.js";
import { decimalComma } from "../web/language.js";
import { drawingFrom, savedParcel } from "./parcels.js";
import { refresh } from "./state.js";
import { t } from "./words.js";

/** @import { Point, State } from "./query.js" */
/** @typedef {{kind: "country" | "state" | "continent", en: string, pt: string, parts: number[][][]}} Region */
/** @typedef {{land: number[][], rough: number[][], shapes: Record<string, Region>}} World */
/** @typedef {{id: string, name: string, shape: Shape, geometry?: import("../geo/shape.js").Geometry}} NamedShape */
/**
 * @typedef {object} ShapeOnMap
 * @property {"shape" | "beside" | number} key A number is an index in the state's `more`.
 * @property {string} id
 * @property {string} name
 * @property {Shape} shape Carried and turned. It is the same object for as long as it stays where it is.
 * @property {Shape} home
 * @property {Point | null} at
 * @property {number} turn
 * @property {string} colour
 */

export const CARRIED = "#a3126f";
export const BESIDE = "#17694a";
/** Each is dark enough for text on white, and differs from the others and the sea for colour-blind eyes too. */
const FURTHER = ["#b54a00", "#9900ff", "#000000", "#441199", "#442200", "#7755dd", "#440066", "#223333"];
const CIRCLE_M = 1_000_000;
const EXAMPLE = "lot";

/** @type {Promise<World> | null} */
let loading = null;
/** @type {World | undefined} */
let world;
/** @type {import("../geo/shape.js").Geometry | undefined} */
let example;
/** @type {Map<string, NamedShape | undefined>} Undefined while a saved parcel is on its way. */
const known = new Map();
/** @type {Map<string, string>} Why the example stands in for a shape, by that shape's id. */
const missing = new Map();
/** @type {Map<ShapeOnMap["key"], {home: Shape, place: string, shape: Shape}>} */
const carried = new Map();

/** @param {string} name */
async function fetchData(name) {
  const response = await fetch(new URL(`../../data/${name}`, import.meta.url));
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return response.json();
}

/** @returns {Promise<World>} It is fetched once, unless that fails. */
export function loadWorld() {
  loading ??= Promise.all([fetchData("world.json"), fetchData("lot-1.json")]).then(
    (data) => {
      [world, example] = data;
      listed = Object.entries(data[0].shapes);
      refresh();
      return data[0];
    },
    (error) => {
      loading = null;
      throw error;
    },
  );
  return loading;
}

/** @param {string} id Whether it is that of a country, a state or a continent. */
export const isRegion = (id) => Boolean(world && Object.hasOwn(world.shapes, id));

/** @type {[id: string, region: Region][]} */
let listed = [];

/** None until the world has loaded. */
export const regions = () => listed;

/** @param {Region} region */
export const regionName = (region) => (decimalComma ? region.pt : region.en);

/** @param {string} id Why the example is shown in its place, if it is. */
export const whyMissing = (id) => missing.get(id);

/** @type {(id: string, name: string, geometry: import("../geo/shape.js").Geometry) => NamedShape} */
const parcel = (id, name, geometry) => ({ id, name, geometry, shape: Shape.fromGeometry(geometry) });

/**
 * @param {string} id
 * @param {string} reason
 */
function standIn(id, reason) {
  missing.set(id, reason);
  return shapeById(EXAMPLE);
}

/** @param {string} id */
async function loadSaved(id) {
  const found = await savedParcel(id);
  known.set(
    id,
    typeof found === "string" ? standIn(id, found) : parcel(id, found.name || t("Unnamed parcel"), found.geometry),
  );
  refresh();
}

/** Ask again for the parcels that could not be had, as when the signal has returned. */
export function retryMissing() {
  for (const id of missing.keys()) known.delete(id);
  missing.clear();
  refresh();
}

/**
 * @param {string} id
 * @returns {NamedShape | undefined}
 */
function build(id) {
  if (world && isRegion(id))
    return { id, name: regionName(world.shapes[id]), shape: Shape.fromPacked(world.shapes[id].parts) };
  if (id === "circle") return { id, name: t("A circle of 1,000 km"), shape: Shape.circle(CIRCLE_M) };
  if (id === EXAMPLE) return example && parcel(id, t("Lot 1, Goioerê"), example);
  if (!id.startsWith("d~")) return void loadSaved(id);
  const geometry = drawingFrom(id);
  return geometry ? parcel(id, t("My drawing"), geometry) : standIn(id, t("The drawing in this link cannot be read."));
}

/**
 * A shape at home. One that is gone gives way to the example.
 * @param {string} id
 * @returns {NamedShape | undefined} Undefined until it has loaded. The state's listeners are then called again.
 */
export function shapeById(id) {
  if (world && !known.has(id)) known.set(id, build(id));
  return known.get(id);
}

/**
 * @param {ShapeOnMap["key"]} key
 * @param {import("./query.js").FurtherShape} placed
 * @param {string} colour
 * @returns {ShapeOnMap[]} One, or none while it loads.
 */
function onMap(key, { id, at, turn }, colour) {
  const found = shapeById(id);
  if (!found) return [];
  const [home, place] = [found.shape, `${at} ${turn}`];
  let last = carried.get(key);
  if (last?.home !== home || last.place !== place) {
    last = { home, place, shape: at || turn ? home.at(at ?? home.centre, turn) : home };
    carried.set(key, last);
  }
  return [{ key, id: found.id, name: found.name, shape: last.shape, home, at, turn, colour }];
}

/**
 * The first shape, the one at home to compare it with, and any others.
 * @param {State} state
 */
export const shapesOnMap = ({ shape, at, turn, beside, more }) => [
  ...onMap("shape", { id: shape, at, turn }, CARRIED),
  ...(isRegion(beside) && beside !== shape ? onMap("beside", { id: beside, at: null, turn: 0 }, BESIDE) : []),
  ...more.flatMap((placed, index) => onMap(index, placed, FURTHER[index])),
];
