/** A run from t = 0 to 1, in equal steps. */
import { clamp } from "./marks.js";

/**
 * How many steps are done, with the share of the one under way. A link's rounded t still lands on a whole step.
 * @param {number} t
 * @param {number} steps
 */
export function stepsDone(t, steps) {
  const whole = Math.round(t * steps);
  return Math.abs(t * steps - whole) < Math.min(steps / 1999, 0.05) ? whole : t * steps;
}

/**
 * How far each step has gone, from 0 to 1, with a gentle start and end.
 * @param {number} t
 * @param {number} steps
 */
export const eased = (t, steps) =>
  Array.from({ length: steps }, (_, step) => {
    const share = clamp(stepsDone(t, steps) - step, 0, 1);
    return share * share * (3 - 2 * share);
  });

/**
 * The t of the next whole step, or of an earlier one.
 * @param {number} t
 * @param {number} steps
 * @param {number} by Negative to go back.
 */
export const stepped = (t, steps, by) =>
  clamp(((by > 0 ? Math.floor : Math.ceil)(stepsDone(t, steps)) + by) / steps, 0, 1);
