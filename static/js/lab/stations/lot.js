/** Lot 1, from the clicks to the deed. */
import { DEGREE } from "../../geo/ellipsoid.js";
import { lambertMap, shoelace, utmMap } from "../../geo/figures.js";
import { lambertAzimuthal } from "../../geo/lambert.js";
import { measure } from "../../geo/measure.js";
import { cleanRing } from "../../geo/ring.js";
import { fromGeometry } from "../../geo/shape.js";
import { uncertainty } from "../../geo/uncertainty.js";
import { zoneOf } from "../../geo/utm.js";
import { make } from "../../web/dom.js";
import { significant } from "../../web/language.js";
import { layOut, toSvg } from "../../workbench/results/figures-plot.js";
import { answersHidden } from "../answers.js";
import { shapeById } from "../shapes.js";
import { t } from "../words.js";
import { arc, hint, NO_BREAK, number, onEllipsoid, percent } from "./view.js";

const DEED_ALQUEIRES = 6.69;
const ALQUEIRE_M2 = 24_200;
const ORIGIN = { lon: 0, lat: 0 };

/** @type {import("../../parcels/store.js").Measured | null | undefined} */
let measured;

/** Once it has loaded. */
function lot() {
  const geometry = shapeById("lot")?.geometry;
  measured ??= geometry && measure(fromGeometry(geometry)).measured;
  return measured;
}

/** @returns {[string, string]} */
export const prompt = () => [`${t("Lot 1, Goioerê")}.`, t("From the clicks to the deed.")];

/** @type {(m2: number, spec?: string) => string} */
const squareMetres = (m2, spec = ",.2f") => `${number(m2, spec)}${NO_BREAK}m²`;

/**
 * The comparison with the deed, in words.
 * @param {number} sigma The standard error of a click, in metres.
 */
export function lotFacts(sigma) {
  const boundary = lot();
  if (!boundary) return null;
  const deed = DEED_ALQUEIRES * ALQUEIRE_M2;
  const [gap, ring] = [deed - boundary.area_m2, cleanRing(boundary.parts[0][0], { part: 1, ring: 1 })];
  const spread = uncertainty([ring], () => sigma);
  const alqueires = `${NO_BREAK}${t("alqueires paulistas")}`;
  const amount = `${significant(gap / ALQUEIRE_M2, 3)}${alqueires} (${squareMetres(gap, ",.0f")}; ${percent(gap / deed)})`;
  return {
    areaM2: boundary.area_m2,
    explained: gap <= spread,
    deed: `${number(DEED_ALQUEIRES, "g")}${alqueires} (${squareMetres(deed)})`,
    margin: `±${significant(spread, 2)}${NO_BREAK}m² (${percent(spread / boundary.area_m2)})`,
    summary: t("The land is {amount} smaller than the deed says.", { amount }),
    verdict:
      gap <= spread
        ? t("The drawing can explain the difference, and it does not pass 5% of the deed's area.")
        : t("The difference is more than the drawing can explain, but it does not pass 5% of the deed's area."),
  };
}

/** @param {NonNullable<typeof measured>} boundary */
function plots(boundary) {
  const { zone } = zoneOf(boundary);
  const titles = { lambert: "Lambert", utm: `UTM ${zone.name}` };
  const laidOut = layOut([lambertMap(ORIGIN)(boundary), utmMap(zone)(boundary)]);
  const panels = Object.entries(titles).flatMap(([className, title], index) => {
    const plot = laidOut[index];
    if (!plot) return [];
    const head = make("p", {}, make("b", {}, title), answersHidden() ? "" : ` ${squareMetres(plot.figure.area_m2)}`);
    return make("div", { className }, head, toSvg(plot, `${t("Lot 1, Goioerê")}: ${title}`));
  });
  return make("div", { className: "plots" }, ...panels);
}

/** @type {(title: string, text: string) => HTMLElement} */
const stage = (title, text) => make("li", {}, make("b", {}, title), ` ${text}`);

/**
 * @param {import("../query.js").State} state
 * @returns {import("./view.js").View}
 */
export function show({ sigma, lesson }) {
  const [boundary, facts] = [lot(), lotFacts(sigma)];
  if (!boundary || !facts) return {};
  const [ring] = boundary.parts[0];
  const { forward, sphere } = lambertAzimuthal(ORIGIN);
  const [{ lon, lat }, { x, y }] = [ring[0], forward(ring[0])];
  const stages = [
    stage(
      t("The clicks."),
      t("There are {count} corners. The first is at {position}.", {
        count: ring.length,
        position: `${arc(lat, "NS")}, ${arc(lon, "EW")}`,
      }),
    ),
    stage(
      t("Onto the sphere."),
      t("Its latitude, {phi:.6f} radians, becomes {beta:.6f}.", {
        phi: lat * DEGREE,
        beta: Math.asin(sphere.latitude(lat).sin),
      }),
    ),
    stage(t("Onto Lambert's plane."), t("It lands at x = {x:,.2f} m, y = {y:,.2f} m.", { x, y })),
  ];
  const list = make("ol", { className: "stages" }, ...stages);
  const surface = hint(onEllipsoid(), " ", t("The sphere is the one with the same area."));
  if (answersHidden()) return { figure: plots(boundary), results: [list, surface] };

  const areas = { shoelace: Math.abs(shoelace(ring.map(forward))), true: facts.areaM2 };
  list.append(
    stage(
      t("The shoelace formula."),
      t("On all the corners it gives {shoelace:,.2f} m². The true area is {true:,.2f} m².", areas),
    ),
    stage(
      t("The deed."),
      t("It says {deed}. The true area is {alqueires:.4f} alqueires.", {
        deed: facts.deed,
        alqueires: facts.areaM2 / ALQUEIRE_M2,
      }),
    ),
  );
  const summary = t("The measurement itself is uncertain by about {margin}.", { margin: facts.margin });
  // A lesson gives the verdict in its own words.
  const verdict = lesson
    ? []
    : [
        make(
          "p",
          { className: facts.explained ? "verdict" : "verdict unexplained" },
          `${facts.summary} ${facts.verdict}`,
        ),
      ];
  return {
    summary,
    figure: plots(boundary),
    results: [list, make("p", { id: "lot-margin" }, summary), ...verdict, surface],
  };
}
