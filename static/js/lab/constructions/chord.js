/** Lambert's azimuthal projection: a cap opens on to the plane, each of its points on its own chord. */
import { capAndDisc, swing } from "../../geo/constructions/chord.js";
import { DEGREE } from "../../geo/ellipsoid.js";
import { t } from "../words.js";
import { km, km2 } from "./amounts.js";
import { ball, cameraOn, meridian, onto, parallel, RADIUS_M, SLANT } from "./globe.js";
import * as draw from "./marks.js";
import { BLUE, INK, MAGENTA, MUTED, spaced, stroke } from "./marks.js";
import { eased, stepsDone } from "./timeline.js";

/** @import { Figure, Subject } from "./figure.js" */
/** @import { Camera, Surface } from "./globe.js" */
/** @import { Frame, Point } from "./marks.js" */

// One swing, with two pauses on the way for those who step through it.
const STEPS = 3;

/** @type {(camera: Camera, swung: number) => Surface} */
const opened = (camera, swung) => (lon, lat) => {
  const { out, up } = swing(lat, swung);
  return camera(out * Math.sin(lon * DEGREE), -out * Math.cos(lon * DEGREE), up);
};

/**
 * The cap, however far it has opened: all its parallels filled, and its rim.
 * @param {Surface} surface
 * @param {number} lat
 * @param {string} fill
 */
function bowl(surface, lat, fill) {
  const discs = spaced(-90, lat, 40).map((each) => {
    const [right, left] = [surface(90, each), surface(-90, each)];
    const radius = (right[0] - left[0]) / 2;
    return draw.ellipse([left[0] + radius, left[1]], radius, radius * SLANT, { fill });
  });
  const section = draw.regions([onto(surface, [...meridian(-90, lat, -90), ...meridian(90, -90, lat)])], { fill });
  return draw.mark("g", { opacity: 0.4 }, section, ...discs);
}

/** @param {number} done */
function caption(done) {
  if (done === 0)
    return t("The globe rests on a plane. A straight line, the chord, joins the pole to P. Drag P, then press Play.");
  if (done < STEPS) return t("The chord swings down and keeps its length. Every point of the cap does the same.");
  return t("P has landed on Q. The cap is now a disc, and the chord is its radius.");
}

/** @type {Figure["draw"]} */
function drawChord(frame, { state: { lat, t: time }, hidden, land }) {
  const { width, height, em } = frame;
  const top = 2.8 * em;
  const radius = Math.max(Math.min(width / 4.3, (height - top) / 2.62), 1);
  /** @type {Point} */
  const centre = [width / 2, (top + height) / 2 - 0.2 * radius];
  const camera = cameraOn(centre, radius);
  const [swung] = eased(time, 1);
  const [sphere, moving, flat] = [0, swung, 1].map((share) => opened(camera, share));
  const [pole, point, end, landing] = [sphere(0, -90), sphere(90, lat), moving(90, lat), flat(90, lat)];
  /** @param {Surface} surface */
  const rim = (surface) => onto(surface, parallel(lat, -180, 180));
  const ribs = spaced(-90, 90, 6).map((lon) => onto(moving, meridian(lon, -90, lat)));
  const way = spaced(0, 1, 30).map((share) => opened(camera, share)(90, lat));
  const sizes = capAndDisc(lat, RADIUS_M);
  const marks = [
    draw.ellipse(pole, 2.12 * radius, 2.12 * radius * SLANT, { fill: "#eef1f4", ...stroke(MUTED, 1) }),
    draw.line(rim(flat), stroke(BLUE, 2, "6 6")),
    ...(swung ? [bowl(moving, lat, BLUE), draw.line(rim(moving), stroke(BLUE, 3))] : []),
    draw.mark("g", { opacity: 0.85 }, ...ball(centre, radius, land)),
    bowl(sphere, lat, MAGENTA),
    draw.line(rim(sphere), stroke(MAGENTA, 1.5, "4 5")),
    draw.line(onto(sphere, parallel(lat, -90, 90)), stroke(MAGENTA, 3)),
    ...(swung
      ? [draw.lines(ribs, stroke(BLUE, 1.5)), draw.line(onto(moving, parallel(lat, -90, 90)), stroke(BLUE, 3))]
      : []),
    draw.line(way, stroke(INK, 2, "2 6")),
    draw.line([pole, point], stroke(INK, 2, "6 5")),
    draw.line([pole, end], stroke(draw.PAPER, 9)),
    draw.line([pole, end], stroke(INK, 5)),
    draw.dot(pole, INK),
    draw.dot(landing, BLUE),
    draw.dot(end, BLUE, 8),
    ...draw.pointP(frame, point, [1, -1]),
    draw.label(frame, [pole[0] - 0.5 * em, pole[1] + 0.9 * em], t("South Pole"), { anchor: "end", size: 0.85 }),
    draw.label(frame, [landing[0] + em, landing[1] + 0.9 * em], "Q", { colour: BLUE, size: 1.3 }),
    ...draw.key(frame, [
      [MAGENTA, hidden ? t("Cap on the sphere") : `${t("Cap on the sphere")}: ${km2(sizes.cap)}`],
      [BLUE, hidden ? t("Disc on the plane") : `${t("Disc on the plane")}: ${km2(sizes.disc)}`],
    ]),
  ];
  /** @param {Point} at */
  const latitudeAt = ([x, y]) => Math.atan2(centre[1] - y, Math.abs(x - centre[0])) / DEGREE;
  return { marks, caption: caption(stepsDone(time, STEPS)), handle: { at: point, latitudeAt } };
}

