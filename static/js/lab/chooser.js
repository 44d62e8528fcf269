/** The lists of shapes: the user's parcels, the continents, the countries and Brazil's states. */
import { listDrafts } from "../drafts/keeping.js";
import { draftIdInTab, holdTabsDrafts } from "../drafts/tab-draft.js";
import { keyring } from "../parcels/keyring.js";
import { all, make, onClick } from "../web/dom.js";
import { toast } from "../web/widgets.js";
import { drawingId } from "./parcels.js";
import { MOST_FURTHER_SHAPES } from "./query.js";
import { isRegion, regionName, regions, shapeById } from "./shapes.js";
import { change, current, refresh, subscribe } from "./state.js";
import { watching } from "./update.js";
import { t } from "./words.js";

/** @typedef {[id: string, name: string]} Choice */

const [first, beside, further, inZone] = /** @type {HTMLSelectElement[]} */ (
  ["[name=shape]", "[name=beside]", "#further-shape", "#utm-parcel"].map((selector) => all(selector)[0])
);
/** @type {string | null} */
let drawing = null;

async function findDrawing() {
  holdTabsDrafts();
  const drawings = (await listDrafts()).filter(({ page }) => page === "/");
  const draft = drawings.find(({ id }) => id === draftIdInTab("/")) ?? drawings[0];
  drawing = drawingId(draft?.content.parcel.parts ?? []);
  refresh();
}

/** @param {string} id */
const isParcel = (id) => id !== "circle" && !isRegion(id);

/**
 * @param {string} chosen The shape in the address, which may be another person's parcel.
 * @returns {Choice[]}
 */
function parcels(chosen) {
  const names = new Map(drawing ? [[drawing, t("My drawing")]] : []);
  for (const [id, { name }] of Object.entries(keyring())) names.set(id, name || t("Unnamed parcel"));
  const linked = isParcel(chosen) ? shapeById(chosen) : undefined;
  if (linked && !names.has(linked.id))
    names.set(linked.id, linked.id.startsWith("d~") && drawing ? t("The drawing in this link") : linked.name);
  return [...names.set("lot", t("Lot 1, Goioerê"))];
}

/** @param {string} chosen */
export const ownParcels = (chosen) => parcels(chosen).map(([id, name]) => ({ id, name }));

/** @type {(label: string, choices: Choice[]) => HTMLElement} */
const group = (label, choices) => make("optgroup", { label }, ...choices.map(([id, name]) => new Option(name, id)));

function regionGroups() {
  const { compare } = new Intl.Collator(document.documentElement.lang);
  const titles = { continent: t("Continents"), country: t("Countries"), state: t("States of Brazil") };
  return Object.entries(titles).map(([kind, title]) => {
    const ofKind = regions().filter(([, region]) => region.kind === kind);
    const choices = ofKind.map(([id, region]) => /** @type {Choice} */ ([id, regionName(region)]));
    return group(
      title,
      choices.sort((a, b) => compare(a[1], b[1])),
    );
  });
}

function fillLists() {
  const own = parcels(current().shape);
  const every = () => [
    group(t("Parcels"), own),
    ...regionGroups(),
    group(t("Other shapes"), [["circle", t("A circle of 1,000 km")]]),
  ];
  const toAdd = further.value;
  first.replaceChildren(...every());
  further.replaceChildren(...every());
  further.value = toAdd;
  if (!toAdd || !isRegion(toAdd)) further.value = "002";
  beside.replaceChildren(new Option("–", ""), ...regionGroups());
  inZone.replaceChildren(...own.map(([id, name]) => new Option(name, id)));
}

/** @param {import("./query.js").State} state */
function showChosen(state) {
  const shown = shapeById(state.shape)?.id ?? "";
  /** @type {[HTMLSelectElement, string][]} */
  const values = [
    [first, shown],
    [beside, isRegion(state.beside) ? state.beside : ""],
    [inZone, isParcel(shown) ? shown : "lot"],
  ];
  for (const [select, value] of values) if (select.value !== value) select.value = value;
}

function addShape() {
  const { more } = current();
  if (more.length >= MOST_FURTHER_SHAPES)
    return toast(t("The maps hold {count} added shapes at most. Remove one first.", { count: MOST_FURTHER_SHAPES }));
  change({ more: [...more, { id: further.value, at: null, turn: 0 }] });
}

export function setUpChooser() {
  first.oninput = () => change({ shape: first.value, at: null, turn: 0 });
  beside.oninput = () => change({ beside: beside.value });
  inZone.oninput = () => change({ shape: inZone.value, at: null, turn: 0 });
  onClick("add-shape", addShape);
  onClick("beside-brazil", () => change({ shape: "GL", beside: "BR", at: [-24, -10], turn: 0, zoom: 1, look: null }));
  subscribe(watching(({ shape }) => [drawing, regions().length, isParcel(shape) && shapeById(shape)], fillLists));
  subscribe(showChosen);
  findDrawing();
}
