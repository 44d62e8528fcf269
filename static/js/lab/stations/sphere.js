/** The two latitudes, the ellipsoids, and three regions on an ellipsoid and on its sphere. */
import {
  authalicLatitude,
  meridianDistance,
  quadrangleArea,
  regions,
  sphereOf,
} from "../../geo/atlas/figures-of-earth.js";
import { make } from "../../web/dom.js";
import { significant } from "../../web/language.js";
import { config } from "../config.js";
import { CARRIED } from "../shapes.js";
import { t } from "../words.js";
import { Chart } from "./chart.js";
import { nameOfEllipsoid } from "./ellipsoid-fields.js";
import { ownEllipsoid } from "./ellipsoid-text.js";
import { arc, hint, NO_BREAK, number, row, table } from "./view.js";

export { setUp } from "./ellipsoid-fields.js";

/** @import { Figure } from "../../geo/atlas/figures-of-earth.js" */
/** @import { State } from "../query.js" */

/** @returns {[string, string]} */
export const prompt = () => [
  t("The Earth is a little flattened."),
  t("See what taking it for a sphere does to areas, or type another planet's size."),
];

/**
 * The axis that holds the largest shift of latitude: in minutes for the Earth, and in degrees for a flatter body.
 * @param {number} largest In degrees.
 */
function shiftAxis(largest) {
  const [perDegree, unit] = largest > 2 ? [1, "°"] : largest > 2 / 60 || largest < 1e-12 ? [60, "′"] : [3600, "″"];
  const half = largest < 1e-12 ? 4 : (largest * perDegree) / 2;
  const power = 10 ** Math.floor(Math.log10(half));
  const step = Math.ceil(half / power) * power;
  return {
    title: t("Geodetic less authalic latitude"),
    low: (-2.5 * step) / perDegree,
    high: (2.5 * step) / perDegree,
    ticks: [-2, -1, 0, 1, 2].map((count) => (count * step) / perDegree),
    write: (/** @type {number} */ degrees) => number(degrees * perDegree, "g") + unit,
  };
}

/**
 * @param {number} lat
 * @param {Figure} figure
 */
function chartOf(lat, figure) {
  /** @type {(at: number) => [number, number]} */
  const shift = (at) => [at, at - authalicLatitude(at, figure)];
  const curve = Array.from({ length: 91 }, (_, index) => shift(2 * index - 90));
  const chart = new Chart(
    t("Geodetic less authalic latitude"),
    {
      title: t("Geodetic latitude φ"),
      low: -90,
      high: 90,
      ticks: [-90, -60, -30, 0, 30, 60, 90],
      write: (at) => `${number(at, "g")}°`,
    },
    shiftAxis(Math.max(...curve.map(([, degrees]) => degrees))),
  );
  chart.curve(curve, "var(--lambert)");
  chart.mark(shift(lat), arc(shift(lat)[1]).replace(/^0°0?/, ""), CARRIED, lat < 0);
  return chart.svg;
}

/**
 * @param {State} state
 * @param {Figure} figure
 */
function regionsTable({ lat, lat2, width }, figure) {
  const [flat, round] = [figure, sphereOf(figure)].map((surface) => regions(lat, lat2, width, surface));
  const [unit, corner] = figure.a < 1e4 ? [1, "m²"] : [1e6, "km²"];
  /** @type {(title: string, name: keyof typeof flat) => HTMLElement} */
  const line = (title, name) =>
    row(title, [
      ...[flat, round].map((areas) => significant(areas[name] / unit, 4)),
      number(flat[name] > 1e-12 * figure.a ** 2 ? 100 * (round[name] / flat[name] - 1) : 0, "+.3f"),
    ]);
  const caption = [t("With the same latitudes on a sphere, unshifted")];
  return table({ id: "regions", caption, corner, columns: [t("Ellipsoid"), t("Sphere"), "%"] }, [
    line(t("Zone between the two latitudes"), "zone"),
    line(t("Cap from the first to its pole"), "cap"),
    line(t("Quadrangle"), "quadrangle"),
  ]);
}

/**
 * @param {State} state
 * @param {Record<string, Figure>} figures
 */
function ellipsoidsTable({ lat, lat2, width }, figures) {
  const usual = quadrangleArea(lat, lat2, width);
  const rows = Object.entries(figures).map(([name, figure]) =>
    row(name, [
      number(figure.a, ",.0f"),
      figure.f ? number(1 / figure.f, ".3f") : "∞",
      number(sphereOf(figure).a, ",.1f"),
      number(usual && 1e6 * (quadrangleArea(lat, lat2, width, figure) / usual - 1), "+,.1f"),
    ]),
  );
  const columns = ["a (m)", "1/f", t("Authalic radius (m)"), `${t("Quadrangle")} (ppm)`];
  return table({ id: "ellipsoids", caption: [t("The ellipsoids compared")], columns }, rows);
}

/**
 * @param {State} state
 * @returns {import("./view.js").View}
 */
export function show(state) {
  const [figure, name] = [ownEllipsoid(state), nameOfEllipsoid(state)];
  const beta = authalicLatitude(state.lat, figure);
  const metres = meridianDistance(state.lat, beta, figure);
  const distance =
    metres >= 100 ? `${number(metres / 1000, ",.2f")}${NO_BREAK}km` : `${number(metres, ".2f")}${NO_BREAK}m`;
  const summary = figure.f
    ? t(
        "Geodetic latitude {lat} is authalic latitude {beta}: {distance} nearer the equator. That shift lets a sphere keep the ellipsoid's areas.",
        { lat: arc(state.lat, "NS"), beta: arc(beta, "NS"), distance },
      )
    : t("With no flattening this is a sphere, and the two latitudes are the same.");
  const radius = sphereOf(figure).a;
  const surfaces = name
    ? t(
        "These numbers are on the {name} ellipsoid, and on the sphere of the same area, whose radius is {radius:,.1f} m.",
        { name, radius },
      )
    : t(
        "These numbers are on your own ellipsoid, and on the sphere of the same area, whose radius is {radius:,.1f} m.",
        { radius },
      );
  return {
    summary,
    figure: chartOf(state.lat, figure),
    results: [
      make("p", { className: "verdict", id: "latitudes" }, summary),
      regionsTable(state, figure),
      hint(surfaces),
      ellipsoidsTable(state, name ? config.ellipsoids : { [t("Your own")]: figure, ...config.ellipsoids }),
      hint(t("ppm: parts in a million more than on WGS84.")),
    ],
  };
}
