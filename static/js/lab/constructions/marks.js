/** A figure as a list of SVG marks, in pixels. Their looks are attributes, so a download needs no style sheet. */

/** @typedef {[x: number, y: number]} Point */
/** @typedef {Record<string, string | number>} Attributes */
/** @typedef {{tag: keyof SVGElementTagNameMap, attributes: Attributes, children: (Mark | string)[]}} Mark */
/** @typedef {{width: number, height: number, em: number}} Frame `em` is the size of its text. */

export const INK = "#1b2733";
export const MUTED = "#55626f";
export const PAPER = "#ffffff";
export const BLUE = "#0067a5";
export const MAGENTA = "#a3126f";
export const GREEN = "#17694a";
export const YELLOW = "#ffc400";
export const SEA = "#cfe3f0";
export const LAND = "#8aa37b";

// A system font's mean letter is about this many ems wide when bold.
const LETTER = 0.6;

/** @type {(tag: Mark["tag"], attributes: Attributes, ...children: (Mark | string)[]) => Mark} */
export const mark = (tag, attributes, ...children) => ({ tag, attributes, children });

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** @type {(from: number, to: number, share: number) => number} */
export const mix = (from, to, share) => from + (to - from) * share;

/** @type {(from: number, to: number, pieces: number) => number[]} Evenly spaced, with both ends. */
export const spaced = (from, to, pieces) => Array.from({ length: pieces + 1 }, (_, at) => mix(from, to, at / pieces));

/** @type {(colour: string, width?: number, dashes?: string) => Attributes} */
export const stroke = (colour, width = 2, dashes = "none") => ({
  stroke: colour,
  "stroke-width": width,
  "stroke-dasharray": dashes,
});

/** @param {Point[]} points */
const through = (points) => points.map(([x, y], at) => `${at ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");

/** @type {(each: Point[][], look: Attributes) => Mark} */
export const lines = (each, look) => mark("path", { d: each.map(through).join(""), fill: "none", ...look });

/** @type {(points: Point[], look: Attributes) => Mark} */
export const line = (points, look) => lines([points], look);

/** @type {(rings: Point[][], look: Attributes) => Mark} */
export const regions = (rings, look) =>
  mark("path", { d: rings.map((ring) => `${through(ring)}Z`).join(""), fill: "none", ...look });

/** @type {(centre: Point, rx: number, ry: number, look: Attributes) => Mark} */
export const ellipse = ([cx, cy], rx, ry, look) => mark("ellipse", { cx, cy, rx, ry, fill: "none", ...look });

/** @type {(centre: Point, colour: string, radius?: number) => Mark} */
export const dot = (centre, colour, radius = 6) => ellipse(centre, radius, radius, { fill: colour, ...stroke(PAPER) });

/** @type {(left: number, top: number, right: number, bottom: number) => Point[]} */
export const box = (left, top, right, bottom) => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

/**
 * Bold text with a white edge, kept inside the frame.
 * @param {Frame} frame
 * @param {Point} at The middle of its height.
 * @param {string} text
 * @param {{colour?: string, anchor?: "start" | "middle" | "end", size?: number}} [look] `size` is in ems.
 */
export function label({ width, height, em }, [x, y], text, { colour = INK, anchor = "middle", size = 1 } = {}) {
  const pixels = Math.min(size * em, (width - 8) / (LETTER * text.length));
  const length = LETTER * pixels * text.length;
  const before = { start: 0, middle: 0.5, end: 1 }[anchor] * length;
  const attributes = {
    x: clamp(x, before + 4, width - 4 - length + before).toFixed(1),
    y: (clamp(y, 0.6 * pixels, height - 0.6 * pixels) + 0.35 * pixels).toFixed(1),
    "text-anchor": anchor,
    "font-size": pixels.toFixed(1),
    "font-weight": 700,
    "paint-order": "stroke",
    fill: colour,
    ...stroke(PAPER, pixels / 4),
  };
  return mark("text", attributes, text);
}

/**
 * The point that can be dragged, with its name clear of the grip round it.
 * @param {Frame} frame
 * @param {Point} at
 * @param {Point} side Where the name goes: 1 or −1 to the right, and downwards.
 */
export function pointP(frame, [x, y], [right, down]) {
  const gap = 24 + 0.6 * frame.em;
  return [
    dot([x, y], MAGENTA, 0.5 * frame.em),
    label(frame, [x + 0.85 * right * gap, y + 0.55 * down * gap], "P", { colour: MAGENTA, size: 1.3 }),
  ];
}

/** The height of a row of a key, in ems. */
export const KEY_ROW = 1.35;

/**
 * Swatches with their words, in the top left corner.
 * @param {Frame} frame
 * @param {[fill: string, text: string][]} rows
 */
export const key = (frame, rows) =>
  rows.flatMap(([fill, text], row) => {
    const [half, y] = [0.45 * frame.em, (row + 0.55) * KEY_ROW * frame.em];
    return [
      regions([box(4, y - half, 4 + 2 * half, y + half)], { fill, ...stroke(INK, 1) }),
      label(frame, [10 + 2 * half, y], text, {
        anchor: "start",
        size: Math.min(1, (frame.width - 16 - 2 * half) / (LETTER * frame.em * text.length)),
      }),
    ];
  });