/**
 * The plane from underneath, which is the side that shows the land the right way round.
 * @param {Frame} frame
 * @param {Subject} subject
 */
function inset({ width, height }, { state: { lat }, land }) {
  const radius = Math.min(width, height) / 4 - 1;
  /** @type {Surface} */
  const map = (lon, each) => {
    const out = radius * swing(each, 1).out;
    return [width / 2 + out * Math.sin(lon * DEGREE), height / 2 - out * Math.cos(lon * DEGREE)];
  };
  const [world, disc] = [90, lat].map((each) => onto(map, parallel(each, -180, 180)));
  const coasts = land.map((ring) => onto(map, ring));
  const marks = [
    draw.regions([world], { fill: draw.SEA, ...stroke(MUTED, 1) }),
    draw.regions(coasts, { fill: draw.LAND, "fill-rule": "evenodd" }),
    draw.regions([disc], { fill: BLUE, "fill-opacity": 0.3, ...stroke(BLUE, 3) }),
    draw.line([map(0, -90), map(90, lat)], stroke(INK, 3)),
    draw.dot(map(90, lat), BLUE),
  ];
  return { marks, caption: t("The plane seen from below: Lambert's map.") };
}

/** @type {Figure["results"]} */
function results({ state: { lat } }) {
  const { height, chord, cap, disc } = capAndDisc(lat, RADIUS_M);
  return {
    verdict: t("Wherever P is, the cap and the disc have the same area. So Lambert's map keeps areas."),
    surface: t("On the sphere of radius R = {radius}", { radius: km(RADIUS_M) }),
    rows: [
      [t("Height of the cap, h"), km(height)],
      [t("Chord, ρ"), km(chord)],
      [t("Cap, 2πRh"), km2(cap)],
      [t("Disc, πρ²"), km2(disc)],
    ],
    reasons: [
      t(
        "P and the two poles make a right triangle, whose hypotenuse is the diameter 2R. The chord is one of its legs, and h is that leg's projection on the hypotenuse.",
      ),
      "ρ² = 2R · h  ⇒  πρ² = 2πRh",
      t("With the latitude φ, which is negative in the south: ρ = R √(2 (1 + sin φ))."),
      t("This sphere has the same area as the WGS84 ellipsoid."),
    ],
  };
}

/** @type {Figure} */
export const chord = {
  title: t("Lambert's chord"),
  steps: () => STEPS,
  seconds: () => 4,
  draw: drawChord,
  inset,
  results,
};
