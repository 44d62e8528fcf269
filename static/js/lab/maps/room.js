/** The room in a map's box, given out so that no label or handle covers another. */
import { boxAround, clamp, overlap } from "./planar.js";

/** @import { Box, XY } from "./planar.js" */
/** @typedef {ReturnType<typeof roomIn>} Room */

/**
 * @param {XY} size
 * @param {Box[]} reserved
 */
export function roomIn(size, reserved) {
  const taken = [...reserved];
  /** @type {(box: Box, others: Box[]) => number} */
  const covered = (box, others) => others.reduce((sum, other) => sum + overlap(box, other), 0);
  return {
    /** @param {Box} box */
    reserve: (box) => void taken.push(box),
    /** @param {Box} box It is taken only if it is all free. */
    claim(box) {
      const free =
        box.left >= 0 && box.top >= 0 && box.right <= size[0] && box.bottom <= size[1] && !covered(box, taken);
      if (free) taken.push(box);
      return free;
    },
    /**
     * For what must be shown: take the first of the places that cover least.
     * @param {XY[]} middles Each is first moved into the box.
     * @param {{width: number, height: number}} thing
     * @param {Box[]} [shunned] What it had better not cover either.
     */
    claimBest(middles, { width, height }, shunned = []) {
      const choices = middles.map(([x, y]) => {
        /** @type {XY} */
        const middle = [clamp(x, width / 2, size[0] - width / 2), clamp(y, height / 2, size[1] - height / 2)];
        const box = boxAround(middle, width, height);
        return { middle, box, cost: 100 * covered(box, taken) + covered(box, shunned) };
      });
      const best = choices.reduce((best, each) => (each.cost < best.cost - 1 ? each : best));
      taken.push(best.box);
      return best.middle;
    },
  };
}
