/** The spread of a class's areas, in plain words. */

import { formatLikePython, significant } from "../../web/language.js";
import { t } from "../words.js";

/** @import { Oddity, Spread } from "./spread.js" */
/** @typedef {{m2: number, label: string, decimals: number}} Scale */

/**
 * One metric unit for all the areas on the page, with four digits or more for a usual one.
 * @param {number} usual_m2
 * @returns {Scale}
 */
export function scaleFor(usual_m2) {
  /** @type {[number, string]} */
  const [m2, label] = usual_m2 < 1e5 ? [1, "m²"] : usual_m2 < 1e8 ? [1e4, "ha"] : [1e6, "km²"];
  return { m2, label, decimals: Math.min(2, Math.max(0, 3 - Math.floor(Math.log10(usual_m2 / m2)))) };
}

/**
 * @param {number} m2
 * @param {Scale} scale
 */
export const areaText = (m2, scale = scaleFor(m2)) =>
  `${formatLikePython(m2 / scale.m2, `,.${scale.decimals}f`)}\u00a0${scale.label}`;

/** @type {(m2: number, scale: Scale) => string} */
export const marginText = (m2, scale) => `±\u00a0${areaText(m2, scale)}`;

/**
 * @param {number} share
 * @param {"" | "+"} [sign]
 */
export const percentText = (share, sign = "") => `${formatLikePython(share * 100, `${sign},.1f`)}%`;

/** @param {Oddity} oddity */
export function oddityText(oddity) {
  if (oddity.kind === "far") {
    const { metres } = oddity;
    const distance = metres < 1000 ? `${significant(metres, 2)}\u00a0m` : `${significant(metres / 1000, 2)}\u00a0km`;
    return t("{distance} from the others", { distance });
  }
  if (oddity.ratio > 1) return t("{ratio} times the usual area", { ratio: significant(oddity.ratio, 2) });
  return t("only {share} of the usual area", { share: `${significant(oddity.ratio * 100, 2)}%` });
}

/**
 * @param {Spread} spread
 * @param {Scale} scale
 * @returns {string[]}
 */
export function spreadSentences({ together, figures }, scale) {
  if (!together.length) return [];
  if (!figures) return [t("These drawings are of different places, so their areas have no mean.")];
  const { mean, deviation, least, most, margin, withMargin, within } = figures;
  if (deviation === null) return [t("One drawing so far. It takes two to see a spread.")];
  const sentences = [
    t("The areas run from {least} to {most}. A drawing is typically {deviation} ({share}) from the mean.", {
      least: areaText(least, scale),
      most: areaText(most, scale),
      deviation: areaText(deviation, scale),
      share: percentText(deviation / mean),
    }),
  ];
  if (!margin) return sentences;
  return [
    ...sentences,
    t("Twice that is the class's own margin: {own}, against the site's {stated}.", {
      own: marginText(2 * deviation, scale),
      stated: marginText(margin, scale),
    }),
    t("The site's margin reaches the mean in {within} of {count} drawings; it should in about 19 of 20.", {
      within,
      count: withMargin,
    }),
  ];
}
