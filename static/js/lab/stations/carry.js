/** Carry a shape. */
import { areaOnMap } from "../../geo/atlas/areas.js";
import { besideLongitude } from "../../geo/longitude.js";
import { byId, make } from "../../web/dom.js";
import { toastWithUndo } from "../../web/widgets.js";
import { answersHidden } from "../answers.js";
import { kindOf } from "../config.js";
import { enlargement } from "../maps/enlargement.js";
import { isRegion, shapesOnMap } from "../shapes.js";
import { change, current } from "../state.js";
import { t } from "../words.js";
import { areaText, hint, mapOn, NO_BREAK, number, onEllipsoid, rounded, row, sidesShown, table } from "./view.js";

/** @import { FurtherShape, Side, State } from "../query.js" */
/** @import { ShapeOnMap } from "../shapes.js" */

/** @returns {[string, string]} */
export const prompt = () => [
  t("Every flat map bends the truth."),
  t("Drag the pink shape, or tap another country. Its true area never changes."),
];

/**
 * @param {ShapeOnMap} placed
 * @param {State} state
 * @param {Side} side
 * @returns {{area: string, ratio: string} | null} Null if some of it is off the map.
 */
function onMap({ shape }, state, side) {
  const m2 = areaOnMap(shape, mapOn(state, side));
  return m2 === null ? null : { area: areaText(m2, shape.areaM2), ratio: rounded(m2 / shape.areaM2, 3) };
}

/** @type {(placed: ShapeOnMap, state: State, side: Side) => string} */
function caption(placed, state, side) {
  const [{ name }, found] = [placed, onMap(placed, state, side)];
  if (!found) return t("{name} is partly off this map.", { name });
  if (kindOf(state[side]).keeps === "all") return t("{name}: {area} on the globe, its true area.", { name, ...found });
  return t("{name}: {area} on this map, {ratio} times its true area.", { name, ...found });
}

/**
 * @param {ShapeOnMap} placed
 * @param {number} columns
 * @param {boolean} alone
 */
function actions({ key, name, at, turn }, columns, alone) {
  const degrees = Math.round(besideLongitude(turn, 0));
  /** @type {(value: string, text: string, disabled: boolean) => HTMLElement} */
  const action = (value, text, disabled) =>
    make("button", { type: "button", className: "quiet", value, disabled, "aria-label": `${text}: ${name}` }, text);
  const slider = make("input", {
    type: "range",
    min: "-180",
    max: "180",
    value: String(degrees),
    "aria-label": `${t("Turn")}: ${name}`,
  });
  const turning = make(
    "label",
    { className: "turning" },
    t("Turn"),
    slider,
    make("span", {}, `${number(degrees, "d")}°`),
  );
  const moving = key === "beside" ? [] : [turning, action("home", t("Send home"), !at && !turn)];
  const all = make("div", {}, ...moving, action("remove", t("Remove"), alone));
  all.dataset.key = String(key);
  return make("tr", { className: "actions" }, make("td", { colSpan: columns }, all));
}

/** @param {string} area On a phone, its unit may go on the next line. */
const breakable = (area) => area.replace(NO_BREAK, " ");

/**
 * @param {ShapeOnMap} placed
 * @param {State} state
 */
function areas(placed, state) {
  const cells = sidesShown(state).map((side) => {
    const found = onMap(placed, state, side);
    return found ? [breakable(found.area), make("br"), make("b", {}, `×${found.ratio}`)] : "–";
  });
  const line = row(placed.name, [breakable(areaText(placed.shape.areaM2)), ...cells]);
  line.cells[0].style.color = placed.colour;
  return line;
}

/**
 * @param {State} state
 * @returns {import("./view.js").View}
 */
export function show(state) {
  const [shapes, sides] = [shapesOnMap(state), sidesShown(state)];
  if (answersHidden() || !shapes.length) return {};
  const first = shapes.find(({ key }) => key === "shape");
  const columns = [t("True area"), ...sides.map((side) => kindOf(state[side]).title)];
  const rows = shapes.flatMap((placed) => [
    areas(placed, state),
    actions(placed, columns.length + 1, shapes.length === 1),
  ]);
  const notes = shapes.flatMap(({ name, shape }) => {
    const times = enlargement(shape, state.zoom);
    const text = t(
      "{name} would be too small to see, so it is drawn {times} times wider. The numbers are for its real size.",
      { name, times },
    );
    return times > 1 ? [hint(text)] : [];
  });
  const simplified = shapes.some(({ id }) => isRegion(id))
    ? t("Countries have simplified outlines here, so their areas differ a little from the official ones.")
    : "";
  return {
    captions: first && Object.fromEntries(sides.map((side) => [side, caption(first, state, side)])),
    results: [table({ id: "carried", columns }, rows), ...notes, hint(`${onEllipsoid()} ${simplified}`)],
  };
}

/**
 * @param {string} key
 * @param {Partial<FurtherShape>} changes
 */
function place(key, changes) {
  if (key === "shape") change(changes);
  else change({ more: current().more.map((each, index) => (String(index) === key ? { ...each, ...changes } : each)) });
}

/** @param {string} key When the first shape goes, the next takes its place. */
function remove(key) {
  const { shape, at, turn, beside, more } = current();
  const [next = { id: beside, at: null, turn: 0 }, ...rest] = more;
  if (key === "beside") change({ beside: "" });
  else if (key !== "shape") change({ more: more.filter((_, index) => String(index) !== key) });
  else
    change({
      shape: next.id,
      at: next.at,
      turn: next.turn,
      more: rest,
      beside: beside === shape || !more.length ? "" : beside,
    });
  toastWithUndo(t("Shape removed."), () => change({ shape, at, turn, beside, more }));
}

export function setUp() {
  /** @param {Element} control */
  const keyOf = (control) => control.closest("[data-key]")?.getAttribute("data-key") ?? "";
  const results = byId("results");
  results.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement) place(keyOf(target), { turn: target.valueAsNumber });
  });
  results.addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) return;
    // The button is about to go or be disabled, which would lose the keyboard's place.
    /** @type {HTMLElement | null} */ (target.closest(".scroller"))?.focus({ preventScroll: true });
    if (target.value === "home") place(keyOf(target), { at: null, turn: 0 });
    else remove(keyOf(target));
  });
}
