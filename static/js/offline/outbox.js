/** Sends the new parcels and the edits that wait in drafts which no tab is showing. */
import { hold, isHeldHere, release } from "../drafts/holding.js";
import { listDrafts, writeDraft } from "../drafts/keeping.js";
import { draftLink } from "../drafts/tab-draft.js";
import { pageOf, draft as shown } from "../parcels/draft.js";
import { keyring } from "../parcels/keyring.js";
import { isFinished, sameParcel } from "../parcels/record.js";
import { createParcel, fetchWhole, saveOver } from "../parcels/requests.js";
import { BLANK, state } from "../parcels/store.js";
import { isTransient, oneAtATime, refusalOf, retryDelay } from "../web/http.js";
import { t } from "../web/language.js";
import { goTo } from "../web/navigation.js";
import { toast } from "../web/widgets.js";

/** @import { Draft } from "../drafts/changes.js" */
/** @import { Parcel } from "../parcels/store.js" */

const RETRY_MS = 60_000;
/** @type {Set<string>} The drafts whose parcels were changed elsewhere. Only the user can settle those. */
export const conflicts = new Set();
/** @type {(() => unknown)[]} */
const listeners = [];
let retry = 0;

/** @param {() => unknown} listener Called when a draft has been sent, or has met a conflict. */
export const onSent = (listener) => listeners.push(listener);

/** @param {string} page */
const idAt = (page) => page.slice("/p/".length);

/** @param {Draft} draft */
function isWaiting({ id, page, content }) {
  const isToBeSent = page === "/" ? content.queuedKey : keyring()[idAt(page)] && page !== pageOf(state.record);
  return Boolean(isToBeSent) && id !== shown?.id && !conflicts.has(id) && isFinished(content);
}

/**
 * @param {Parameters<typeof saveOver>[0]} record The version that the edits were made from.
 * @param {Parcel} parcel
 * @returns {Promise<boolean>} False for a conflict.
 */
async function sendEdits(record, parcel) {
  try {
    await saveOver(record, parcel, true);
    return true;
  } catch (error) {
    if (refusalOf(error).code !== "stale_version") throw error;
    // They may have been sent before, and the answer lost.
    return sameParcel((await fetchWhole(record)).parcel, parcel);
  }
}

/** @param {Draft} draft One that this tab holds. */
async function send({ id, page, content, updated }) {
  // A draft from before there were fields says nothing of them, and so leaves the saved parcel's alone.
  const parcel = { ...BLANK, fields: undefined, references: undefined, ...content.parcel };
  const made = page === "/" ? await createParcel(parcel, content.queuedKey) : null;
  const record = made ?? { ...content, id: idAt(page), key: keyring()[idAt(page)].key };
  const isSent = made?.parcel === parcel || (await sendEdits(record, parcel));
  // Back has brought it on the page meanwhile, where it may have been changed again.
  if (id === shown?.id) return;
  const left = isSent ? null : { ...content, version: record.version, queuedKey: null };
  if (isSent || made) writeDraft({ id, page: pageOf(record), content: left, aside: false, seen: updated });
  const name = parcel.name || t("Unnamed parcel");
  if (isSent) toast(t("“{name}” was sent.", { name }), { label: t("Open"), run: () => goTo(pageOf(record)) });
  else {
    conflicts.add(id);
    const run = () => goTo(draftLink(pageOf(record), id));
    toast(t("“{name}” was changed elsewhere, so your changes wait.", { name }), { label: t("Compare the two"), run });
  }
  for (const listener of listeners) listener();
}

export const sendWaitingWork = oneAtATime(async () => {
  clearTimeout(retry);
  for (const { id } of (await listDrafts()).filter(isWaiting)) {
    const wasHeld = isHeldHere(id);
    if (!(await hold(id))) continue;
    try {
      // The tab that had it may have sent it or changed it.
      const draft = (await listDrafts()).find((each) => each.id === id);
      if (draft && isWaiting(draft)) await send(draft);
    } catch (error) {
      // Any other refusal is told when the user opens the draft.
      if (!isTransient(refusalOf(error))) continue;
      retry = setTimeout(sendWaitingWork, retryDelay(refusalOf(error), RETRY_MS));
      return;
    } finally {
      if (!wasHeld && id !== shown?.id) release(id);
    }
  }
});
