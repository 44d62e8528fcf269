/** UTM's error against the distance from the central meridian, with the user's parcel or the example marked. */
import { areaError, halfWidth, placeInZone, trueAt } from "../../geo/atlas/zone.js";
import { utmMap } from "../../geo/figures.js";
import { measure } from "../../geo/measure.js";
import { fromGeometry } from "../../geo/shape.js";
import { zoneOf } from "../../geo/utm.js";
import { make } from "../../web/dom.js";
import { round, significant } from "../../web/language.js";
import { answersHidden } from "../answers.js";
import { CARRIED, shapeById } from "../shapes.js";
import { t } from "../words.js";
import { Chart } from "./chart.js";
import { hint, NO_BREAK, number, onEllipsoid, percent, row, table } from "./view.js";

/** @import { NamedShape } from "../shapes.js" */
/**
 * @typedef {object} InZone
 * @property {string} id
 * @property {string} name
 * @property {string} zone
 * @property {number} km East of the central meridian.
 * @property {number} lat
 * @property {number} share The UTM area's error.
 * @property {string} gap The same as an area, in words.
 */

const [INK, UTM] = ["var(--ink)", "var(--utm)"];
const LONGEST_LABEL = 30;
/** @type {WeakMap<NamedShape, InZone | null>} */
const measured = new WeakMap();

/** @returns {[string, string]} */
export const prompt = () => [t("UTM shrinks land in the middle of a zone, and enlarges it at the sides."), ""];

/** @param {number} m2 To three digits, in the metric unit that suits its size. */
function gapText(m2) {
  const size = Math.abs(m2);
  const [unit, label] = size < 1e5 ? [1, "m²"] : size < 1e8 ? [1e4, "ha"] : [1e6, "km²"];
  return `${significant(round(m2, 3) / unit, 3, { sign: "+" })}${NO_BREAK}${label}`;
}

/**
 * @param {NamedShape} parcel
 * @returns {InZone | null} Null for what is no parcel, or lies where UTM cannot serve.
 */
function measureOnGrid({ id, name, geometry }) {
  const boundary = geometry && measure(fromGeometry(geometry)).measured;
  if (!boundary) return null;
  const { zone, refusal } = zoneOf(boundary);
  if (refusal) return null;
  const gap = utmMap(zone)(boundary).area_m2 - boundary.area_m2;
  const { lon, lat } = boundary.centre;
  const km = placeInZone(lon, lat).metres / 1000;
  return { id, name, zone: zone.name, km, lat, share: gap / boundary.area_m2, gap: gapText(gap) };
}

/** @param {string} id */
function inZone(id) {
  const parcel = shapeById(id);
  if (parcel && !measured.has(parcel)) measured.set(parcel, measureOnGrid(parcel));
  return parcel && measured.get(parcel);
}

/**
 * @param {{shape: string}} state
 * @returns {InZone | null | undefined} The state's parcel or else the example, once that has loaded.
 */
const parcelInZone = ({ shape }) => (inZone(shape) === null ? inZone("lot") : inZone(shape));

/** @param {number} km On the equator. */
const percentAt = (km) => 100 * areaError(km * 1000, 0);

const axes = () =>
  new Chart(
    t("UTM's error of area across a zone"),
    {
      title: t("km from the central meridian"),
      low: -350,
      high: 350,
      ticks: [-300, -200, -100, 0, 100, 200, 300],
      write: (km) => number(km, "g"),
    },
    {
      title: t("UTM's error of area"),
      low: -0.13,
      high: 0.23,
      ticks: [-0.1, 0, 0.1, 0.2],
      write: (error) => `${number(error, "g")}%`,
    },
  );

/**
 * @param {number} km
 * @param {InZone} parcel
 */
function chartOf(km, { name, share, km: parcelKm }) {
  const [chart, edge, letters] = [axes(), halfWidth(0) / 1000, [...name]];
  const across = Array.from({ length: 81 }, (_, index) => edge * (index / 40 - 1));
  chart.curve(
    across.map((at) => [at, percentAt(at)]),
    UTM,
  );
  chart.mark([km, percentAt(km)], `${number(percentAt(km), "+.3f")}%`, INK, true);
  const label = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : name;
  chart.mark([parcelKm, Math.min(Math.max(100 * share, -0.12), 0.21)], label, CARRIED);
  return chart.svg;
}

/**
 * @param {import("../query.js").State} state
 * @returns {import("./view.js").View}
 */
export function show(state) {
  const [{ km }, parcel] = [state, parcelInZone(state)];
  if (answersHidden()) {
    const chart = axes();
    chart.upright(km, `${number(Math.abs(km), ".0f")} km`, INK);
    return { figure: chart.svg };
  }
  if (!parcel) return {};
  const edge = halfWidth(0) / 1000;
  const summary = t("At {km:.0f} km from the middle, UTM is off by {m2:+.1f} m² in each hectare.", {
    km: Math.abs(km),
    m2: 100 * percentAt(km),
  });
  const rows = [
    row(t("On the central meridian"), ["0", `${number(percentAt(0), "+.3f")}%`]),
    row(t("Where the scale is true"), [number(trueAt(0) / 1000, ".0f"), "0"]),
    row(t("At the zone's edge, on the equator"), [number(edge, ".0f"), `${number(percentAt(edge), "+.3f")}%`]),
    row(
      `${parcel.name} (${parcel.zone})`,
      [number(Math.abs(parcel.km), ".0f"), [percent(parcel.share, "+"), make("br"), parcel.gap]],
      "carried",
    ),
  ];
  const asked = shapeById(state.shape);
  const refused =
    asked?.geometry && asked.id !== parcel.id
      ? [
          make(
            "p",
            { className: "note" },
            t("{name} is too wide for UTM, or too near a pole.", { name: asked.name }),
            " ",
            t("Lot 1 is shown in its place."),
          ),
        ]
      : [];
  const narrowing = t(
    "The curve is nearly the same at every latitude, but zones narrow towards the poles: at this parcel the edge is {km:.0f} km from the middle.",
    { km: halfWidth(parcel.lat) / 1000 },
  );
  return {
    summary,
    figure: chartOf(km, parcel),
    results: [
      make("p", { className: "verdict", id: "hectare" }, summary),
      table({ id: "zone-errors", columns: ["km", t("Error")] }, rows),
      ...refused,
      hint(`${onEllipsoid()} ${narrowing}`),
    ],
  };
}
