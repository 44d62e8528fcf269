/** World maps of the authalic sphere that keep areas and have straight parallels. Chapters are those of Snyder 1987. */

import { authalic, AUTHALIC_RADIUS as R } from "./latitudes.js";

/** @import { Formula } from "./formulas.js" */

/** @param {number} phi Gives 1 − sin |β|, which keeps its digits near a pole. */
const cap = (phi) => 2 * Math.sin(Math.PI / 4 - Math.abs(authalic(phi)) / 2) ** 2;

/** @type {Formula} Chapter 31. It solves 2θ + sin 2θ = π sin β for u = π − 2θ, in which Newton's method stays quick. */
export function mollweide(lambda, phi) {
  const target = Math.PI * cap(phi);
  let u = Math.cbrt(6 * target);
  for (let step = 0; step < 5; step++) u -= (u - Math.sin(u) - target) / Math.max(1 - Math.cos(u), 1e-12);
  const height = Math.SQRT2 * R;
  return [((2 * height * lambda) / Math.PI) * Math.sin(u / 2), height * Math.sign(phi) * Math.cos(u / 2)];
}

/** @type {Formula} Chapter 32. It solves θ + sin θ cos θ + 2 sin θ = (2 + π/2) sin β for v = π/2 − θ. */
export function eckertIV(lambda, phi) {
  const target = (2 + Math.PI / 2) * cap(phi);
  let v = Math.sqrt(target);
  for (let step = 0; step < 6; step++) {
    const sin = Math.sin(v);
    const cos = Math.cos(v);
    v -= (v - sin * cos + (2 * sin * sin) / (1 + cos) - target) / Math.max(2 * sin * (1 + sin), 1e-12);
  }
  const height = 2 * Math.sqrt(Math.PI / (4 + Math.PI)) * R;
  return [((height * lambda) / Math.PI) * (1 + Math.sin(v)), height * Math.sign(phi) * Math.cos(v)];
}

const [A1, A2, A3, A4] = [1.340264, -0.081106, 0.000893, 0.003796];
const SIN_AT_POLE = Math.sqrt(3) / 2;

/** @type {Formula} Šavrič, Patterson and Jenny 2019. */
export function equalEarth(lambda, phi) {
  const theta = Math.asin(SIN_AT_POLE * Math.sin(authalic(phi)));
  const square = theta * theta;
  const sixth = square * square * square;
  const slope = A1 + 3 * A2 * square + sixth * (7 * A3 + 9 * A4 * square);
  return [
    (R * lambda * Math.cos(theta)) / (SIN_AT_POLE * slope),
    R * theta * (A1 + A2 * square + sixth * (A3 + A4 * square)),
  ];
}
