/** The parcels whose edit keys this browser holds. */
import { recall, remember } from "../web/storage.js";

/**
 * @typedef {Record<string, {key: string, name: string, next?: string, urged?: boolean}>} Keyring By parcel id. `next` is
 *   a new key not yet confirmed, and `urged` says that the user was asked to send themselves the edit link.
 */

/** Whether the last change to it will outlast the page. */
export let keyringIsKept = true;

/** @type {Set<string>} The parcels whose keys came on this page, until `keys/safekeeping.js` has seen to them. */
export const newlyKeyed = new Set();
/** @type {(() => unknown)[]} */
const listeners = [];

/** @param {() => unknown} listener */
export const onNewKey = (listener) => listeners.push(listener);

export const newKey = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(20)), (byte) => byte.toString(16).padStart(2, "0")).join("");

/** @returns {Keyring} */
export const keyring = () => recall("keyring", { format: 1, parcels: {} }).parcels;

/** @param {Keyring} parcels */
export function writeKeyring(parcels) {
  keyringIsKept = remember("keyring", { format: 1, parcels });
}

/**
 * @param {string} id
 * @param {Keyring[string]} entry
 */
export function keepKey(id, entry) {
  const before = keyring();
  writeKeyring({ ...before, [id]: entry });
  if (before[id]?.key === entry.key) return;
  newlyKeyed.add(id);
  for (const listener of listeners) listener();
}
