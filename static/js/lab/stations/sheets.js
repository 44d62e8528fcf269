/** A map sheet amid its neighbours, with its true and UTM areas. */
import { Sheet } from "../../geo/atlas/sheets.js";
import { byId, make, makeSvg } from "../../web/dom.js";
import { config } from "../config.js";
import { CARRIED } from "../shapes.js";
import { change, current } from "../state.js";
import { t } from "../words.js";
import { arc, hint, number, onEllipsoid, row, table } from "./view.js";

/** @import { State } from "../query.js" */

const OFFSETS = [-2, -1, 0, 1, 2];
const [WIDTH, HEIGHT] = [112, 88];
const [ENLARGED, SHRUNK] = ["var(--utm-tint)", "#ddd8ee"];
/** @type {Record<string, [east: number, north: number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @returns {[string, string]} */
export const prompt = () => [t("Click a place on the map, or one of the sheets."), ""];

/** @param {State} state */
const sheetOf = ({ point, scale }) => Sheet.containing(...point, config.scales[scale]);

/** @type {(east: number, north: number) => {x: number, y: number, width: number, height: number}} */
const box = (east, north) => ({ x: 244 + east * WIDTH, y: 218 - north * HEIGHT, width: WIDTH, height: HEIGHT });

/**
 * @param {State} state
 * @param {number} east
 * @param {number} north
 */
function cell(state, east, north) {
  const sheet = sheetOf(state).neighbour(east, north);
  if (!sheet.exists) return [];
  const [areas, frame] = [sheet.areas(config.ellipsoids[state.datum]), box(east, north)];
  const x = frame.x + WIDTH / 2;
  return makeSvg(
    "g",
    { "data-sheet": `${east},${north}` },
    makeSvg("rect", {
      ...frame,
      fill: areas.utm > areas.true ? ENLARGED : SHRUNK,
      stroke: "var(--paper)",
      "stroke-width": 3,
    }),
    makeSvg("text", { x, y: frame.y + 44, "font-size": 18 }, `${number(100 * (areas.utm / areas.true - 1), "+.4f")}%`),
    makeSvg("text", { x, y: frame.y + 66, "font-size": 15 }, sheet.zone.name),
  );
}

/** @param {State} state */
function figure(state) {
  const title = t("UTM's error on each sheet at 1:{scale:,}", { scale: state.scale });
  const label = `${title}. ${t("Arrow keys choose the next sheet.")}`;
  return makeSvg(
    "svg",
    { class: "chart", viewBox: "0 0 600 500", role: "application", tabindex: 0, "aria-label": label },
    makeSvg("text", { x: 300, y: 26, "font-size": 19 }, title),
    ...OFFSETS.flatMap((east) => OFFSETS.flatMap((north) => cell(state, east, north))),
    makeSvg("rect", { ...box(0, 0), fill: "none", stroke: CARRIED, "stroke-width": 4 }),
  );
}

/**
 * @param {State} state
 * @returns {import("./view.js").View}
 */
export function show(state) {
  const sheet = sheetOf(state);
  const [areas, [west, south, east, north]] = [sheet.areas(config.ellipsoids[state.datum]), sheet.bounds];
  const [unit, label] = areas.true > 1e7 ? [1e6, "km²"] : [1, "m²"];
  /** @param {number} m2 */
  const cells = (m2) => [number(m2 / unit, ",.3f"), number(100 * (m2 / areas.true - 1), "+.6f")];
  const edges = `${arc(south, "NS")} – ${arc(north, "NS")} · ${arc(west, "EW")} – ${arc(east, "EW")}`;
  const caption = [
    `1:${number(state.scale, ",d")} · UTM ${sheet.zone.name}`,
    make("br"),
    make("span", { className: "hint" }, edges),
  ];
  const rows = [
    row(make("b", {}, t("True area")), [cells(areas.true)[0], ""]),
    row("UTM", cells(areas.utm)),
    row(t("UTM ÷ k², at the centre"), cells(areas.byCentre)),
    row(t("UTM ÷ k², mean"), cells(areas.byCorners)),
  ];
  const method = t(
    "As in Oliveira's tables, the UTM area joins the four corners straight. The smaller the sheet, the better k² corrects it.",
  );
  return {
    summary: `${edges}. UTM: ${cells(areas.utm)[1]}%`,
    figure: figure(state),
    results: [
      table({ id: "sheet", caption, columns: [label, `${t("Error")} (%)`] }, rows),
      hint(`${onEllipsoid(state.datum)} ${method}`),
    ],
  };
}

/** @param {number[]} step East and north. */
function goToSheet([east, north]) {
  const sheet = sheetOf(current()).neighbour(east, north);
  if (sheet.exists) change({ point: sheet.centre });
}

export function setUp() {
  byId("figure").addEventListener("click", ({ target }) => {
    const step = target instanceof Element && target.closest("[data-sheet]")?.getAttribute("data-sheet");
    if (step) goToSheet(step.split(",").map(Number));
  });
  byId("figure").addEventListener("keydown", (event) => {
    if (current().view !== "sheets" || !ARROWS[event.key]) return;
    event.preventDefault();
    goToSheet(ARROWS[event.key]);
  });
}
