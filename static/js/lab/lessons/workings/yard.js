/** Lesson 6: the class's own outline of its school yard. */

import { lambertAzimuthal } from "../../../geo/lambert.js";
import { shapeById } from "../../shapes.js";
import { t } from "../../words.js";
import { inM2, rounded } from "../amounts.js";
import { choiceFor, GROUNDS, groundsFigure } from "../grounds.js";
import { handedIn } from "../guesses.js";
import { marginOf, parcelOf } from "../parcel.js";

/** @import { State } from "../../query.js" */
/** @import { Parcel } from "../parcel.js" */

/** The outlines that pupils handed in, from the smallest. */
const classOutlines = () =>
  handedIn()
    .flatMap((geometry) => parcelOf(geometry) ?? [])
    .sort((a, b) => a.areaM2 - b.areaM2);

/** One wild drawing does not move the middle one, as it would the mean. */
export function middleOutline() {
  const outlines = classOutlines();
  return outlines.at((outlines.length - 1) >> 1);
}

/**
 * The state's shape if it is the user's own parcel, or else the middle one of the class.
 * @param {State} state
 */
export function yardOf({ shape }) {
  const found = shapeById(shape);
  return (found?.geometry && found.id !== "lot" ? parcelOf(found.geometry) : middleOutline()) ?? null;
}

/**
 * @param {State} state
 * @returns {{right: number, possible: number[]} | null} The choice that its area gives, and all within its margin.
 */
export function choicesFor(state) {
  const yard = yardOf(state);
  if (!yard) return null;
  const margin = marginOf(yard, state.sigma);
  const [least, right, most] = [-margin, 0, margin].map((error) => choiceFor(yard.areaM2 + error));
  return { right, possible: Array.from({ length: most - least + 1 }, (_, step) => least + step) };
}

/** @param {number} areaM2 */
function inGrounds(areaM2) {
  const index = Math.max(choiceFor(areaM2) - 1, 0);
  const facts = { times: rounded(areaM2 / GROUNDS[index].areaM2, 2), size: inM2(GROUNDS[index].areaM2) };
  return [
    t("That is {times} times a volleyball court ({size}).", facts),
    t("That is {times} times a futsal court ({size}).", facts),
    t("That is {times} times a football pitch ({size}).", facts),
  ][index];
}

function spread() {
  const areas = classOutlines().map(({ areaM2 }) => areaM2);
  if (areas.length < 2) return [];
  const facts = { count: areas.length, least: inM2(areas[0]), most: inM2(areas[areas.length - 1]) };
  return [t("The class's {count} outlines run from {least} to {most}.", facts)];
}

/** @type {(yard: Parcel, margin: number) => string[]} */
function onProjections({ areaM2, utmM2 }, margin) {
  if (utmM2 === null) return [];
  const gap = Math.abs(utmM2 - areaM2);
  const facts = { gap: inM2(gap) };
  return [
    gap < margin / 10
      ? t(
          "The projection hardly matters at this size: Lambert's map keeps the area, and UTM changes it by only {gap}.",
          facts,
        )
      : t(
          "Lambert's map keeps the area, and UTM changes it by {gap}. Beside this margin, that is worth counting.",
          facts,
        ),
  ];
}

/** @param {State} state */
export function answer(state) {
  const yard = yardOf(state);
  if (!yard) return [t("The answer comes from your own outline of the yard, and there is none yet.")];
  const margin = marginOf(yard, state.sigma);
  const size = t("The yard has {area}, give or take {margin}.", { area: inM2(yard.areaM2), margin: inM2(margin) });
  const why = t(
    "No two drawings agree: each corner may be {sigma} m off, and a strip just 1 m wide along this {perimeter:,.0f} m fence holds about {strip}.",
    { sigma: state.sigma, perimeter: yard.perimeterM, strip: inM2(yard.perimeterM) },
  );
  return [`${size} ${inGrounds(yard.areaM2)}`, [...spread(), why].join(" "), ...onProjections(yard, margin)];
}

/** @param {State} state */
export const readings = (state) =>
  yardOf(state) ? [t("Count the squares inside the pink outline. Does your guess hold?")] : [];

/** @param {State} state */
export function exercise(state) {
  const yard = yardOf(state);
  const varies = t("Varies");
  const ours = yard ? [inM2(yard.areaM2), `±${inM2(marginOf(yard, state.sigma))}`] : [varies, varies];
  return {
    columns: [t("Whose drawing"), t("Its area"), t("The area's margin")],
    rows: [
      [t("My own"), varies, varies],
      [t("A classmate's"), varies, varies],
      [t("The class's"), ...ours],
    ],
    question: t("Sketch the yard on the squares. Do all the drawings give the same area? Why?"),
    answer: t(
      "No. A click on a picture is some 2 m off, and a phone's position some 5 m; roofs and trees hide corners; and people disagree on where the yard ends. The projection changes far less than any of these.",
    ),
  };
}

/** @type {(world: unknown, solved: boolean, state: State) => SVGElement[]} With the yard on it, if solved. */
export function figures(_world, solved, state) {
  const yard = solved ? yardOf(state) : null;
  if (!yard) return [groundsFigure()];
  const { forward } = lambertAzimuthal(yard.centre);
  const others = classOutlines().flatMap(({ parts }) => parts.flat().map((ring) => ring.map(forward)));
  return [groundsFigure(yard.rings, others)];
}
