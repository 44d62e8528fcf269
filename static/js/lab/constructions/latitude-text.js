/** A latitude as people type it. */
import { t } from "../words.js";

// Such as "-24,5", "24.5° S" or "60N". A latitude has no thousands, so either mark is decimal.
const LATITUDE = /^([+-]?(?:\d+[.,]?\d*|[.,]\d+))[°º]?([NS]?)$/;

/**
 * @param {string} text
 * @returns {import("../stations/ellipsoid-text.js").Typed} In degrees north.
 */
export function readLatitude(text) {
  const [, digits = "NaN", letter] = LATITUDE.exec(text.replace(/\s/g, "").replace("−", "-").toUpperCase()) ?? [];
  const number = Number(digits.replace(",", "."));
  if (!(Math.abs(number) <= 90) || (number < 0 && letter === "N"))
    return { error: t("The latitude must be a number of degrees from −90 to 90, negative in the south.") };
  return { value: letter === "S" ? -Math.abs(number) : number };
}
