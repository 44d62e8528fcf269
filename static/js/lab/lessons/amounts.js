/** Areas as a class reads them. */

import { significant } from "../../web/language.js";

/**
 * @param {number} value
 * @param {number} digits
 * @param {"" | "+"} [sign]
 */
export const rounded = (value, digits, sign = "") => significant(Number(value.toPrecision(digits)), digits, { sign });

/** @param {number} m2 */
export const inKm2 = (m2) => `${rounded(m2 / 1e6, 4)}\u00a0km²`;

/** @param {number} m2 To the square metre, or to two digits if it is less than ten. */
export const inM2 = (m2) => `${significant(m2, 2)}\u00a0m²`;
