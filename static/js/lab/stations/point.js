/** Point anywhere: each map's scales and first fundamental form at one point. */
import { factorsAt } from "../../geo/atlas/factors.js";
import { make } from "../../web/dom.js";
import { answersHidden } from "../answers.js";
import { kindOf } from "../config.js";
import { t } from "../words.js";
import { hint, mapOn, NO_BREAK, number, onEllipsoid, placeName, row, sidesShown, table } from "./view.js";

/** @import { Factors } from "../../geo/atlas/factors.js" */
/** @import { Content } from "./view.js" */

/** @returns {[string, string]} */
export const prompt = () => [
  t("What does each map do here?"),
  t("Point at any place. The pink ellipse is a small circle on the ground, enlarged."),
];

/** @param {number} m2 For each square radian. It is shown in millions of km². */
const form = (m2) => number(m2 / 1e12, ",.4f");

/** @param {boolean} met */
const verdict = (met) => make("b", { className: met ? "met" : "unmet" }, met ? `✓ ${t("Met")}` : `✗ ${t("Not met")}`);

/** @type {(name: string, formula: string) => Content[]} */
const condition = (name, formula) => [make("b", {}, name), make("br"), formula];

/** @param {Factors} factors */
function keepsAreas({ E, F, G, earth, equalArea }) {
  const root = Math.sqrt(Math.max(E * G - F * F, 0));
  return [verdict(equalArea), make("br"), form(root), make("br"), `${equalArea ? "=" : "≠"} ${form(earth)}`];
}

/** @returns {[id: string, title: Content | Content[], cell: (factors: Factors) => Content | Content[]][]} */
const rows = () => [
  ["h", t("h: scale north to south"), ({ h }) => number(h, ",.6f")],
  ["k", t("k: scale east to west"), ({ k }) => number(k, ",.6f")],
  ["area", t("Scale of areas"), ({ area }) => number(area, ",.6f")],
  ["angle", t("ω: greatest change of an angle"), ({ angle }) => `${number(angle, ".3f")}°`],
  ["E", "E", ({ E }) => form(E)],
  ["F", "F", ({ F }) => form(F)],
  ["G", "G", ({ G }) => form(G)],
  ["equal-area", condition(t("Keeps areas"), `√(EG−F²) = MN${NO_BREAK}cos${NO_BREAK}φ`), keepsAreas],
  ["conformal", condition(t("Keeps shapes"), "F = 0, h = k"), ({ conformal }) => verdict(conformal)],
];

/** @type {(keeps: string, factors: Factors | null) => string} */
function caption(keeps, factors) {
  if (!factors) return t("The point is off this map.");
  if (keeps === "all") return t("The globe changes no area and no angle, here or anywhere.");
  const { area, angle } = factors;
  return t("Here areas are {area:,.3f} times their size, and angles change by up to {angle:.1f}°.", { area, angle });
}

/**
 * @param {import("../query.js").State} state
 * @returns {import("./view.js").View}
 */
export function show(state) {
  if (answersHidden()) return {};
  const maps = sidesShown(state).map((side) => {
    const [map, kind] = [mapOn(state, side), kindOf(state[side])];
    const shown = kind.keeps === "all" || map.shows(...state.point);
    return { side, kind, factors: shown ? factorsAt(map, ...state.point) : null };
  });
  const lines = rows().map(([id, title, cell]) => {
    const line = row(
      title,
      maps.map(({ factors }) => (factors ? cell(factors) : "–")),
    );
    line.dataset.row = id;
    return line;
  });
  return {
    captions: Object.fromEntries(maps.map(({ side, kind, factors }) => [side, caption(kind.keeps, factors)])),
    results: [
      table({ id: "factors", caption: [placeName(state.point)], columns: maps.map(({ kind }) => kind.title) }, lines),
      hint(
        onEllipsoid(),
        " ",
        t(
          "E, F and G are the first fundamental form, ds² = E dφ² + 2F dφ dλ + G dλ², in millions of km² for each square radian. M and N are the ellipsoid's two radii of curvature.",
        ),
      ),
    ],
  };
}
