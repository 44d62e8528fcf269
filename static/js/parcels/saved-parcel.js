/** A saved parcel on the page: opening it, keeping it in step, and deleting it. */

import { release } from "../drafts/holding.js";
import { listDrafts } from "../drafts/keeping.js";
import { holdAbandoned, openDraft, TabDraft } from "../drafts/tab-draft.js";
import { copyKey } from "../keys/cookies.js";
import { listen, stopListening } from "../live/connection.js";
import { leaveRoom, showRoom } from "../live/room.js";
import { forgetOnDevice, keepOnDevice } from "../offline/copies.js";
import { confirmSeen, noteLastSeen } from "../offline/last-seen.js";
import { onClick, pageConfig } from "../web/dom.js";
import { fetchJson, refusalOf, send } from "../web/http.js";
import { dialog, toast } from "../web/widgets.js";
import { receiveSavedParcel, saveOnLeaving, saveSoon, startHistoryEntry } from "./autosave.js";
import { openConflictDialog } from "./conflict.js";
import { draft, pageOf, showDraft } from "./draft.js";
import { openHistoryDialog } from "./history.js";
import { keyring, keyringIsKept } from "./keyring.js";
import { acceptEditLink, confirmPendingKey } from "./keys.js";
import { readOnly, recordOf } from "./record.js";
import { fetchWhole } from "./requests.js";
import { openShareDialog } from "./share.js";
import { edit, LOCKED, set, state, watch } from "./store.js";

/** @import { SavedRecord } from "./record.js" */

export { openShareDialog, startHistoryEntry };

/** @type {Map<string, SavedRecord>} The parcels that this page has left, by their paths, for Back to return to. */
const left = new Map();

/** @param {string} path */
export const recordLeftAt = (path) => left.get(path);

/** Listen to the parcel that is in the store, and no longer to any other. */
export function follow() {
  if (!state.record) return;
  const { id } = state.record;
  listen(id, (message) => {
    confirmSeen(id);
    if (message.type === "room") showRoom(message);
    else if (message.type === "parcel") receiveSavedParcel(message);
    else if (message.type === "deleted") set({ sync: { kind: "deleted" }, ...LOCKED });
  });
}

/**
 * Where storage was too full to take a key's replacement, the cookie has it.
 * @param {SavedRecord} record
 */
async function asOwner(record) {
  const fetched = await fetchWhole(record);
  if (fetched.whole) return fetched;
  await copyKey(record.id);
  const key = keyring()[record.id]?.key;
  return key === record.key ? fetched : fetchWhole({ id: record.id, key });
}

/**
 * @param {import("./record.js").Saved} saved
 * @param {string} draftId Of the unsent edits that the address asks for, if any.
 * @param {import("../offline/copies.js").Copy | null} copy Where `saved` came from, if not from the server.
 */
export async function open(saved, draftId, copy) {
  if (copy) noteLastSeen(copy);
  else if (!readOnly) keepOnDevice(saved);
  const cameByLink = !readOnly && (await acceptEditLink(saved));
  if (!readOnly) await confirmPendingKey(saved.id);
  if (!readOnly && !copy && (cameByLink || !keyring()[saved.id])) await copyKey(saved.id);
  let record = recordOf(saved);
  const unsent = record.key ? openDraft(pageOf(record), draftId) : null;
  if (record.key && !copy) record = await asOwner(record).catch(() => record);
  showDraft(await unsent, record);
  if (cameByLink && !keyringIsKept) openShareDialog();
  addEventListener("hashchange", () => location.hash.includes("key=") && location.reload());
  if (pageConfig().mode !== "fixed") follow();
}

/**
 * Stop keeping the store's parcel in step. Its unsent edits stay in their draft until the server has them.
 * @param {string} path Its address, which may be that of a fixed version.
 */
export async function leave(path) {
  const { record, parcel } = state;
  const unsent = draft;
  if (!record) return;
  stopListening();
  leaveRoom();
  if (path === pageOf(record) && state.sync.kind !== "deleted") left.set(path, record);
  if (!record.key) return;
  const known = await saveOnLeaving(record);
  if (known === record || state.record?.id === record.id) return;
  if (left.has(path)) left.set(path, known);
  if (unsent?.content) unsent.keep(known.parcel === parcel ? null : { ...unsent.content, version: known.version });
}

const isAtRest = () =>
  Boolean(state.record?.key) && state.sync.kind === "saved" && state.parcel === state.record?.parcel && !state.tool;

/** Once this tab's edits are saved, it is the turn of those that a closed tab could not send. */
async function takeUpAbandonedEdits() {
  const own = draft;
  if (!own || !isAtRest()) return;
  const others = (await listDrafts()).filter(({ id }) => id !== own.id);
  const found = await holdAbandoned(own.page, others);
  if (found && draft === own && isAtRest()) showDraft(new TabDraft(own.page, found), state.record);
  else if (found && found.id !== draft?.id) release(found.id);
}

/** @param {(record: SavedRecord) => Promise<unknown>} work */
const withRecord = (work) => () => state.record && work(state.record).catch((error) => toast(refusalOf(error).message));

onClick("share", () => openShareDialog());
onClick("history", openHistoryDialog);
onClick("resolve", openConflictDialog);
onClick("delete", () => dialog("delete-dialog").showModal());
onClick(
  "confirm-delete",
  withRecord(async ({ id, key }) => {
    dialog("delete-dialog").close();
    await send("DELETE", `/api/v1/parcels/${id}`, undefined, key);
    if (state.record?.id === id) set({ sync: { kind: "deleted" }, ...LOCKED });
  }),
);
onClick(
  "undelete",
  withRecord(async ({ id, key }) =>
    receiveSavedParcel(await fetchJson("POST", `/api/v1/parcels/${id}/undelete`, undefined, key)),
  ),
);
onClick(
  "revert",
  withRecord(async (old) => {
    const record = await fetchWhole(old);
    if (state.record?.id === record.id) edit({}, { parcel: record.parcel, record, ...LOCKED, sync: { kind: "saved" } });
  }),
);
watch(
  ({ sync }) => [sync.kind],
  ({ sync, record }) => {
    if (sync.kind === "conflict") openConflictDialog();
    if (sync.kind === "deleted" && record) forgetOnDevice(record.id);
  },
);
watch(
  ({ parcel, open, walk, dragged, record }) => [parcel, open, Boolean(walk), dragged, record?.id],
  () => queueMicrotask(saveSoon),
);
watch(() => [isAtRest()], takeUpAbandonedEdits);
