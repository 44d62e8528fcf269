/** Lesson 4: UTM's error in a hectare, across a zone at the equator. */

import { areaError, halfWidth, trueAt } from "../../../geo/atlas/zone.js";
import { formatLikePython, formatNumber, round } from "../../../web/language.js";
import { t } from "../../words.js";
import { figure, label, lines } from "../drawing.js";

/** @import { Spot } from "../drawing.js" */

const HECTARE_M2 = 10_000;

/** @param {number} km From the middle of the zone. */
const errorAt = (km) => HECTARE_M2 * areaError(1000 * km, 0);

export const answer = () => [
  t("Only along two lines, {km:.0f} km each side of the middle.", { km: trueAt(0) / 1000 }),
  t(
    "In the middle, UTM takes {middle:.1f} m² from each hectare. At the edge, on the equator, it adds {edge:.1f} m². The whole map is shrunk a little on purpose, to share out the error.",
    { middle: -errorAt(0), edge: errorAt(halfWidth(0) / 1000) },
  ),
];

/** @param {import("../../query.js").State} state */
export const readings = ({ km }) => [
  t("At {km:.0f} km from the middle, UTM is off by {m2:+.1f} m² in each hectare.", {
    km: Math.abs(km),
    m2: errorAt(km),
  }),
];

export const exercise = () => ({
  columns: [t("km from the middle"), t("Error in a hectare (m²)")],
  rows: [0, 100, 200, 300].map((km) => [formatNumber(km), formatLikePython(errorAt(km), "+.1f")]),
  question: t(
    "Plot your numbers, and join them. How much would UTM be off on a farm of 500 ha, 300 km from the middle?",
  ),
  answer: t("500 × {each:.1f} m², or about {all:,.0f} m² too much.", {
    each: errorAt(300),
    all: 500 * round(errorAt(300), 1),
  }),
});

/** @type {(km: number, m2: number) => Spot} */
const spot = (km, m2) => [320 + km * 0.75, 150 - m2 * 6];

/** @type {(world: unknown, solved: boolean) => SVGElement[]} Axes to plot on. */
export function figures(_world, solved) {
  const [across, errors] = [
    [-300, -200, -100, 0, 100, 200, 300],
    [-20, -10, 0, 10, 20],
  ];
  const edge = halfWidth(0) / 1000;
  const curve = Array.from({ length: 41 }, (_, step) => (step / 20 - 1) * edge).map((km) => spot(km, errorAt(km)));
  const parts = [
    lines("grid", ...across.map((km) => [spot(km, -20), spot(km, 20)])),
    lines("grid", ...errors.map((m2) => [spot(-edge, m2), spot(edge, m2)])),
    lines("edge", [spot(-edge, 0), spot(edge, 0)], ...[-edge, edge].map((km) => [spot(km, -20), spot(km, 20)])),
    ...across.map((km) => label(formatNumber(Math.abs(km)), spot(km, -23))),
    ...errors.map((m2) => label(m2 ? formatLikePython(m2, "+.0f") : "0", spot(-edge - 10, m2 - 0.8), "end")),
    label(t("km from the middle"), spot(0, -27)),
    label(t("Error in a hectare (m²)"), spot(-edge, 22), "start"),
  ];
  if (solved) parts.push(lines("line", curve));
  return [figure(t("Error in a hectare (m²)"), 320, parts)];
}
