/** The teacher's places come ten times a second. These are the frames between two of them. */

/** The members of the lab's address that a hand drags. */
const DRAGGED = ["centre", "at", "look", "more", "turn", "zoom", "t"];
const NUMBER = /-?\d+(?:\.\d+)?/g;
/** In `more`, each shape starts with its id, which may be digits: "142,10,20,0;BR". */
const SHAPE_ID = /(?:^|;)[^,;]*/g;
/** A longer step is a jump, or an angle that has gone round. */
const LONGEST_STEP = 90;

/**
 * @param {string} from
 * @param {string} to
 * @returns {((share: number) => string) | null}
 */
function glideValue(from, to) {
  if (from.replace(NUMBER, "#") !== to.replace(NUMBER, "#")) return null;
  const starts = (from.match(NUMBER) ?? []).map(Number);
  const steps = (to.match(NUMBER) ?? []).map((end, index) => Number(end) - starts[index]);
  if (steps.some((step) => Math.abs(step) > LONGEST_STEP)) return null;
  return (share) => {
    let index = 0;
    return to.replace(NUMBER, (end) => {
      const [start, step] = [starts[index], steps[index++]];
      return step ? (start + share * step).toFixed(4) : end;
    });
  };
}

/**
 * @param {string} from A query of the lab.
 * @param {string} to
 * @returns {((share: number) => string) | null} The query part of the way. Null unless all that differs is a drag.
 */
export function glide(from, to) {
  const [before, after] = [new URLSearchParams(from), new URLSearchParams(to)];
  /** @type {[string, (share: number) => string][]} */
  const moving = [];
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    if (before.get(name) === after.get(name)) continue;
    const [start, end] = [before.get(name) ?? "", after.get(name) ?? ""];
    if (name === "more" && String(start.match(SHAPE_ID)) !== String(end.match(SHAPE_ID))) return null;
    const value = DRAGGED.includes(name) && glideValue(start, end);
    if (!value) return null;
    moving.push([name, value]);
  }
  return (share) => {
    for (const [name, value] of moving) after.set(name, value(share));
    return String(after);
  };
}
