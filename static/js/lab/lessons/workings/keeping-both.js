/** Lesson 2: a map that keeps shapes and one that keeps areas, at the same places. */

import { geoCircle } from "d3-geo";
import { factorsAt } from "../../../geo/atlas/factors.js";
import { projectionFor } from "../../../geo/atlas/projections.js";
import { formatNumber } from "../../../web/language.js";
import { kindOf } from "../../config.js";
import { t } from "../../words.js";
import { cylinderMap, label, mercatorMap } from "../drawing.js";

/** @import { World } from "../../shapes.js" */

const CIRCLE_DEGREES = 6;

/** @param {number} lat On Mercator's map and on the cylinder, where the longitude makes no difference. */
const factorsOfBoth = (lat) => ["mercator", "cylindrical"].map((id) => factorsAt(projectionFor(kindOf(id)), 0, lat));

export function answer() {
  const [mercator, cylinder] = factorsOfBoth(60);
  return [
    t(
      "To keep both, a map would have to keep every length, and Gauss proved that a globe cannot be laid flat that way. Only the globe itself keeps both.",
    ),
    t(
      "At 60° N, Mercator's map keeps angles, but multiplies areas by {area:.2f}. Archimedes' cylinder keeps areas, but changes angles by up to {angle:.1f}°.",
      { area: mercator.area, angle: cylinder.angle },
    ),
  ];
}

/** @param {import("../../query.js").State} state */
export function readings({ left, right, centre, zone, point: [lon, lat] }) {
  const onMaps = [left, right].map(kindOf).map((kind) => {
    const map = projectionFor(kind, centre, zone);
    if (!map.shows(lon, lat)) return `${kind.title}: ${t("The point is off this map.")}`;
    const { area, angle } = factorsAt(map, lon, lat);
    return t("{map}: areas ×{area:,.2f}, and angles change by {angle:.1f}°.", { map: kind.title, area, angle });
  });
  return [t("The point is at {lat:.0f}° {side}.", { lat: Math.abs(lat), side: lat < 0 ? "S" : "N" }), ...onMaps];
}

export function exercise() {
  /** @type {(title: string, lat: number) => string[]} */
  const row = (title, lat) => [
    title,
    ...factorsOfBoth(lat).flatMap(({ area, angle }) => [`×${formatNumber(area, 2)}`, `${formatNumber(angle, 1)}°`]),
  ];
  return {
    columns: [
      t("The point is at"),
      t("Mercator: areas"),
      t("Mercator: angles"),
      t("Cylinder: areas"),
      t("Cylinder: angles"),
    ],
    rows: [row(t("The equator"), 0), row("30° N", 30), row("60° N", 60)],
    question: t("The marks in the figures are equal circles on the ground. What does each map do to them?"),
    answer: t("Mercator's keeps them round, but enlarges them. The cylinder keeps their area, but flattens them."),
  };
}

/** @param {World} world */
export function figures(world) {
  const circles = [-120, -60, 0, 60, 120].flatMap((lon) =>
    [-60, -30, 0, 30, 60].map((lat) => geoCircle().center([lon, lat]).radius(CIRCLE_DEGREES)()),
  );
  /** @type {(name: string, map: ReturnType<typeof mercatorMap>) => SVGElement} */
  const withCircles = (name, { draw, showing }) =>
    showing(name, [...circles.map((circle) => draw("marked", circle)), label(name, [8, 26], "start")]);
  return [
    withCircles(t("Mercator's map of the world"), mercatorMap(world)),
    withCircles(kindOf("cylindrical").title, cylinderMap(world)),
  ];
}
