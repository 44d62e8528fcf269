/** Keeps the drawing and the server's parcel in step, without ever overwriting a version that this page has not seen. */

import { keepOnDevice } from "../offline/copies.js";
import { isTransient, oneAtATime, refusalOf, retryDelay } from "../web/http.js";
import { t } from "../web/language.js";
import { onSignal } from "../web/signal.js";
import { isFinished, recordOf, sameParcel } from "./record.js";
import { fetchWhole, reasonToWait, saveOver } from "./requests.js";
import { forgetHistory, set, state } from "./store.js";

/** @import { Parcel, Sync } from "./store.js" */
/** @import { Saved, SavedRecord } from "./record.js" */

const PAUSE_MS = 150;
let timer = 0;
/** The newest version that the server is known to have. */
let newest = { id: "", version: 0 };
/** @type {Parcel[]} Sent with no answer, so the server may have any of them. */
let unanswered = [];
let newEntry = false;
/** @type {Promise<SavedRecord | null>} The parcel as the last save left it, or null if that failed. */
let lastSave = Promise.resolve(null);

/**
 * @param {Sync["kind"]} kind
 * @param {string} [reason]
 */
function report(kind, reason) {
  if (state.sync.kind !== kind || state.sync.reason !== reason) set({ sync: { kind, reason } });
}

/** @param {SavedRecord} record */
function adopt(record) {
  // Undoing past another's edit would overwrite it unseen.
  forgetHistory();
  set({ record, parcel: record.parcel });
}

/**
 * The server has a later version than the one being edited.
 * @param {SavedRecord} record
 * @returns {Promise<boolean>} False for a conflict.
 */
async function catchUp(record) {
  const theirs = await fetchWhole(record);
  if (state.record !== record) return true;
  const ours = [state.parcel, ...unanswered].find((parcel) => sameParcel(parcel, theirs.parcel));
  if (ours) set({ record: { ...theirs, parcel: ours } });
  else if (state.parcel === record.parcel) adopt(theirs);
  else return false;
  unanswered = [];
  return true;
}

/** @param {SavedRecord} record */
async function put(record) {
  const { parcel, open, walk } = state;
  if (open || walk) return report("waiting");
  if (!isFinished(state))
    return report("draft", t("Each part and left-out area needs three corners before the parcel can be saved."));
  unanswered = [...unanswered.filter((other) => other !== parcel).slice(-20), parcel];
  const saving = saveOver(record, parcel, newEntry);
  lastSave = saving.then(
    (version) => ({ ...record, version, parcel }),
    () => null,
  );
  const version = await saving;
  if (state.record?.id !== record.id) return;
  [unanswered, newEntry] = [[], false];
  set({ record: { ...state.record, version, parcel } });
  if (state.parcel === parcel) report("saved");
}

const sync = oneAtATime(async () => {
  const { record, dragged, sync: was } = state;
  if (!record?.key || dragged || was.kind === "deleted" || was.kind === "conflict") return;
  try {
    if (newest.id === record.id && newest.version > record.version && !(await catchUp(record)))
      return report("conflict");
    if (state.record?.id !== record.id) return;
    if (state.parcel !== state.record.parcel) await put(state.record);
    else report("saved");
  } catch (error) {
    const refusal = refusalOf(error);
    const { code, message } = refusal;
    if (state.record?.id !== record.id) return;
    if (code === "stale_version") {
      newest = { id: record.id, version: state.record.version + 1 };
      sync();
    } else if (isTransient(refusal)) {
      report("offline", reasonToWait(refusal));
      clearTimeout(timer);
      timer = setTimeout(sync, retryDelay(refusal));
    } else report(code === "not_found" ? "deleted" : code === "wrong_key" ? "locked" : "draft", message);
  }
});

export function saveSoon() {
  const { record, parcel, open, walk, sync: was } = state;
  if (!record?.key) return;
  if (["saved", "waiting"].includes(was.kind) && parcel !== record.parcel) report(open || walk ? "waiting" : "saving");
  clearTimeout(timer);
  timer = setTimeout(sync, PAUSE_MS);
}

/**
 * The page is going on to another parcel: try once to send what is left of this one's edits.
 * @param {SavedRecord} record
 * @returns {Promise<SavedRecord>} The parcel as the server is known to have it afterwards.
 */
export async function saveOnLeaving(record) {
  const { parcel, sync: was } = state;
  const sendable = ["saved", "saving", "offline"].includes(was.kind) && isFinished(state);
  const [asNewEntry, onTheirWay] = [newEntry, unanswered];
  [unanswered, newEntry] = [[], false];
  const last = await lastSave;
  // An earlier save may be another draft's, and these edits must then meet it as a conflict.
  const known = last?.id === record.id && onTheirWay.includes(last.parcel) ? last : record;
  if (!sendable || parcel === known.parcel) return known;
  return saveOver(known, parcel, asNewEntry).then(
    (version) => ({ ...known, version, parcel }),
    () => known,
  );
}

/** Make the next save leave the version before it in the history. */
export function startHistoryEntry() {
  newEntry = true;
}

/** @param {Saved} saved The parcel as the server has it now, from the live connection. */
export function receiveSavedParcel(saved) {
  const { record, sync: was } = state;
  if (record?.id !== saved.id) return;
  if (was.kind === "deleted") report("saved");
  newest = saved;
  keepOnDevice(saved);
  if (record.key) sync();
  else if (saved.version !== record.version) adopt(recordOf(saved));
}

onSignal((present) => present && sync());
