/** Numbers as the constructions write them. */
import { formatLikePython, significant } from "../../web/language.js";

/** @param {number} metres */
export const km = (metres) => `${formatLikePython(metres / 1000, ",.0f")} km`;

/** @param {number} area In m². */
export const km2 = (area) => `${formatLikePython(area / 1e6, ",.0f")} km²`;

/** @param {number} metres */
export const distance = (metres) => (metres < 1000 ? `${formatLikePython(metres, ",.3g")} m` : km(metres));

/** @param {number} area In m², from that of a toy globe to that of a planet. */
export const anyArea = (area) => (area < 1e9 ? `${significant(area, 6)} m²` : `${significant(area / 1e6, 6)} km²`);

/** @param {number} angle In degrees. */
export const degrees = (angle) => `${formatLikePython(angle, ".1f").replace(/[.,]0$/, "")}°`;

/**
 * Degrees, minutes and tenths of a second.
 * @param {number} angle
 */
export function sexagesimal(angle) {
  const tenths = Math.round(Math.abs(angle) * 36_000);
  const minutes = String(Math.floor(tenths / 600) % 60).padStart(2, "0");
  const seconds = formatLikePython((tenths % 600) / 10, ".1f").padStart(4, "0");
  return `${angle < 0 && tenths ? "−" : ""}${Math.floor(tenths / 36_000)}°${minutes}′${seconds}″`;
}
