/** Getting the school yard's outline: from the drawing page and back, from saved parcels, or from the class room. */

import { listDrafts } from "../../drafts/keeping.js";
import { draftIdInTab } from "../../drafts/tab-draft.js";
import { SIGMAS_M } from "../../geo/uncertainty.js";
import { keyring } from "../../parcels/keyring.js";
import { make } from "../../web/dom.js";
import { formatNumber } from "../../web/language.js";
import { recallInTab, rememberInTab } from "../../web/storage.js";
import { drawingId } from "../parcels.js";
import { shapeById, whyMissing } from "../shapes.js";
import { change, current, open, query, refresh } from "../state.js";
import { t } from "../words.js";
import { NO_YARD, YARD } from "./table.js";
import { middleOutline, yardOf } from "./workings/yard.js";

/** @import { Parts } from "../../geo/shape.js" */
/** @import { State } from "../query.js" */
/** @typedef {{query: string, saved: string[]}} Trip The lesson that was left to draw, and the parcels saved by then. */

const TRIP = "yard-trip";
/** @type {Parts} */
let drawn = [];

export const ownDrawing = () => drawn;

export const leaveToDraw = () => rememberInTab(TRIP, { query: query(), saved: Object.keys(keyring()) });

async function readDrawing() {
  const drawings = (await listDrafts()).filter(({ page }) => page === "/");
  drawn = (drawings.find(({ id }) => id === draftIdInTab("/")) ?? drawings[0])?.content.parcel.parts ?? [];
  refresh();
}

/** Back from the drawing page, by its link to the lab or by Back, the lesson goes on with what was drawn or saved. */
export async function comeBack() {
  const trip = recallInTab(TRIP, /** @type {Trip | null} */ (null));
  rememberInTab(TRIP, null);
  if (trip && !query()) open(trip.query);
  await readDrawing();
  if (!trip || current().lesson !== YARD) return;
  const shape = Object.keys(keyring()).find((id) => !trip.saved.includes(id)) ?? drawingId(drawn);
  const walked = drawn.flat(2).some(({ source }) => source === "phone");
  if (shape) change({ shape, sigma: walked ? SIGMAS_M.phone : SIGMAS_M.imagery });
}

/** @param {State} state */
function outlines({ shape }) {
  const [middle, drawing] = [middleOutline(), drawingId(drawn)];
  const names = new Map(middle ? [[drawingId(middle.parts) ?? NO_YARD, t("The class's middle outline")]] : []);
  if (drawing && !names.has(drawing)) names.set(drawing, t("My drawing"));
  for (const [id, { name }] of Object.entries(keyring())) names.set(id, name || t("Unnamed parcel"));
  const linked = shapeById(shape);
  if (linked?.geometry && linked.id !== "lot" && !names.has(shape))
    names.set(shape, shape.startsWith("d~") ? t("The class's outline") : linked.name);
  return names.size && !names.has(shape) ? new Map([[shape, t("Choose…")], ...names]) : names;
}

/** @type {(title: string, member: "shape" | "sigma", names: Map<string, string>) => HTMLElement} */
function chooser(title, member, names) {
  const options = [...names].map(([value, name]) => new Option(name, value));
  const select = make("select", {}, ...options);
  select.dataset.member = member;
  return make("label", {}, title, select);
}

/** @param {State} state */
function ways({ sigma }) {
  const names = new Map([
    [`${SIGMAS_M.imagery}`, t("Drawn on the picture")],
    [`${SIGMAS_M.phone}`, t("Walked with a phone")],
    [`${SIGMAS_M.survey}`, t("Surveyed with instruments")],
  ]);
  return names.has(`${sigma}`) ? names : names.set(`${sigma}`, `±${formatNumber(sigma)} m`);
}

/** @param {State} state Why there is no outline, where the user might think that there is one. */
function trouble({ shape }) {
  if (drawn.flat(2).length > 2 && !drawingId(drawn))
    return t("Your drawing has many corners, or several outlines. Save it, and then choose it here.");
  return whyMissing(shape);
}

/** @param {State} state The way to the drawing page, for as long as it is of use. */
export function drawLink(state) {
  const yard = yardOf(state);
  if (yard && state.stage === "reveal") return [];
  const draw = make("a", { className: yard ? "button" : "button primary", href: "/" }, t("Draw or walk the yard"));
  draw.dataset.action = "draw";
  const note = !yard && trouble(state);
  return note ? [draw, make("p", { className: "note" }, note)] : [draw];
}

/** @param {State} state */
export function yardChoosers(state) {
  const names = outlines(state);
  return [
    ...(names.size ? [chooser(t("The yard's outline"), "shape", names)] : []),
    ...(yardOf(state) ? [chooser(t("How it was made"), "sigma", ways(state))] : []),
  ];
}
