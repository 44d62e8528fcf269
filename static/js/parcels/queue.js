/**
 * A new parcel's way to the server. It is first saved in this tab's draft, with the key that it will have, and is
 * sent from there until the server answers. Off the page, `offline/outbox.js` sends it.
 */
import { byId } from "../web/dom.js";
import { isTransient, oneAtATime, RETRY_MS, refusalOf, retryDelay } from "../web/http.js";
import { t } from "../web/language.js";
import { hasSignal, onSignal, testSignal } from "../web/signal.js";
import { toast } from "../web/widgets.js";
import { draft, pageOf } from "./draft.js";
import { keyringIsKept, newKey } from "./keyring.js";
import { moveTo, savedParcel } from "./new-parcel.js";
import { isFinished } from "./record.js";
import { createParcel, reasonToWait } from "./requests.js";
import { LOCKED, set, state, watch } from "./store.js";

/** How long the user is kept waiting for the link. */
const PATIENCE_MS = 5000;
const LONGEST_PAUSE_MS = 60_000;

/** @type {{resolve: (value?: unknown) => void, reject: (refusal: unknown) => void} | null} The user who has pressed Save. */
let waiter = null;
let [failures, retry] = [0, 0];

/** @param {import("../web/http.js").Refusal} refusal */
function fail(refusal) {
  const { code, message } = refusal;
  // These are no fault of the drawing's or the user's, and it may have arrived.
  const waits = isTransient(refusal) && code !== "too_many_requests";
  // Its parcel has been deleted, or has a new key. Either way, this drawing is now one of its own.
  const isCutOff = code === "not_found" || code === "wrong_key";
  if (isCutOff || (waiter && !waits)) {
    set({ queuedKey: null, sync: { kind: "saved" } });
    return waiter ? waiter.reject(refusal) : toast(message);
  }
  set({ sync: waits ? { kind: "offline", reason: reasonToWait(refusal) } : { kind: "draft", reason: message } });
  waiter?.resolve();
  if (isTransient(refusal))
    retry = setTimeout(send, retryDelay(refusal, Math.min(RETRY_MS * 2 ** failures++, LONGEST_PAUSE_MS)));
}

/** @param {import("./record.js").SavedRecord} record */
async function becomeSaved(record) {
  const saved = await savedParcel().catch(() => null);
  if (state.queuedKey !== record.key) return false;
  // A browser may never ask again for a module that once failed to load.
  if (!saved) {
    const atRisk = `${byId("key-not-kept").textContent} ${record.url}#key=${record.key}`;
    set({ sync: { kind: "draft", reason: keyringIsKept ? t("Reload the page to get its link.") : atRisk } });
  } else {
    draft?.moveTo(pageOf(record));
    moveTo(pageOf(record));
    set({ record, queuedKey: null, sync: { kind: "saved" } });
    if (record.parcel !== state.parcel) saved.startHistoryEntry();
    saved.follow();
    const run = () => saved.openShareDialog();
    if (!waiter && !keyringIsKept) run();
    else if (!waiter) toast(t("The parcel was sent, and now has a link."), { label: t("Share"), run });
  }
  return true;
}

const send = oneAtATime(async () => {
  clearTimeout(retry);
  const { parcel, queuedKey, fault, dragged } = state;
  if (!queuedKey || fault || dragged || !isFinished(state) || !hasSignal) return;
  try {
    const record = await createParcel(parcel, queuedKey);
    failures = 0;
    // The user may have gone on to another parcel while this one was on its way.
    if (!(await becomeSaved(record))) sendLeftBehind();
    waiter?.resolve();
  } catch (error) {
    if (state.queuedKey === queuedKey) fail(refusalOf(error));
    else waiter?.resolve(refusalOf(error));
  }
});

const sendLeftBehind = () =>
  import("../offline/outbox.js").then(
    (outbox) => outbox.sendWaitingWork(),
    () => null,
  );

/**
 * Queue the drawing, and wait a few seconds for the server. The store then tells whether it was sent.
 * @returns {Promise<void>} Rejects with the server's refusal, and the drawing is then not queued.
 */
export async function queueDrawing() {
  let timer = 0;
  try {
    await new Promise((resolve, reject) => {
      waiter = { resolve, reject };
      timer = setTimeout(resolve, hasSignal ? PATIENCE_MS : 0);
      set({ queuedKey: newKey(), ...LOCKED, sync: { kind: "saving" } });
      if (!hasSignal) testSignal();
    });
  } finally {
    clearTimeout(timer);
    waiter = null;
  }
}

export function setUpQueue() {
  watch(
    ({ queuedKey, parcel, open, walk, dragged }) => [queuedKey, parcel, open, walk, dragged],
    // Once the other watchers have measured the drawing.
    ({ queuedKey }) => queuedKey && queueMicrotask(send),
  );
  onSignal(send);
}
