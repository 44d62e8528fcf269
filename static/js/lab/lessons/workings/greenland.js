/** Lesson 1: Greenland and Brazil, in truth and on two maps. */

import { areaOnMap } from "../../../geo/atlas/areas.js";
import { projectionFor } from "../../../geo/atlas/projections.js";
import { kindOf } from "../../config.js";
import { polygonsOf } from "../../maps/geography.js";
import { shapeById, shapesOnMap } from "../../shapes.js";
import { t } from "../../words.js";
import { inKm2, inM2, rounded } from "../amounts.js";
import { label, mercatorMap } from "../drawing.js";

/** @import { Shape } from "../../../geo/atlas/shape.js" */
/** @import { NamedShape, World } from "../../shapes.js" */

const BESIDE_BRAZIL = [-24, -10];

const countries = () => ["GL", "BR"].map((id) => /** @type {NamedShape} */ (shapeById(id)));

/** @type {(shape: Shape, projection: string) => number} Both maps hold both countries whole. */
const areaOn = (shape, projection) => areaOnMap(shape, projectionFor(kindOf(projection), [-45, 25])) ?? Number.NaN;

export function answer() {
  const [greenland, brazil] = countries().map(({ shape }) => shape);
  /** @param {Shape} shape */
  const swelling = (shape) => rounded(areaOn(shape, "mercator") / shape.areaM2, 3);
  return [
    t("Brazil is {times} times as large: {brazil} against {greenland}, on these simplified outlines.", {
      times: rounded(brazil.areaM2 / greenland.areaM2, 2),
      brazil: inKm2(brazil.areaM2),
      greenland: inKm2(greenland.areaM2),
    }),
    t(
      "Mercator's map enlarges land towards the poles: Greenland {greenland} times, and Brazil only {brazil}. Lambert's keeps every area, and bends shapes instead.",
      { greenland: swelling(greenland), brazil: swelling(brazil) },
    ),
  ];
}

/** @param {import("../../query.js").State} state The class may have chosen another shape, or other maps. */
export function readings(state) {
  const carried = shapesOnMap(state).find(({ key }) => key === "shape");
  if (!carried) return [];
  return [state.left, state.right].map(kindOf).map((kind) => {
    const m2 = areaOnMap(carried.shape, projectionFor(kind, state.centre, state.zone));
    const facts = { name: carried.name, map: kind.title, area: m2 === null ? "–" : m2 < 1e6 ? inM2(m2) : inKm2(m2) };
    return t("{name} on “{map}”: {area}", facts);
  });
}

export function exercise() {
  const [{ shape }] = countries();
  /** @type {(title: string, placed: Shape) => string[]} */
  const row = (title, placed) => [title, inKm2(areaOn(placed, "mercator")), inKm2(areaOn(placed, "lambert"))];
  return {
    columns: [t("Greenland's area"), t("On Mercator's map"), t("On Lambert's map")],
    rows: [row(t("Where it really is"), shape), row(t("Beside Brazil"), shape.at(BESIDE_BRAZIL))],
    question: t("Which of the two maps would you use to compare the sizes of countries? Why?"),
    answer: t(
      "Lambert's, since a land has the same area on it wherever it lies. Beside Brazil, the number on Mercator's map varies a little with where Greenland was dropped.",
    ),
  };
}

/** @param {World} world */
export function figures(world) {
  const { draw, spotOf, showing } = mercatorMap(world);
  const shapes = countries().map(({ shape }) => draw("marked", polygonsOf(shape.rings)));
  const names = countries().map(({ name, shape }) =>
    label(name, spotOf([shape.centre[0] + 22, shape.centre[1]]), "start"),
  );
  return [showing(t("Mercator's map of the world"), [...shapes, ...names])];
}
