/** What follows when this browser gets a key, by any way: a spare copy, lasting storage, and a warning if either fails. */
import { keyring, keyringIsKept, newlyKeyed } from "../parcels/keyring.js";
import { state } from "../parcels/store.js";
import { copyAllKeys, withoutRoom } from "./cookies.js";
import { showUnkept } from "./dialogs.js";

let askedToPersist = false;
/** The parcels that the user knows to have no spare key. */
const told = new Set(withoutRoom());

/** Firefox puts the question to the user, so it comes only when they have just got something to lose. */
function askToPersist() {
  if (askedToPersist) return;
  askedToPersist = true;
  navigator.storage?.persist?.().catch(() => null);
}

/**
 * The share dialog speaks for the parcel that is on the page.
 * @param {string} id
 */
const isOnPage = (id) => state.record?.id === id || state.queuedKey === keyring()[id]?.key;

export async function secureKeys() {
  const ids = [...newlyKeyed];
  newlyKeyed.clear();
  if (ids.length) askToPersist();
  const elsewhere = ids.filter((id) => !isOnPage(id));
  if (!keyringIsKept) showUnkept(elsewhere, "storage");
  await copyAllKeys();
  const untold = withoutRoom().filter((id) => !told.has(id));
  for (const id of untold) told.add(id);
  showUnkept(untold, "limit");
}
