/** Shows what the state's station gives: its maps' captions, its figure and its results. */
import { all, byId, make, showMessage } from "../web/dom.js";
import { answersHidden } from "./answers.js";
import { kindOf } from "./config.js";
import { legend } from "./legend.js";
import { whyMissing } from "./shapes.js";
import { change, current, subscribe } from "./state.js";
import * as carry from "./stations/carry.js";
import * as lot from "./stations/lot.js";
import * as point from "./stations/point.js";
import * as routes from "./stations/routes.js";
import * as sheets from "./stations/sheets.js";
import * as sphere from "./stations/sphere.js";
import * as utm from "./stations/utm.js";
import { SIDES, sidesShown } from "./stations/view.js";
import { update, watching } from "./update.js";
import { t } from "./words.js";

/** @import { Side, State } from "./query.js" */
/** @import { Station, View } from "./stations/view.js" */

/** @type {Record<string, Station | undefined>} The lessons' list and the constructions have panels of their own. */
const STATIONS = { carry, lot, point, routes, sheets, sphere, utm };
/** A screen reader hears the numbers once they have stopped changing. */
const QUIET_MS = 700;
/** While a map is held, text is rewritten this often. Each frame would cost a third of the frame, and be too quick to read. */
const HELD_MS = 100;
let speaking = 0;

/**
 * @param {State} state
 * @param {Side} side
 */
function showBoard(state, side) {
  const [board, kind] = [byId(`board-${side}`), kindOf(state[side])];
  board.hidden = !sidesShown(state).includes(side);
  all("[data-takes]", board)[0].hidden = kind.centre !== "zone";
  const [only] = all("[data-only]", board);
  const guessing = state.lesson > 0 && state.stage === "guess";
  all("select", board)[0].toggleAttribute("disabled", guessing);
  only.hidden = state.view === "sheets" || guessing;
  only.textContent = state.only ? t("Two maps") : t("Only this map");
  update(
    byId(`${side}-about`),
    answersHidden() ? [] : [`${kind.about} `, make("span", { className: "users" }, kind.users)],
  );
  all(`#downloads [data-figure=${side}]`)[0].hidden = board.hidden;
}

function layOut() {
  const state = current();
  const [station, maps] = [STATIONS[state.view], sidesShown(state).length];
  for (const side of SIDES) showBoard(state, side);
  Object.assign(byId("station").dataset, { view: state.view, maps });
  byId("boards").hidden = !station;
  const [lead, rest] = (!state.lesson && station?.prompt()) || ["", ""];
  update(byId("prompt"), [make("b", {}, lead), ` ${rest}`]);
  const coloured = maps > 0 && state.colour !== "none" && !answersHidden();
  byId("legend").hidden = !coloured;
  update(byId("legend"), coloured ? [legend(state.colour)] : []);
}

/** @param {State} state */
function noteMissingShape({ view, shape, more }) {
  const ids = { carry: [shape, ...more.map(({ id }) => id)], utm: [shape] }[String(view)] ?? [];
  const reason = ids.map(whyMissing).find(Boolean);
  showMessage("shape-note", reason ? `${reason} ${t("Lot 1 is shown in its place.")}` : "");
}

/** @param {View} view */
function speakLater({ captions = {}, summary = "" }) {
  clearTimeout(speaking);
  speaking = setTimeout(() => update(byId("spoken"), [[...Object.values(captions), summary].join(" ")]), QUIET_MS);
  if (answersHidden()) update(byId("spoken"), []);
}

/** @param {State} state */
function showView(state) {
  const view = STATIONS[state.view]?.show(state) ?? {};
  for (const side of SIDES) update(byId(`${side}-caption`), [view.captions?.[side] ?? ""]);
  update(byId("figure"), view.figure ? [view.figure] : []);
  update(byId("results"), view.results ?? []);
  byId("board-figure").hidden = !view.figure;
  all("#downloads [data-figure=figure]")[0].hidden = !view.figure;
  byId("results").hidden = !view.results?.length;
  noteMissingShape(state);
  speakLater(view);
}

function followWithText() {
  let [held, shownAt, later] = [false, 0, 0];
  function show() {
    clearTimeout(later);
    const wait = held ? shownAt + HELD_MS - performance.now() : 0;
    if (wait > 0) {
      later = setTimeout(show, wait);
      return;
    }
    shownAt = performance.now();
    showView(current());
  }
  /** @param {PointerEvent} event */
  function notePointer({ type, target }) {
    const was = held;
    held = type === "pointerdown" && target instanceof Element && Boolean(target.closest(".world"));
    if (was && !held) show();
  }
  for (const type of /** @type {const} */ (["pointerdown", "pointerup", "pointercancel"]))
    addEventListener(type, notePointer, true);
  subscribe(show);
}

export function setUpBoards() {
  for (const button of all("[data-only]"))
    button.onclick = () => change({ only: current().only ? "" : button.dataset.only });
  for (const station of Object.values(STATIONS)) station?.setUp?.();
  subscribe(
    watching(
      ({ view, left, right, only, colour, lesson, stage }) => [view, left, right, only, colour, lesson, stage],
      layOut,
    ),
  );
  followWithText();
}
