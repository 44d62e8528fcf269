/**
 * Robinson's projection (Robinson 1974; Snyder 1990). He gave a table for every fifth degree, and no rule between its
 * rows. As areacore does, we take natural cubic splines from pole to pole, on a sphere of the equator's radius.
 */

import { DEGREE, WGS84 } from "../ellipsoid.js";

const LENGTHS = [
  1, 0.9986, 0.9954, 0.99, 0.9822, 0.973, 0.96, 0.9427, 0.9216, 0.8962, 0.8679, 0.835, 0.7986, 0.7597, 0.7186, 0.6732,
  0.6213, 0.5722, 0.5322,
];
const HEIGHTS = [
  // biome-ignore lint/suspicious/noApproximativeNumericConstant: 0.434 is from the table, not log e.
  0, 0.062, 0.124, 0.186, 0.248, 0.31, 0.372, 0.434, 0.4958, 0.5571, 0.6176, 0.6769, 0.7346, 0.7903, 0.8435, 0.8936,
  0.9394, 0.9761, 1,
];

/**
 * @param {number[]} northern
 * @param {number} mirror What a northern value is multiplied by in the south.
 */
function spline(northern, mirror) {
  const southern = northern.slice(1).map((value) => mirror * value);
  const values = [...southern.reverse(), ...northern];
  const bends = values.map(() => 0);
  // Each of Gauss and Seidel's sweeps leaves at most a third of the error.
  for (let sweep = 0; sweep < 40; sweep++)
    for (let row = 1; row < values.length - 1; row++)
      bends[row] = (values[row - 1] - 2 * values[row] + values[row + 1] - bends[row - 1] - bends[row + 1]) / 4;
  /** @param {number} phi */
  return (phi) => {
    const rows = (phi / DEGREE + 90) / 5;
    const row = Math.max(0, Math.min(Math.floor(rows), values.length - 2));
    const after = rows - row;
    const before = 1 - after;
    return (
      before * (values[row] + (before * before - 1) * bends[row]) +
      after * (values[row + 1] + (after * after - 1) * bends[row + 1])
    );
  };
}

const [length, height] = [spline(LENGTHS, 1), spline(HEIGHTS, -1)];

/** @type {import("./formulas.js").Formula} */
export const robinson = (lambda, phi) => [0.8487 * WGS84.a * length(phi) * lambda, 1.3523 * WGS84.a * height(phi)];
