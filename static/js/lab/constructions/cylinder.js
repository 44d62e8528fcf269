/** Archimedes' projection: two slices of the globe go out to the cylinder, which slides off and unrolls. */
import { onSheet, sliceAt, THICKNESS } from "../../geo/constructions/cylinder.js";
import { DEGREE } from "../../geo/ellipsoid.js";
import { formatLikePython } from "../../web/language.js";
import { t } from "../words.js";
import { degrees, km, km2 } from "./amounts.js";
import { ball, cameraOn, geography, onto, parallel, patch, RADIUS_M, SLANT, sphereSeenBy } from "./globe.js";
import * as draw from "./marks.js";
import { BLUE, clamp, INK, MAGENTA, mix, stroke, YELLOW } from "./marks.js";
import { eased, stepsDone } from "./timeline.js";

/** @import { Figure } from "./figure.js" */
/** @import { Surface } from "./globe.js" */
/** @import { Frame, Point } from "./marks.js" */
/** @typedef {ReturnType<typeof sliceAt> & {name: string, fill: string}} Slice */

const STEPS = 3;
/** How far the cylinder slides, in radii. */
const DROP = 2.3;

/** @type {(lat: number) => Slice[]} */
const slicesAt = (lat) => [
  { name: "A", fill: MAGENTA, ...sliceAt(lat, RADIUS_M) },
  { name: "B", fill: YELLOW, ...sliceAt(0, RADIUS_M) },
];

/**
 * @param {Surface} surface
 * @param {Slice[]} slices
 * @param {number} west
 * @param {number} east
 * @param {number} opacity
 */
const bands = (surface, slices, west, east, opacity) =>
  [...slices]
    .reverse()
    .map(({ south, north, fill }) =>
      draw.regions([patch(surface, west, east, south, north)], { fill, opacity, ...stroke(INK, 1) }),
    );

/**
 * The cylinder's far side and its near side, for the globe to go between.
 * @param {Surface} surface
 * @param {Slice[]} slices
 * @param {Point[][]} land
 * @param {number} unrolled
 */
function sheet(surface, slices, land, unrolled) {
  const reach = Math.min(90 / (1 - unrolled), 180);
  const wings =
    reach < 180
      ? [
          [-180, -reach],
          [reach, 180],
        ]
      : [];
  const far = wings.flatMap(([west, east]) => [
    draw.regions([patch(surface, west, east)], { fill: "#e6eef4", ...stroke(BLUE, 1.5) }),
    ...bands(surface, slices, west, east, 0.3),
  ]);
  const face = [patch(surface, -reach, reach)];
  const near = [
    draw.regions(face, { fill: draw.SEA }),
    ...geography(surface, land, reach),
    ...bands(surface, slices, -reach, reach, 0.75),
    draw.regions(face, stroke(BLUE, 3)),
  ];
  return { far, near };
}

/**
 * Where the globe is. It makes room as the cylinder slides off, and more as that unrolls.
 * @param {Frame} frame
 * @param {number} slid
 * @param {number} unrolled
 */
function placeGlobe({ width, height, em }, slid, unrolled) {
  const top = 2.8 * em;
  const [above, below] = [mix(1.05 + SLANT, 1.08, slid), 1.05 + SLANT + DROP * slid];
  const across = mix(2.9, 2 * Math.PI + 0.1, Math.min(1.5 * unrolled, 1));
  const radius = Math.max(Math.min(width / across, (height - top) / (above + below)), 1);
  /** @type {Point} */
  const centre = [width / 2, (top + height - radius * (below - above)) / 2];
  return { centre, radius };
}

/** @param {number} done */
const caption = (done) =>
  [
    t("Two slices of the globe, A and B, are equally thick. Drag P to move slice A."),
    t("Each point moves straight out from the axis to the cylinder, and keeps its height."),
    t("The cylinder slides off the globe."),
    done < STEPS
      ? t("The cylinder is cut open and unrolled.")
      : t("Unrolled, the cylinder is a map. Each slice has become a band."),
  ][Math.ceil(done)];

/**
 * Each slice's letter. That of A stands further out where the two would collide.
 * @param {Frame} frame
 * @param {Slice[]} slices
 * @param {(z: number) => Point} placeAt
 * @param {number} way The side to which A gives way.
 */
function letters(frame, slices, placeAt, way) {
  const [first, second] = slices.map(({ south }) => placeAt(Math.sin(south * DEGREE) + THICKNESS / 2));
  if (Math.abs(first[1] - second[1]) < 1.2 * frame.em) first[0] += way * 1.2 * frame.em;
  return [draw.label(frame, first, "A", { colour: MAGENTA, size: 1.3 }), draw.label(frame, second, "B", { size: 1.3 })];
}

