/** A meridian's ellipse, on which the geodetic, geocentric and authalic latitudes of a point are built in turn. */
import { latitudeTowards, threeLatitudes } from "../../geo/constructions/latitudes.js";
import { DEGREE } from "../../geo/ellipsoid.js";
import { formatLikePython } from "../../web/language.js";
import { ownEllipsoid } from "../stations/ellipsoid-text.js";
import { t } from "../words.js";
import { anyArea, sexagesimal } from "./amounts.js";
import * as draw from "./marks.js";
import { BLUE, GREEN, INK, MAGENTA, MUTED, spaced, stroke } from "./marks.js";
import { eased, stepsDone } from "./timeline.js";

/** @import { Figure } from "./figure.js" */
/** @import { Frame, Point } from "./marks.js" */
/** @typedef {(x: number, z: number) => Point} View From units of a. */

const STEPS = 4;
/** In degrees: latitudes nearer than this look like one line. */
const TOO_CLOSE = 1.5;

/**
 * A latitude: a line from the equator's plane, and then its angle.
 * @param {Frame} frame
 * @param {View} view
 * @param {{foot: number, length: number, angle: number, arc: number, colour: string, letter: string}} latitude
 *   The line starts at `foot`, and the angle's arc at `arc`.
 * @param {number} built From 0 to 1.
 */
function angleMarks(frame, view, { foot, length, angle, arc, colour, letter }, built) {
  /** @type {(reach: number, degrees: number) => Point} */
  const towards = (reach, degrees) =>
    view(foot + reach * Math.cos(degrees * DEGREE), reach * Math.sin(degrees * DEGREE));
  const guide = draw.line([view(foot, 0), towards(length, angle)], stroke(colour, 2, "5 6"));
  if (!built) return [guide];
  const [drawn, swept] = [Math.min(2 * built, 1), Math.max(2 * built - 1, 0)];
  const curve = spaced(0, angle * swept, 24).map((degrees) => towards(arc - foot, degrees));
  const [x, y] = view(arc, 0);
  return [
    guide,
    draw.line([towards(length, angle), towards(length * (1 - drawn), angle)], stroke(colour, 4)),
    draw.line(curve, stroke(colour, 4)),
    ...(swept ? [draw.label(frame, [x, y + (angle < 0 ? -1 : 1) * frame.em], letter, { colour, size: 1.4 })] : []),
  ];
}

/**
 * The tangent at the point, and the square that marks its right angle with the normal.
 * @param {View} view
 * @param {{x: number, z: number}} point
 * @param {number} lat
 */
function tangent(view, { x, z }, lat) {
  const [sin, cos] = [Math.sin(lat * DEGREE), Math.cos(lat * DEGREE)];
  /** @type {(along: number, inward: number) => Point} */
  const at = (along, inward) => view(x - along * sin - inward * cos, z + along * cos - inward * sin);
  const square = Math.sign(lat || 1) * 0.1;
  return draw.lines(
    [
      [at(-0.35, 0), at(0.35, 0)],
      [at(square, 0), at(square, 0.1), at(0, 0.1)],
    ],
    stroke(MAGENTA, 2.5),
  );
}

/**
 * The side view of a zone from the equator up to a height.
 * @param {View} view
 * @param {number} a
 * @param {number} b
 * @param {number} height
 * @returns {Point[]}
 */
function zone(view, a, b, height) {
  const angles = spaced(0, Math.asin(draw.clamp(height / b, -1, 1)), 30);
  const around = [...angles, ...angles.map((angle) => Math.PI - angle).reverse()];
  return around.map((angle) => view(a * Math.cos(angle), b * Math.sin(angle)));
}

/**
 * @param {number} done
 * @param {boolean} overlap
 * @param {boolean} hidden
 */
function caption(done, overlap, hidden) {
  const start = overlap
    ? t("Here the three lines to P almost coincide. Drag Flattening to part them, then press Play.")
    : t("One point, P, has three latitudes. Press Play to build each of them.");
  const sphere = hidden
    ? t("A sphere takes the ellipsoid's place, and P goes to Q.")
    : t(
        "Take the sphere with the ellipsoid's area. Its blue zone grows until it has the area of the yellow one, from the equator to P.",
      );
  return [
    start,
    t("Geodetic latitude φ, the one of maps and GPS: the line square to the surface at P meets the equator's plane."),
    t("Geocentric latitude ψ: the line from P to the centre."),
    sphere,
    t("Authalic latitude β: the line from Q, on the sphere, to the centre."),
  ][Math.ceil(done)];
}

/**
 * The largest circle that keeps clear of the key in the corner.
 * @param {Frame} frame
 * @returns {{scale: number, centre: Point}}
 */
function placeEllipse({ width, height, em }) {
  const [keyWidth, keyHeight] = [13.5 * em, 3.1 * draw.KEY_ROW * em];
  for (let scale = Math.min(width / 2.35, height / 2.15); ; scale *= 0.98) {
    /** @type {Point} */
    const centre = [Math.min(width - 1.2 * scale, width / 2 + scale / 3), height - 1.08 * scale];
    const clear = Math.hypot(Math.max(centre[0] - keyWidth, 0), Math.max(centre[1] - keyHeight, 0));
    if (clear > scale || scale < em) return { scale, centre };
  }
}

