/** The sports grounds that a yard is compared with, and the figure that lays them under it. */

import { formatNumber } from "../../web/language.js";
import { t } from "../words.js";
import { figure, label, lines, outline, WIDTH } from "./drawing.js";

/** @import { Spot } from "./drawing.js" */
/** @typedef {{x: number, y: number}[]} Ring In metres east and north. */

/** From the smallest, in metres. The lesson's choices are the ranges that they part. */
export const GROUNDS = [
  { length: 18, width: 9, name: t("Volleyball") },
  { length: 40, width: 20, name: t("Futsal") },
  { length: 105, width: 68, name: t("Football") },
].map((ground) => ({ ...ground, areaM2: ground.length * ground.width }));

/** @param {number} areaM2 The choice that is right for a yard of this area. */
export const choiceFor = (areaM2) => GROUNDS.filter((ground) => ground.areaM2 <= areaM2).length;

const HEIGHT = 400;
const [LEAST_WIDE, LEAST_HIGH] = [120, 80];
/** Under this many pixels a metre, the small courts' names would run together. */
const NAMED_SCALE = 2;

/** @type {(points: Ring, axis: "x" | "y") => number[]} */
const rangeOf = (points, axis) =>
  points.reduce(
    ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
    [Infinity, -Infinity],
  );

/**
 * All to one scale, from one corner, on squares to count.
 * @param {Ring[]} [yard]
 * @param {Ring[]} [others] Other drawings of it, on the same plane.
 */
export function groundsFigure(yard = [], others = []) {
  const points = yard.length ? [...yard, ...others].flat() : [{ x: 0, y: 0 }];
  const [[west, east], [south, north]] = [rangeOf(points, "x"), rangeOf(points, "y")];
  const scale = Math.min(
    WIDTH / Math.max(LEAST_WIDE, 1.1 * (east - west)),
    HEIGHT / Math.max(LEAST_HIGH, 1.1 * (north - south)),
  );
  const square = 10 ** Math.ceil(Math.log10(15 / scale));
  /** @type {(x: number, y: number) => Spot} */
  const spot = (x, y) => [1 + x * scale, HEIGHT - 1 - y * scale];
  /** @param {Ring} ring */
  const placed = (ring) => ring.map(({ x, y }) => spot(x - west, y - south));
  const [wide, high] = [WIDTH / scale, HEIGHT / scale];
  const steps = Array.from({ length: Math.ceil(wide / square) }, (_, step) => step * square);
  const grid = [
    ...steps.map((x) => [spot(x, 0), spot(x, high)]),
    ...steps.filter((y) => y < high).map((y) => [spot(0, y), spot(wide, y)]),
  ];
  const largestFirst = [...GROUNDS].reverse();
  const names = largestFirst.slice(0, scale < NAMED_SCALE ? 1 : undefined).map(({ length, width, name }) => {
    const [x, y] = spot(0, width);
    return label(`${name}: ${length} × ${width} m`, [x + 4, y - 5], "start");
  });
  return figure(t("Three sports grounds, on squares of {side} m", { side: square }), HEIGHT + 26, [
    ...largestFirst.map(({ length, width }) =>
      outline("ground", [spot(0, 0), spot(length, 0), spot(length, width), spot(0, width)]),
    ),
    lines("grid", ...grid),
    ...(yard.length ? [outline("marked yard", ...yard.map(placed))] : []),
    ...others.map((ring) => outline("other", placed(ring))),
    ...names,
    label(
      t("Each square is {side} m by {side} m: {area} m².", { side: square, area: formatNumber(square ** 2) }),
      [1, HEIGHT + 20],
      "start",
    ),
  ]);
}
