/** Gauss–Legendre quadrature, with three points to each piece of an interval. */

const OFFSET = Math.sqrt(3 / 5) / 2;

/**
 * The mean of a smooth function between two values, which may be equal.
 * @param {(x: number) => number} of
 * @param {number} from
 * @param {number} to
 * @param {number} longest The most that one piece may span.
 */
export function mean(of, from, to, longest) {
  const pieces = Math.ceil(Math.abs(to - from) / longest) || 1;
  const step = (to - from) / pieces;
  let sum = 0;
  for (let piece = 0; piece < pieces; piece++) {
    const middle = from + (piece + 0.5) * step;
    sum += 5 * of(middle - OFFSET * step) + 8 * of(middle) + 5 * of(middle + OFFSET * step);
  }
  return sum / (18 * pieces);
}
