/** Asks the server where the fields overlap or leave the boundary. An answer holds only for the shapes it was about. */

import { toGeometry } from "../../geo/shape.js";
import { canEdit, state, watch } from "../../parcels/store.js";
import { fetchJson, isTransient, oneAtATime, RETRY_MS, refusalOf, retryDelay } from "../../web/http.js";
import { onSignal } from "../../web/signal.js";
import { takeTrimmed } from "./edits.js";
import { groupOf } from "./kinds.js";

/** @import { Geometry } from "../../geo/shape.js" */
/** @import { Notice } from "../../web/http.js" */
/** @typedef {{kind: "overlap" | "outside", fields: number[], area_m2: number, geometry: Geometry}} Problem */
/** @typedef {{fields: {counted_m2?: number | null, error?: Notice}[], problems: Problem[]}} Check */

const PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 60_000;

/** @type {Check | null} Null while the sums are unchecked. */
export let check = null;
/** @type {Notice | null} Why the last request failed. */
export let failure = null;

/** @type {unknown[]} All that the answer depends on. A new name or colour asks nothing. */
let shapes = [];
let [timer, failures, sumsAreShown] = [0, 0, false];
/** @type {(() => unknown)[]} */
const listeners = [];

/** @param {() => unknown} listener Called when `check` or `failure` changes. */
export const onCheck = (listener) => listeners.push(listener);

/**
 * @param {Check | null} answer
 * @param {Notice | null} refusal
 */
function publish(answer, refusal) {
  if (answer === check && refusal === failure) return;
  [check, failure] = [answer, refusal];
  for (const listener of listeners) listener();
}

const question = () => ({
  geometry: toGeometry(state.parcel.parts).geometry,
  fields: state.parcel.fields.map(({ kind, geometry }) => ({ kind, geometry })),
});

/** Whether there is a finished boundary to check the fields against. */
export const hasBoundary = () => Boolean(state.measured) && !state.open;

const ask = oneAtATime(async () => {
  const asked = shapes;
  const hasAreas = state.parcel.fields.some((field) => groupOf(field) !== "lines");
  // A class that only watches the map must not ask at each of the teacher's edits.
  if (check || !hasAreas || !hasBoundary() || state.dragged || !(sumsAreShown || canEdit())) return;
  try {
    const answer = await fetchJson("POST", "/_/fields", question());
    failures = 0;
    if (asked === shapes) publish(answer, null);
  } catch (error) {
    const refusal = refusalOf(error);
    if (asked !== shapes) return;
    publish(null, refusal.notice);
    if (isTransient(refusal)) askIn(retryDelay(refusal, Math.min(RETRY_MS * 2 ** failures++, LONGEST_PAUSE_MS)));
  }
});

/** @param {number} ms */
function askIn(ms) {
  clearTimeout(timer);
  timer = setTimeout(ask, ms);
}

/** @param {boolean} shown */
export function showingSums(shown) {
  sumsAreShown = shown;
  if (shown) ask();
}

/**
 * Cut the overlaps and what lies outside from the fields, as one step.
 * @returns {Promise<string[] | null>} The names of those with nothing left. Null if a shape changed meanwhile, and
 *   nothing was trimmed.
 */
export async function trim() {
  const asked = shapes;
  const { fields } = await fetchJson("POST", "/_/fields/trim", question());
  return asked === shapes && canEdit() ? takeTrimmed(fields) : null;
}

watch(
  ({ parcel, open, dragged }) => [parcel.parts, parcel.fields, open, dragged, canEdit()],
  ({ parcel, open }) => {
    const now = [parcel.parts, open, ...parcel.fields.flatMap((field) => [field.geometry, groupOf(field)])];
    if (now.length !== shapes.length || now.some((shape, index) => shape !== shapes[index])) {
      shapes = now;
      publish(null, null);
    }
    askIn(PAUSE_MS);
  },
);
onSignal((present) => present && ask());