/** @type {Figure["draw"]} */
function drawCylinder(frame, { state: { lat, t: time }, hidden, land }) {
  const { em } = frame;
  const [pushed, slid, unrolled] = eased(time, STEPS);
  const { centre, radius } = placeGlobe(frame, slid, unrolled);
  const [camera, lowered] = [0, DROP * slid].map((drop) => cameraOn([centre[0], centre[1] + drop * radius], radius));
  const sphere = sphereSeenBy(camera);
  /** @type {Surface} */
  const surface = (lon, each) => lowered(...onSheet(lon, each, pushed, unrolled));
  /** @type {Surface} */
  const sleeve = (lon, each) => camera(...onSheet(lon, each, 1, 0));
  const slices = slicesAt(lat);
  const { far, near } = pushed ? sheet(surface, slices, land, unrolled) : { far: [], near: [] };
  const [point, image, onAxis] = [sphere(90, lat), surface(90, lat), camera(0, 0, Math.sin(lat * DEGREE))];
  const guides = [
    draw.lines([patch(sleeve, -90, 90), onto(sleeve, parallel(90, 90, 270))], stroke(BLUE, 2, "6 6")),
    draw.line([camera(0, 0, -1.2), camera(0, 0, 1.2)], stroke(INK, 2, "10 5 2 5")),
    draw.line([onAxis, sleeve(90, lat)], stroke(INK, 3)),
  ];
  /** @param {Slice} slice */
  const told = ({ name, zone, band }) => {
    if (hidden) return t("Slice {name}: {length} thick", { name, length: km(THICKNESS * RADIUS_M) });
    if (unrolled < 1) return t("{name} on the sphere: {area}", { name, area: km2(zone) });
    return t("{name}: sphere {zone}, map {band}", { name, zone: km2(zone), band: km2(band) });
  };
  const marks = [
    ...far,
    ...ball(centre, radius, land),
    ...bands(sphere, slices, 90, 270, 0.2),
    ...bands(sphere, slices, -90, 90, 0.75),
    draw.mark("g", { opacity: mix(0.75, 1, slid) }, ...near),
    draw.mark("g", { opacity: clamp(1 - 3 * slid, 0, 1) }, ...guides),
    ...letters(frame, slices, (z) => [centre[0] - radius - 0.9 * em, centre[1] - radius * z], -1),
    ...(unrolled === 1 ? letters(frame, slices, (z) => lowered(-2.6, -1, z), 1) : []),
    draw.dot(image, BLUE, 8),
    ...draw.pointP(frame, point, [slid < 0.5 ? -1 : 1, lat > 0 ? 1 : -1]),
    ...(pushed === 1 ? [draw.label(frame, [image[0] + 1.2 * em, image[1]], "Q", { colour: BLUE, size: 1.3 })] : []),
    ...draw.key(
      frame,
      slices.map((slice) => [slice.fill, told(slice)]),
    ),
  ];
  /** @param {Point} at */
  const latitudeAt = ([x, y]) => Math.atan2(centre[1] - y, Math.abs(x - centre[0])) / DEGREE;
  return { marks, caption: caption(stepsDone(time, STEPS)), handle: { at: point, latitudeAt } };
}

/** @type {Figure["results"]} */
function results({ state: { lat } }) {
  const slices = slicesAt(lat);
  /** @type {(name: string, value: (slice: Slice) => string) => string[]} */
  const row = (name, value) => [name, ...slices.map(value)];
  return {
    verdict: t(
      "Slices of equal thickness have equal areas, on the sphere and on the map. Nearer a pole, a slice is shorter round but wider.",
    ),
    surface: t("On the sphere of radius R = {radius}", { radius: km(RADIUS_M) }),
    columns: ["A", "B"],
    rows: [
      row(t("From latitude"), ({ south }) => degrees(south)),
      row(t("To latitude"), ({ north }) => degrees(north)),
      row(t("Mean way round"), ({ meanLength }) => km(meanLength)),
      row(t("Ground width"), ({ width }) => km(width)),
      row(t("Sphere, km²"), ({ zone }) => formatLikePython(zone / 1e6, ",.0f")),
      row(t("Map, km²"), ({ band }) => formatLikePython(band / 1e6, ",.0f")),
    ],
    reasons: [
      t(
        "At latitude φ, the cylinder stretches the parallel by 1/cos φ and squeezes the meridian by cos φ. The two cancel.",
      ),
      t("So a slice of thickness h has the area of a rectangle, as long as the equator and h high:"),
      `2πR · h = ${km(slices[0].bandLength)} × ${km(slices[0].bandHeight)}`,
      t("This sphere has the same area as the WGS84 ellipsoid."),
    ],
  };
}

/** @type {Figure} */
export const cylinder = {
  title: t("Archimedes' cylinder"),
  steps: () => STEPS,
  seconds: () => 9,
  draw: drawCylinder,
  results,
};