/** @type {Figure["draw"]} */
function drawEllipse(frame, { state: { lat, axis, rf, t: time }, hidden }) {
  const { em } = frame;
  const { f } = ownEllipsoid({ axis, rf });
  const found = threeLatitudes(lat, 1, f);
  const { x, z, b, foot, radius, geocentric, authalic } = found;
  const { scale, centre } = placeEllipse(frame);
  /** @type {View} */
  const view = (across, up) => [centre[0] + scale * across, centre[1] - scale * up];
  const [normal, central, matched, radial] = eased(time, STEPS);
  const rise = radius * Math.sin(authalic * DEGREE) * matched;
  const [point, image] = [view(x, z), view(Math.sqrt(Math.max(radius ** 2 - rise ** 2, 0)), rise)];
  const away = lat < 0 ? 1 : -1;
  const sphere = [
    draw.regions([zone(view, 1, b, z)], { fill: draw.YELLOW, opacity: 0.45 }),
    draw.regions([zone(view, radius, radius, rise)], { fill: BLUE, "fill-opacity": 0.2, ...stroke(BLUE, 1.5) }),
    draw.ellipse(view(0, 0), scale * radius, scale * radius, stroke(BLUE, 3)),
  ];
  const angles = [
    {
      foot,
      length: Math.hypot(x - foot, z),
      angle: lat,
      arc: Math.max(foot + 0.18, 0.68),
      colour: MAGENTA,
      letter: "φ",
    },
    { foot: 0, length: Math.hypot(x, z), angle: geocentric, arc: 0.24, colour: GREEN, letter: "ψ" },
    { foot: 0, length: radius, angle: authalic, arc: 0.46, colour: BLUE, letter: "β" },
  ];
  const names = [t("Geodetic"), t("Geocentric"), t("Authalic")];
  const marks = [
    draw.ellipse(view(0, 0), scale, scale * b, { fill: "#f1eee4" }),
    draw.mark("g", { opacity: Math.min(4 * matched, 1) }, ...sphere),
    draw.ellipse(view(0, 0), scale, scale * b, stroke(INK, 3)),
    draw.lines(
      [
        [view(-1.08, 0), view(1.08, 0)],
        [view(0, -b - 0.06), view(0, b + 0.06)],
      ],
      stroke(MUTED, 1.5),
    ),
    draw.label(frame, [view(-0.5, 0)[0], centre[1] - away * 0.8 * em], t("Equator"), { colour: MUTED, size: 0.85 }),
    draw.mark("g", { opacity: Math.min(4 * normal, 1) }, tangent(view, found, lat)),
    ...angles.flatMap((angle, index) => angleMarks(frame, view, angle, [normal, central, radial][index])),
    draw.dot(view(0, 0), INK),
    ...(matched
      ? [
          draw.dot(image, BLUE, 8),
          draw.label(frame, [image[0] - 0.8 * em, image[1] + away * 1.2 * em], "Q", { colour: BLUE, size: 1.3 }),
        ]
      : []),
    ...draw.pointP(frame, point, [1, away]),
    ...draw.key(
      frame,
      angles.map(({ colour, letter, angle }, index) => [
        colour,
        `${names[index]} ${letter} ${formatLikePython(angle, ".2f")}°`,
      ]),
    ),
  ];
  /** @param {Point} at */
  const latitudeAt = (at) => latitudeTowards(at[0] - centre[0], centre[1] - at[1], f);
  const overlap = Math.abs(lat - geocentric) < TOO_CLOSE;
  return { marks, caption: caption(stepsDone(time, STEPS), overlap, hidden), handle: { at: point, latitudeAt } };
}

/** @type {Figure["results"]} */
function results({ state: { lat, axis, rf } }) {
  const { b, radius, geocentric, authalic, zone: area } = threeLatitudes(lat, axis, ownEllipsoid({ axis, rf }).f);
  /** @param {number} length */
  const metres = (length) => `${formatLikePython(length, ",.3f")} m`;
  const gaps = { authalic: sexagesimal(Math.abs(lat - authalic)), geocentric: sexagesimal(Math.abs(lat - geocentric)) };
  return {
    verdict: rf
      ? t("β is {authalic} nearer the equator than φ, and ψ is {geocentric} nearer.", gaps)
      : t("On a sphere, the three latitudes are one."),
    surface: rf
      ? t("On the ellipsoid with 1/f = {rf:,.12g}", { rf })
      : t("On the sphere of radius R = {radius}", { radius: metres(axis) }),
    rows: [
      [`${t("Geodetic")}, φ`, sexagesimal(lat)],
      [`${t("Authalic")}, β`, sexagesimal(authalic)],
      [`${t("Geocentric")}, ψ`, sexagesimal(geocentric)],
      [t("Equatorial radius, a"), metres(axis)],
      [t("Polar radius, b"), metres(b)],
      [t("Authalic radius, R"), metres(radius)],
      [t("Zone from the equator to P"), anyArea(area)],
    ],
    reasons: [
      "f = (a − b)/a,  e² = f (2 − f)",
      t("tan ψ = (1 − e²) tan φ"),
      t("The zone from the equator to P has the area πa²q, where:"),
      t("q(φ) = (1 − e²) [sin φ/(1 − e² sin²φ) + atanh(e sin φ)/e]"),
      t("On the sphere, the zone up to Q has the area 2πR² sin β. The two are equal when:"),
      t("sin β = q(φ)/q(90°), with R = a √(q(90°)/2)"),
    ],
  };
}

/** @type {Figure} */
export const ellipse = {
  title: t("Three latitudes"),
  steps: () => STEPS,
  seconds: () => 14,
  draw: drawEllipse,
  results,
};
