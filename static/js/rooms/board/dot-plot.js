/** The areas as dots on a line, stacked where they would touch, with the mean and the site's margin around it. */

import { makeSvg } from "../../web/dom.js";
import { formatNumber } from "../../web/language.js";
import { t } from "../words.js";

/** @import { Scale } from "./sentences.js" */
/** @import { Drawing, Figures } from "./spread.js" */

const [SIDE, TOP, BASE, HEIGHT] = [30, 24, 108, 134];
const LARGEST_DOT = 14;

/**
 * Round numbers between two values, a few of them.
 * @param {number} from
 * @param {number} to
 */
export function ticksBetween(from, to) {
  const rough = (to - from) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
}

/**
 * @param {number[]} xs
 * @param {number} size A dot's.
 * @returns {number[]} For each, the lowest row in which it touches no other.
 */
export function stack(xs, size) {
  /** @type {number[]} Where each row's last dot is. */
  const ends = [];
  const rows = xs.map(() => 0);
  for (const index of [...xs.keys()].sort((a, b) => xs[a] - xs[b])) {
    const free = ends.findIndex((end) => xs[index] - end >= size);
    rows[index] = free < 0 ? ends.length : free;
    ends[rows[index]] = xs[index];
  }
  return rows;
}

/**
 * @param {Drawing[]} drawings
 * @param {Figures} figures
 * @param {{scale: Scale, width: number, chosen: string, choose: (id: string) => unknown}} options
 */
export function dotPlot(drawings, { mean, least, most, margin }, { scale, width, chosen, choose }) {
  const reach = 1.08 * Math.max(most - mean, mean - least, margin ?? 0, mean / 1000);
  const [from, to] = [Math.max(0, mean - reach), mean + reach];
  const xOf = (/** @type {number} */ m2) => SIDE + ((Math.max(from, m2) - from) / (to - from)) * (width - 2 * SIDE);
  const label = t("Each drawing's area as a dot, around the mean. The table has the numbers.");
  const plot = makeSvg("svg", {
    class: "dot-plot",
    viewBox: `0 0 ${width} ${HEIGHT}`,
    role: "img",
    "aria-label": label,
  });
  if (margin) {
    const [left, right] = [xOf(mean - margin), xOf(mean + margin)];
    plot.append(makeSvg("rect", { class: "band", x: left, y: TOP, width: right - left, height: BASE - TOP }));
  }
  plot.append(
    makeSvg("path", { class: "axis", d: `M0 ${BASE}H${width}` }),
    makeSvg("path", { class: "mean", d: `M${xOf(mean)} ${TOP - 4}V${BASE}` }),
    makeSvg("text", { x: xOf(mean), y: TOP - 9 }, margin ? t("mean, and the site's margin") : t("mean")),
  );
  const ticks = ticksBetween(from / scale.m2, to / scale.m2);
  for (const tick of ticks) {
    const x = xOf(tick * scale.m2);
    const text = formatNumber(tick) + (tick === ticks.at(-1) ? ` ${scale.label}` : "");
    plot.append(makeSvg("path", { class: "axis", d: `M${x} ${BASE}v5` }), makeSvg("text", { x, y: BASE + 20 }, text));
  }
  const xs = drawings.map(({ area_m2 }) => xOf(area_m2));
  const size = drawings.length > 60 ? LARGEST_DOT / 2 : LARGEST_DOT;
  const rows = stack(xs, size);
  const rise = Math.min(size, (BASE - TOP - size) / Math.max(1, ...rows));
  drawings.forEach(({ id, name }, index) => {
    const place = { cx: xs[index], cy: BASE - size / 2 - 1 - rows[index] * rise, r: size / 2 };
    const dot = makeSvg("circle", { class: id === chosen ? "chosen" : "", ...place }, makeSvg("title", {}, name));
    dot.onclick = () => choose(id);
    plot.append(dot);
  });
  return plot;
}
