/** Danielsen's strips: each side of a parcel adds the strip between it and the equator, or takes it away. */
import { coverOf } from "../../geo/constructions/cover.js";
import { formatLikePython } from "../../web/language.js";
import { t } from "../words.js";
import { distance } from "./amounts.js";
import * as draw from "./marks.js";
import { GREEN, INK, MAGENTA, MUTED, PAPER, stroke } from "./marks.js";
import { layOut } from "./strips-layout.js";
import { stepsDone } from "./timeline.js";

/** @import { Strip } from "../../geo/constructions/strips.js" */
/** @import { Figure, Subject } from "./figure.js" */
/** @import { Attributes, Frame, Point } from "./marks.js" */
/** @typedef {NonNullable<Subject["parcel"]>} Parcel */
/** @typedef {ReturnType<typeof layOut>} Layout */
/** @typedef {{line: Point[], sense: number}} Walked */

const ADDED = "#8fd0b0";
const TAKEN = "url(#taken-away)";
const MOST_DIVIDERS = 150;
/** Above this many m², areas are in km². */
const LARGE = 1e9;

// Hatching tells what is taken away from what is added with no need for colour.
const HATCHING = draw.mark(
  "pattern",
  { id: "taken-away", width: 8, height: 8, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
  draw.mark("rect", { width: 8, height: 8, fill: "#fbe6f5" }),
  draw.mark("rect", { width: 3, height: 8, fill: MAGENTA }),
);

/** @type {(parcel: Parcel, area: number, sign?: string) => string} */
const amount = ({ trueArea }, area, sign = "") =>
  trueArea > LARGE
    ? `${formatLikePython(area / 1e6, `${sign},.2f`)} km²`
    : `${formatLikePython(area, `${sign},.2f`)} m²`;

/**
 * The strip under way, which already counts in the sum, and how far it has grown.
 * @param {Subject} subject
 */
function moment(subject) {
  const parcel = /** @type {Parcel} */ (subject.parcel);
  const done = stepsDone(subject.state.t, parcel.strips.length);
  const count = Math.ceil(done);
  /** @type {Strip | undefined} */
  const strip = parcel.strips[count - 1];
  return { parcel, count, strip, grown: Math.min(1.6 * (done - count + 1), 1), ended: done === parcel.strips.length };
}

/**
 * @param {Point[]} points
 * @param {number} share
 * @returns {Point[]} The first part of the line.
 */
function partOf(points, share) {
  const reached = share * (points.length - 1);
  const whole = Math.min(Math.floor(reached), points.length - 2);
  const [from, to] = points.slice(whole);
  return [
    ...points.slice(0, whole + 1),
    [draw.mix(from[0], to[0], reached - whole), draw.mix(from[1], to[1], reached - whole)],
  ];
}

/**
 * The equator, the break in scale with what it leaves out, and a bar for the parcel's scale.
 * @param {Frame} frame
 * @param {Layout} layout
 */
function scaleMarks(frame, { equator, gap, bar }) {
  const { width, height, em } = frame;
  const marks = [
    draw.line(
      [
        [0, equator],
        [width, equator],
      ],
      stroke(INK, 3),
    ),
    draw.label(frame, [width, equator + (gap && gap.y < equator ? 0.8 : -0.8) * em], t("Equator"), { anchor: "end" }),
    draw.line(
      [
        [6, height - em],
        [6, height - 0.6 * em],
        [6 + bar.pixels, height - 0.6 * em],
        [6 + bar.pixels, height - em],
      ],
      stroke(INK),
    ),
    draw.label(frame, [14 + bar.pixels, height - 0.75 * em], distance(bar.metres), { anchor: "start", size: 0.85 }),
  ];
  if (!gap) return marks;
  const [upper, lower] = [-1, 1].map((side) =>
    draw
      .spaced(0, width, 2 * Math.ceil(width / 28))
      .map((x, at) => /** @type {Point} */ ([x, gap.y + side * em + (at % 2 ? 4 : -4)])),
  );
  return [
    draw.regions([[...upper, ...[...lower].reverse()]], { fill: PAPER }),
    draw.lines([upper, lower], stroke(MUTED)),
    draw.label(frame, [width / 2, gap.y], t("{length} of each strip left out here", { length: distance(gap.metres) }), {
      size: 0.9,
    }),
    ...marks,
  ];
}

/**
 * What some strips leave added, and what they leave taken away.
 * @param {Layout} layout
 * @param {Walked[]} walked
 * @param {Attributes} added
 * @param {Attributes} taken
 */
function coverMarks({ toScreen }, walked, added, taken) {
  const cover = coverOf(walked);
  return [added, taken].map((look) =>
    draw.regions(
      cover.filter(({ count }) => count > 0 === (look === added)).map(({ corners }) => corners.map(toScreen)),
      look,
    ),
  );
}

/** @param {Strip} strip */
const crossesEquator = ({ line }) => line[0][1] * line[line.length - 1][1] < 0;

/** @param {Strip} strip In degrees. */
const eastwards = ({ line }) => line[line.length - 1][0] - line[0][0];

/**
 * The strip under way, with its sign if it has only one.
 * @param {Frame} frame
 * @param {Layout} layout
 * @param {Strip} strip
 * @param {Walked} walked As far as it has grown.
 */
function currentMarks(frame, layout, strip, walked) {
  const { equator, gap, toScreen } = layout;
  const side = walked.line.map(toScreen);
  const [first, last] = [side[0], side[side.length - 1]];
  const signed = eastwards(strip) !== 0 && !crossesEquator(strip);
  const [sign, tint] = strip.area < 0 ? ["−", MAGENTA] : ["+", GREEN];
  const colour = signed ? tint : INK;
  /** @type {Point} */
  const middle = [(first[0] + last[0]) / 2, ((first[1] + last[1]) / 2 + (gap?.y ?? equator)) / 2];
  return {
    under: [
      ...coverMarks(layout, [walked], { fill: GREEN, opacity: 0.55 }, { fill: TAKEN, opacity: 0.7 }),
      draw.lines(
        [first, last].map((end) => [end, [end[0], equator]]),
        stroke(colour),
      ),
    ],
    over: [
      draw.line(side, stroke(colour, 7)),
      draw.dot(last, colour, 8),
      ...(signed ? [draw.label(frame, middle, sign, { colour, size: 2.2 })] : []),
    ],
  };
}

/** @param {Subject} subject */
function caption(subject) {
  const { parcel, strip, ended } = moment(subject);
  if (!strip) return t("Between each side and the equator lies a strip. Press Play to walk round the parcel.");
  if (ended) return t("Outside the parcel, all that was added has been taken away. What is left is the parcel.");
  if (strip.kind === "pole") return t("This ring goes round a pole, so the whole hemisphere counts as one more strip.");
  const facts = { number: strip.number, ring: strip.ring + 1 };
  const several = parcel.strips[parcel.strips.length - 1].ring > 0;
  const outline = several ? t("Ring {ring}, side {number}", facts) : t("Side {number}", facts);
  const side = strip.kind === "hole" ? t("Ring {ring} (a hole), side {number}", facts) : outline;
  const east = eastwards(strip);
  if (!east) return t("{side} runs along a meridian, so its strip has no width.", { side });
  const way = east > 0 ? t("runs east") : t("runs west");
  if (crossesEquator(strip))
    return t("{side} {way} across the equator: one part of its strip is added, and the other taken away.", {
      side,
      way,
    });
  return strip.area < 0
    ? t("{side} {way}: its strip is taken away.", { side, way })
    : t("{side} {way}: its strip is added.", { side, way });
}

/** @type {Figure["draw"]} */
function drawStrips(frame, subject) {
  const { parcel, count, strip, grown, ended } = moment(subject);
  const layout = layOut(frame, parcel.strips);
  const { lines, equator, toScreen } = layout;
  const walked = layout.drawn.filter(({ index }) => index < count - 1);
  const growing = strip && { line: partOf(lines[count - 1], grown), sense: strip.sense };
  const dividers = lines.length > MOST_DIVIDERS ? [] : lines.map(([start]) => toScreen(start));
  const current = strip && growing && !ended ? currentMarks(frame, layout, strip, growing) : null;
  const sum = amount(parcel, strip?.sum ?? 0);
  const marks = [
    HATCHING,
    ...coverMarks(layout, growing ? [...walked, growing] : [], { fill: ADDED }, { fill: TAKEN }),
    draw.lines(
      dividers.map((corner) => [corner, [corner[0], equator]]),
      { ...stroke(INK, 1), opacity: 0.25 },
    ),
    ...(current?.under ?? []),
    ...scaleMarks(frame, layout),
    draw.lines(layout.outline, stroke(INK, 3)),
    ...(current?.over ?? [draw.dot(toScreen(lines[0][0]), INK, 8)]),
    ...(subject.hidden
      ? []
      : [
          draw.label(frame, [4, 0.8 * frame.em], `${ended ? t("Area") : t("Running sum")}: ${sum}`, {
            anchor: "start",
            size: 1.25,
          }),
        ]),
  ];
  return { marks, caption: caption(subject) };
}

/** @type {NonNullable<Figure["inset"]>} */
function inset(frame, subject) {
  const { width, height, em } = frame;
  const { parcel, count } = moment(subject);
  const sums = [0, ...parcel.strips.map(({ sum }) => sum)];
  const [low, high] = [Math.min, Math.max].map((pick) => sums.reduce((best, sum) => pick(best, sum)));
  /** @type {(sum: number, at: number) => Point} */
  const place = (sum, at) => [
    draw.mix(1.4 * em, width - 8, at / parcel.strips.length),
    draw.mix(height - 10, 10, (sum - low) / (high - low || 1)),
  ];
  const every = Math.ceil(sums.length / width);
  /** @param {number} last */
  const curveTo = (last) =>
    draw.spaced(0, last, Math.ceil(last / every) || 1).map((at) => place(sums[Math.round(at)], at));
  const marks = [
    draw.line([place(0, 0), place(0, parcel.strips.length)], stroke(MUTED, 1.5)),
    draw.label(frame, [0, place(0, 0)[1]], "0", { anchor: "start", size: 0.85 }),
    draw.line(curveTo(parcel.strips.length), stroke(MUTED, 1, "3 4")),
    draw.line(curveTo(count), stroke(INK, 3)),
    draw.dot(place(sums[count], count), INK),
  ];
  return { marks, caption: t("The running sum after each side.") };
}

/** @type {Figure["results"]} */
function results(subject) {
  const { parcel, strip, ended } = moment(subject);
  const { area = 0, added = 0, sum = 0 } = strip ?? {};
  return {
    verdict: ended
      ? t("The strips add up to the true area, with no map at all.")
      : t("Added strips are green, and those taken away are hatched. Where the two meet, they cancel."),
    surface: t("On the WGS84 ellipsoid"),
    rows: [
      [t("This strip"), amount(parcel, area, "+")],
      [t("Added so far"), amount(parcel, added)],
      [t("Taken away so far"), amount(parcel, added - sum)],
      [t("Running sum"), amount(parcel, sum)],
      [t("True area"), amount(parcel, parcel.trueArea)],
    ],
    reasons: [
      t("Each place outside the parcel is added as often as it is taken away. Each place inside is added once more."),
      t(
        "Each side is a geodesic. With its reduced latitude u, its longitude ω on the auxiliary sphere and y = e′ sin u, its strip is:",
      ),
      "(b²/e′) ∫ (y + 2y³/3 − y⁵/15 + 4y⁷/105 − 8y⁹/315 + 64y¹¹/3465) dω",
      t(
        "The signs are chosen so that an outline counts as positive, and a hole as negative. The true area is worked out apart, by Karney's method.",
      ),
    ],
  };
}

/** @type {Figure} */
export const strips = {
  title: t("Danielsen's strips"),
  steps: ({ parcel }) => parcel?.strips.length ?? 1,
  seconds: ({ parcel }) => draw.clamp(1.5 * (parcel?.strips.length ?? 1), 6, 20),
  draw: drawStrips,
  inset,
  results,
};
