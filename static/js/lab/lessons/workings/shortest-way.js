/** Lesson 3: the geodesic and the rhumb line from São Paulo to Perth. */

import { routes } from "../../../geo/atlas/routes.js";
import { formatNumber } from "../../../web/language.js";
import { linesOf } from "../../maps/geography.js";
import { t } from "../../words.js";
import { label, mercatorMap } from "../drawing.js";
import { PERTH, SAO_PAULO } from "../table.js";

/** @import { World } from "../../shapes.js" */

/** @type {(from: number[], to: number[]) => {curve: number, straight: number}} In km. */
function lengths(from, to) {
  const [geodesic, rhumb] = routes(from, to);
  return { curve: geodesic.metres / 1000, straight: rhumb.metres / 1000 };
}

export function answer() {
  const { curve, straight } = lengths(SAO_PAULO, PERTH);
  return [
    t(
      "From São Paulo to Perth the curve is {curve:,.0f} km, and the straight line {straight:,.0f} km: {more:,.0f} km more.",
      {
        curve,
        straight,
        more: Math.round(straight) - Math.round(curve),
      },
    ),
    t(
      "The curve is the geodesic, a string pulled tight on the globe. The rhumb line keeps one compass bearing, so Mercator's map draws it straight. They are the same line only along the equator or a meridian. A parcel's sides are geodesics.",
    ),
  ];
}

/** @param {import("../../query.js").State} state */
export function readings({ a, b }) {
  const { curve, straight } = lengths(a, b);
  return [t("The dashed line: {km:,.0f} km", { km: straight }), t("The solid line: {km:,.0f} km", { km: curve })];
}

export function exercise() {
  /** @type {(title: string, from: number[], to: number[]) => string[]} */
  function row(title, from, to) {
    const { curve, straight } = lengths(from, to);
    return [title, ...[straight, curve].map((km) => `${formatNumber(km, 0)}\u00a0km`)];
  }
  return {
    columns: [t("From A to B"), t("The dashed line"), t("The solid line")],
    rows: [
      row(t("São Paulo to Perth"), SAO_PAULO, PERTH),
      row(t("Both on the equator"), [SAO_PAULO[0], 0], [PERTH[0], 0]),
    ],
    question: t(
      "Stretch a string between the two cities on a globe. Which line does it follow, and what does it pass?",
    ),
    answer: t(
      "The solid line, over Antarctica. On the equator the two lengths are equal; the number depends on where A and B were dropped.",
    ),
  };
}

/** @param {World} world */
export function figures(world) {
  const { draw, spotOf, showing } = mercatorMap(world);
  const [geodesic, rhumb] = routes(SAO_PAULO, PERTH).map(({ points }) => linesOf([points]));
  const ends = [label("A", spotOf([SAO_PAULO[0], SAO_PAULO[1] + 5])), label("B", spotOf([PERTH[0], PERTH[1] + 5]))];
  const parts = [draw("line dashed", rhumb), draw("line", geodesic), ...ends];
  return [showing(t("Mercator's map of the world"), parts)];
}
