/** Lesson 5: Lot 1 against its deed, with the margin that its clicks leave. */

import { SIGMAS_M } from "../../../geo/uncertainty.js";
import { makeSvg } from "../../../web/dom.js";
import { formatNumber } from "../../../web/language.js";
import { shapeById } from "../../shapes.js";
import { lotFacts } from "../../stations/lot.js";
import { t } from "../../words.js";
import { inM2 } from "../amounts.js";
import { figure, label, lines, outline, WIDTH } from "../drawing.js";
import { marginOf, parcelOf } from "../parcel.js";

/** @import { Geometry } from "../../../geo/shape.js" */
/** @import { State } from "../../query.js" */
/** @import { Spot } from "../drawing.js" */
/** @import { Parcel } from "../parcel.js" */

/** 6.69 alqueires paulistas. */
const DEED_M2 = 161_898;
const PIXELS_A_METRE = 0.52;

const lot = () => /** @type {Parcel} */ (parcelOf(/** @type {Geometry} */ (shapeById("lot")?.geometry)));
const gap = () => DEED_M2 - lot().areaM2;

const asAsked = () => [
  t("The drawing has {area}, which is {gap} less than the deed's {deed}.", {
    area: inM2(lot().areaM2),
    gap: inM2(gap()),
    deed: inM2(DEED_M2),
  }),
  t(
    "But clicks good to {sigma} m leave a margin of ±{margin}, which covers that. Only corners good to less than {needed:.2f} m could show that land is missing.",
    { sigma: SIGMAS_M.imagery, margin: inM2(marginOf(lot(), SIGMAS_M.imagery)), needed: gap() / lot().marginPerMetre },
  ),
];

/** @param {number} sigma */
const marginAt = (sigma) =>
  t("With clicks good to {sigma} m, the margin is ±{margin}.", { sigma, margin: inM2(marginOf(lot(), sigma)) });

/** @param {State} state The class's own choice of error comes last. */
export const answer = ({ sigma }) =>
  sigma === SIGMAS_M.imagery ? asAsked() : [...asAsked(), `${marginAt(sigma)} ${lotFacts(sigma)?.verdict}`];

/** @param {State} state */
export const readings = ({ sigma }) => [
  t("The drawing and the deed differ by {gap}.", { gap: inM2(gap()) }),
  marginAt(sigma),
];

export function exercise() {
  /** @param {number} sigma */
  function row(sigma) {
    const margin = marginOf(lot(), sigma);
    return [`${formatNumber(sigma)}\u00a0m`, `±${inM2(margin)}`, margin < gap() ? t("No") : t("Yes")];
  }
  return {
    columns: [t("Each click may be off by"), t("The area's margin"), t("Does it cover the difference?")],
    rows: [2, 1, 0.5].map(row),
    question: t("An alqueire here is 24,200 m². How many m² does the deed state? What should the owner do to be sure?"),
    answer: t("6.69 × 24,200 = {deed}. Have the corners surveyed: at {sigma} m the margin is only ±{margin}.", {
      deed: inM2(DEED_M2),
      sigma: SIGMAS_M.survey,
      margin: inM2(marginOf(lot(), SIGMAS_M.survey)),
    }),
  };
}

export function figures() {
  /** @type {Spot[]} */
  const corners = lot().rings[0].map(({ x, y }) => [WIDTH / 2 + x * PIXELS_A_METRE, 80 - y * PIXELS_A_METRE]);
  const dots = corners.map(([cx, cy]) => makeSvg("circle", { cx, cy, r: 2.5 }));
  const right = WIDTH - 20;
  const bar = lines("line", [
    [right - 200 * PIXELS_A_METRE, 150],
    [right, 150],
  ]);
  const parts = [outline("marked", corners), ...dots, bar, label("200 m", [right, 142], "end")];
  return [figure(t("Lot 1, Goioerê"), 165, parts)];
}
