/** What a station gives to be shown, and the pieces that stations share. */
import { projectionFor } from "../../geo/atlas/projections.js";
import { make } from "../../web/dom.js";
import { formatLikePython, round, significant } from "../../web/language.js";
import { kindOf } from "../config.js";
import { t } from "../words.js";

/** @import { Point, Side, State } from "../query.js" */
/** @typedef {Node | string} Content */
/**
 * @typedef {object} View
 * @property {Partial<Record<Side, string>>} [captions]
 * @property {Element} [figure]
 * @property {Content[]} [results]
 * @property {string} [summary] For a screen reader, where there are no captions.
 */
/**
 * @typedef {object} Station
 * @property {(state: State) => View} show
 * @property {() => [lead: string, rest: string]} prompt
 * @property {() => void} [setUp] Called once, for controls of its own.
 */

/** @type {Side[]} */
export const SIDES = ["left", "right"];
export const NO_BREAK = "\u00a0";
export const number = formatLikePython;

/**
 * @param {State} state
 * @returns {Side[]}
 */
export function sidesShown({ view, only }) {
  if (view === "sheets") return ["left"];
  if (!["carry", "point", "routes"].includes(view)) return [];
  return only ? [only] : SIDES;
}

/** @type {(state: State, side: Side) => ReturnType<typeof projectionFor>} */
export const mapOn = (state, side) => projectionFor(kindOf(state[side]), state.centre, state.zone);

/** @type {(value: number, digits: number) => string} No more digits than that, even before the decimal mark. */
export const rounded = (value, digits) => significant(Number(value.toPrecision(digits)), digits);

/**
 * To four digits, in km² or hectares.
 * @param {number} m2
 * @param {number} [like] The area whose size chooses the unit.
 */
export const areaText = (m2, like = m2) =>
  like > 1e8 ? `${rounded(m2 / 1e6, 4)}${NO_BREAK}km²` : `${rounded(m2 / 1e4, 4)}${NO_BREAK}ha`;

/** @type {(share: number, sign?: "" | "+") => string} To two digits. */
export const percent = (share, sign = "") => `${significant(100 * share, 2, { sign })}%`;

/** @param {Point} point Its latitude and longitude, to a hundredth of a degree. */
export const placeName = ([lon, lat]) =>
  `${number(Math.abs(lat), ".2f")}° ${lat < 0 ? "S" : "N"}, ${number(Math.abs(lon), ".2f")}° ${lon < 0 ? "W" : "E"}`;

/**
 * Whole degrees, minutes and seconds.
 * @param {number} degrees
 * @param {string} [letters] For positive and for negative.
 */
export function arc(degrees, letters = "") {
  const seconds = round(Math.abs(degrees) * 3600, 0);
  const [minutes, rest] = [Math.floor(seconds / 60) % 60, seconds % 60].map((part) => String(part).padStart(2, "0"));
  return `${Math.floor(seconds / 3600)}°${minutes}′${rest}″${NO_BREAK}${letters.charAt(degrees < 0 && seconds ? 1 : 0)}`.trim();
}

/** @type {(...content: Content[]) => HTMLElement} */
export const hint = (...content) => make("p", { className: "hint" }, ...content);

export const onEllipsoid = (name = "WGS84") => t("These numbers are on the {name} ellipsoid.", { name });

/**
 * A table's row.
 * @param {Content | Content[]} title
 * @param {(Content | Content[])[]} cells
 * @param {string} [className] The title's.
 */
export const row = (title, cells, className = "") =>
  make(
    "tr",
    {},
    make("th", { scope: "row", className }, ...[title].flat()),
    ...cells.map((cell) => make("td", {}, ...[cell].flat())),
  );

/**
 * A table of numbers, which scrolls sideways where it must.
 * @param {{id: string, caption?: Content[], corner?: string, columns: string[]}} head
 * @param {HTMLElement[]} rows
 */
export function table({ id, caption, corner = "", columns }, rows) {
  const titles = make("tr", {}, make("td", {}, corner), ...columns.map((title) => make("th", { scope: "col" }, title)));
  const parts = [make("thead", {}, titles), make("tbody", {}, ...rows)];
  if (caption) parts.unshift(/** @type {any} */ (make("caption", {}, ...caption)));
  return make("div", { className: "scroller", tabIndex: 0 }, make("table", { id, className: "numbers" }, ...parts));
}
