/** An ellipsoid's a and f, as people type them. */
import { ellipsoidOf } from "../../geo/ellipsoid.js";
import { readNumber } from "../../web/language.js";
import { AXIS_RANGE, RF_RANGE } from "../query.js";
import { t } from "../words.js";

/** @typedef {{value: number, error?: undefined} | {error: string, value?: undefined}} Typed */

/** @param {{axis: number, rf: number}} state */
export const ownEllipsoid = ({ axis, rf }) => ellipsoidOf(axis, rf ? 1 / rf : 0);

/**
 * @param {string} text In metres, unless it ends in "km".
 * @returns {Typed} In metres.
 */
export function readAxis(text) {
  const [, digits, unit] = /^(.*?)\s*(k?m)?$/is.exec(text.trim()) ?? [];
  const value = /\d/.test(digits) ? readNumber(digits) * (unit?.length === 2 ? 1000 : 1) : Number.NaN;
  if (Number.isNaN(value))
    return { error: t("The radius a must be a number of metres, such as {example}.", { example: 6378137 }) };
  const [least, most] = AXIS_RANGE;
  if (value < least || value > most)
    return { error: t("The radius a must be from {least} m to {most} m.", { least, most }) };
  return { value };
}

/**
 * A flattening has no thousands, so either mark is decimal in both languages: "298.257" and "298,257" are the same.
 * @param {string} text "1/298.257", "1:298.257", "298.257" or "0.00335"; "0" for a sphere.
 * @returns {Typed} 1/f, or 0 for a sphere.
 */
export function readFlattening(text) {
  const [, inverted, digits] =
    /^(1[/:])?(-?(?:\d+[.,]?\d*|[.,]\d+)(?:e-?\d+)?)$/i.exec(text.replace(/\s/g, "").replace("−", "-")) ?? [];
  if (!digits)
    return {
      error: t("Write the flattening f as a fraction or a number, such as 1/298.257 or 0.00335. A sphere has 0."),
    };
  const typed = Number(digits.replace(",", "."));
  if (typed === 0 && !inverted) return { value: 0 };
  const value = inverted || typed > 1 ? typed : Number((1 / typed).toPrecision(12));
  if (value < RF_RANGE[0]) return { error: t("The flattening f must be from 0, a sphere, to 1/2.") };
  if (value > RF_RANGE[1]) return { error: t("So small a flattening f cannot be told from a sphere. Type 0.") };
  return { value };
}
