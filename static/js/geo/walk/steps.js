/** Whether a fix follows from those before it, for someone on foot, on a horse or in a pickup. */

import { DEGREE, WGS84 } from "../ellipsoid.js";
import { besideLongitude } from "../longitude.js";
import { distanceTo } from "../validity/plane.js";

/** @import { Point } from "../validity/plane.js" */
/** @import { Fix, Position } from "./fixes.js" */

const HERE = { x: 0, y: 0 };
// Fixes a second apart scatter by less than this, however good they claim to be.
const LEAST_JUMP_M = 10;
const MOST_ACCELERATION_M_S2 = 4;
const MOST_SPEED_M_S = 35;
// Over less time, the scatter hides the speed.
const SPEED_OVER_MS = 3000;
const FIXES_FOR_SPEED = 30;
const HIDDEN_JUMP_MS = 15_000;

/**
 * Metres east and north from one position to another that is near it.
 * @param {Position} from
 * @param {Position} to
 * @returns {Point}
 */
function stepBetween(from, to) {
  const lat = ((from.lat + to.lat) / 2) * DEGREE;
  const w2 = 1 - WGS84.e2 * Math.sin(lat) ** 2;
  const degree_m = (WGS84.a / Math.sqrt(w2)) * DEGREE;
  return {
    x: (besideLongitude(to.lon, from.lon) - from.lon) * degree_m * Math.cos(lat),
    y: ((to.lat - from.lat) * degree_m * (1 - WGS84.e2)) / w2,
  };
}

/** @param {Point} step */
export const sizeOf = ({ x, y }) => Math.hypot(x, y);

/**
 * @param {Position} from
 * @param {Position} to
 */
export const metresBetween = (from, to) => sizeOf(stepBetween(from, to));

/**
 * @param {Fix} from
 * @param {Fix} to
 */
export const scatterOf = (from, to) => Math.max(LEAST_JUMP_M, from.accuracy, to.accuracy);

/**
 * The step from the last fix that its speed and heading would give by some time.
 * @param {Fix[]} fixes
 * @param {number} time
 * @returns {Point}
 */
function expectedStep(fixes, time) {
  const last = fixes[fixes.length - 1];
  let index = fixes.length - 1;
  while (index && last.time - fixes[index].time < SPEED_OVER_MS) index--;
  if (fixes[index] === last) return HERE;
  const { x, y } = stepBetween(fixes[index], last);
  const scale = (time - last.time) / (last.time - fixes[index].time);
  return { x: x * scale, y: y * scale };
}

/**
 * How far a fix lies from where it was expected.
 * @param {Fix[]} fixes
 * @param {Fix} fix
 * @returns {Point}
 */
export function surpriseOf(fixes, fix) {
  const [step, expected] = [stepBetween(fixes[fixes.length - 1], fix), expectedStep(fixes, fix.time)];
  return { x: step.x - expected.x, y: step.y - expected.y };
}

/**
 * How far a fix lies from the way straight on, beyond the scatter. The user may have stopped anywhere on that way.
 * @param {Fix[]} fixes
 * @param {Fix} fix
 */
export function offCourse(fixes, fix) {
  const last = fixes[fixes.length - 1];
  return distanceTo({ a: HERE, b: expectedStep(fixes, fix.time) }, stepBetween(last, fix)) - scatterOf(last, fix);
}

/**
 * Whether turning or speeding up explains a fix.
 * @param {Fix[]} fixes
 * @param {Fix} fix
 */
export function follows(fixes, fix) {
  const seconds = (fix.time - fixes[fixes.length - 1].time) / 1000;
  return offCourse(fixes, fix) <= (MOST_ACCELERATION_M_S2 * seconds ** 2) / 2;
}

/**
 * A jump that begins while fixes are lost passes for a turn. It shows when it ends, with a fix that is on the old course.
 * @param {Fix[]} fixes
 * @param {Fix} fix One that does not follow them.
 * @returns {number} The place of that jump's first fix, or 0 if there was none.
 */
export function hiddenJump(fixes, fix) {
  for (let first = fixes.length - 1; first > 0 && fix.time - fixes[first].time <= HIDDEN_JUMP_MS; first--) {
    const before = fixes.slice(Math.max(0, first - FIXES_FOR_SPEED), first);
    if (offCourse(before, fixes[first]) > 0 && offCourse(before, fix) <= 0) return first;
  }
  return 0;
}

/**
 * Whether anyone could have got there in the time.
 * @param {Fix} from
 * @param {Fix} to
 */
export const isReachable = (from, to) =>
  metresBetween(from, to) <= scatterOf(from, to) + (MOST_SPEED_M_S * (to.time - from.time)) / 1000;
