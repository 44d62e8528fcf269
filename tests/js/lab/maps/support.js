/** The maps' logic on a page with no DOM, and one row of the table for each way that a map can end. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { openPage } from "../../support/page.js";

const row = (id, centre, radius, box = [180, 90]) => [id, { id, keeps: "neither", centre, radius, box }];

export const KINDS = Object.fromEntries([
  row("lambert", "turned", 180),
  row("lambert_south", [0, -90], 180),
  row("orthographic", "turned", 90),
  row("stereographic", "turned", 120),
  row("mercator", [0, 0], null, [180, 85]),
  row("utm", "zone", null, [60, 90]),
  row("albers", [-54, 0], null),
  row("conformal_conic", [-54, 0], null, [180, 85]),
  row("polyconic", [-54, 0], null),
  row("mollweide", [0, 0], null),
  row("robinson", [0, 0], null),
  row("equal_earth", [0, 0], null),
]);
export const WORLD = JSON.parse(readFileSync(new URL("../../../../static/data/world.json", import.meta.url), "utf8"));
export const SIZE = [508, 508];

const names = ["view", "steering", "carrying", "geography", "distortion", "room", "palette", "planar", "shapes"];
const paths = [...names.map((name) => `lab/maps/${name}`), "geo/atlas/shape", "geo/atlas/projections"];
export const page = await openPage(paths);

/** The round maps then have a radius of 250 px, about 254, 254. */
export const viewOf = (id, state = {}) =>
  page.view.viewOf(KINDS[id], { centre: [-45, 25], zone: 22, zoom: 1, look: null, ...state }, SIZE);

export function assertNear(actual, expected, within, what = "") {
  const gap = Math.hypot(...expected.map((value, axis) => value - actual[axis]));
  assert.ok(gap <= within, `${what}: ${actual} is ${gap} from ${expected}`);
}
