/** The classes of the maps' colour layer, in a row. */
import { makeSvg } from "../web/dom.js";
import { formatNumber } from "../web/language.js";
import { config } from "./config.js";

/** @param {string} measure "area" or "angle". */
export function legend(measure) {
  const { title, breaks, colours, unit } = config.colours[measure];
  const step = 400 / colours.length;
  return makeSvg(
    "svg",
    { class: "chart", viewBox: "0 0 420 52", role: "img", "aria-label": title },
    makeSvg("text", { x: 210, y: 13, "font-size": 13 }, title),
    ...colours.map((fill, at) =>
      makeSvg("rect", { class: "swatch", x: 10 + at * step, y: 20, width: step, height: 14, fill }),
    ),
    ...breaks.map((value, at) =>
      makeSvg("text", { x: 10 + (at + 1) * step, y: 48, "font-size": 12 }, formatNumber(value) + unit),
    ),
  );
}
