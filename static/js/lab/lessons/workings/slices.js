/** Lesson 7: two equally thick slices of the sphere that has the Earth's area. */

import { sphereOf } from "../../../geo/atlas/figures-of-earth.js";
import { sliceAt, THICKNESS } from "../../../geo/constructions/cylinder.js";
import { WGS84 } from "../../../geo/ellipsoid.js";
import { makeSvg } from "../../../web/dom.js";
import { formatNumber } from "../../../web/language.js";
import { t } from "../../words.js";
import { inKm2 } from "../amounts.js";
import { figure, label, lines, outline } from "../drawing.js";
import { SLICE_LAT } from "../table.js";

/** @import { Spot } from "../drawing.js" */

const RADIUS_M = sphereOf(WGS84).a;

/** @param {number} metres */
const inKm = (metres) => `${formatNumber(metres / 1000, 0)}\u00a0km`;

const bothSlices = (polarLat = SLICE_LAT) => [polarLat, 0].map((lat) => sliceAt(lat, RADIUS_M));

export function answer() {
  const [polar, equatorial] = bothSlices();
  return [
    t(
      "On a sphere with the Earth's area, each has {area}. Near the pole the peel is shorter, but it slopes, so it is wider: {short} by {wide}, against {long} by {narrow}.",
      {
        area: inKm2(polar.zone),
        short: inKm(polar.meanLength),
        wide: inKm(polar.width),
        long: inKm(equatorial.meanLength),
        narrow: inKm(equatorial.width),
      },
    ),
    t(
      "Any slice of thickness h has 2πRh, as its band on Archimedes' cylinder has. A cap's chord c has c² = 2Rh, so Lambert's disc, πc², has that area too.",
    ),
  ];
}

/** @param {import("../../query.js").State} state */
export const readings = ({ lat }) =>
  bothSlices(lat).map(({ meanLength, width }, index) =>
    t("The peel of {slice} is {length} long, on average, and {width} wide.", {
      slice: "AB"[index],
      length: inKm(meanLength),
      width: inKm(width),
    }),
  );

export function exercise() {
  const rows = bothSlices().map(({ meanLength, width, zone }, index) => [
    "AB"[index],
    inKm(meanLength),
    inKm(width),
    inKm2(zone),
  ]);
  const facts = { radius: inKm(RADIUS_M), thickness: inKm(THICKNESS * RADIUS_M) };
  return {
    columns: [t("Slice"), t("The peel's mean length"), t("The peel's width"), t("Length × width")],
    rows,
    question: t(
      "The sphere's radius is {radius}, and each slice is {thickness} thick. What area has its band on the cylinder?",
      facts,
    ),
    answer: `2π × ${facts.radius} × ${facts.thickness} ≈ ${inKm2(bothSlices()[0].band)}`,
  };
}

/** @type {(out: number, up: number) => Spot} In radii from the sphere's centre. */
const spot = (out, up) => [300 + 130 * out, 140 - 130 * up];

export function figures() {
  const parts = bothSlices().flatMap(({ south, north }, index) => {
    const lats = Array.from({ length: 13 }, (_, step) => ((south + ((north - south) * step) / 12) * Math.PI) / 180);
    /** @param {number} side */
    const arc = (side) => lats.map((lat) => spot(side * Math.cos(lat), Math.sin(lat)));
    const [low, high] = [lats[0], lats[12]].map(Math.sin);
    return [
      outline("marked", [...arc(1), ...arc(-1).reverse()]),
      label("AB"[index], spot(0, (low + high) / 2 - 0.04)),
      lines("edge", [spot(1.1, low), spot(1.15, low), spot(1.15, high), spot(1.1, high)]),
      label(inKm(THICKNESS * RADIUS_M), spot(1.2, (low + high) / 2 - 0.04), "start"),
    ];
  });
  const [cx, cy] = spot(0, 0);
  return [
    figure(t("The globe from the side, with both slices"), 280, [
      makeSvg("circle", { class: "land", cx, cy, r: 130 }),
      ...parts,
    ]),
  ];
}
