/** The lab's state. All that the page shows follows from it, and the address holds it. */
import { setAddress } from "../web/navigation.js";
import { config } from "./config.js";
import { stateFormat } from "./query.js";

/** @typedef {import("./query.js").State} State */

// Browsers limit how often an address may change.
const ADDRESS_MS = 250;
const format = stateFormat(
  config.projections.map(({ id }) => id),
  Object.keys(config.scales).map(Number),
);
/** @type {Set<(state: State) => unknown>} */
const listeners = new Set();
let state = format.read(location.search);
let waiting = false;
let addressTimer = 0;

/** The state of `/lab` with no query. */
export const DEFAULTS = format.usual;

/** It is never changed in place, and a member that keeps its value keeps its identity. */
export const current = () => state;

/** What differs from the defaults, with no "?". */
export const query = () => format.write(state);

/** Call the listeners at the next animation frame, as when a shape has arrived. */
export function refresh() {
  if (waiting) return;
  waiting = true;
  requestAnimationFrame(() => {
    waiting = false;
    for (const listener of listeners) listener(state);
  });
}

/**
 * @param {(state: State) => unknown} listener Called at the next frame, and then at most once a frame.
 * @returns {() => void} Ends the subscription.
 */
export function subscribe(listener) {
  listeners.add(listener);
  refresh();
  return () => listeners.delete(listener);
}

function writeAddress() {
  addressTimer = 0;
  setAddress(query() ? `?${query()}` : location.pathname);
}

/** @param {State} next */
function become(next) {
  if (next === state) return;
  state = next;
  refresh();
  clearTimeout(addressTimer);
  addressTimer = setTimeout(writeAddress, ADDRESS_MS);
}

/** @param {{[Name in keyof State]?: unknown}} patch Values or their text. What cannot be read is left as it was. */
export const change = (patch) => become(format.patched(state, patch));

/** @param {string} queryString It replaces the whole state. */
export const open = (queryString) => become(format.patched(state, format.read(queryString)));

// Following a link at once after a change must leave the right address behind for Back.
addEventListener(
  "click",
  ({ target }) => addressTimer && target instanceof Element && target.closest("a") && writeAddress(),
  true,
);
