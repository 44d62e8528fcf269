/** A shape too small to see is drawn larger than life. */

const LEAST_SIZE_M = 200_000;
const ENLARGED_M = 2_000_000;

/**
 * How many times larger than life a shape is drawn, to one digit. Zooming in makes up for some or all of it.
 * @param {{sizeM: number}} shape
 * @param {number} [zoom]
 */
export function enlargement({ sizeM }, zoom = 1) {
  const size = sizeM * zoom;
  return size >= LEAST_SIZE_M || !(size > 0) ? 1 : Number((ENLARGED_M / size).toPrecision(1));
}
