/** Going from one parcel to another on the same page, with no request, and back again. Nothing is lost on the way. */
import { holdTabsDrafts, linkedDraftId, openDraft, TabDraft } from "../drafts/tab-draft.js";
import { fit } from "../map/map.js";
import { copyOf } from "../offline/copies.js";
import { all, byId, pageConfig } from "../web/dom.js";
import { offline } from "../web/http.js";
import { t } from "../web/language.js";
import { addAddress, goTo, onTravel, setAddress } from "../web/navigation.js";
import { toast, toastWithUndo } from "../web/widgets.js";
import { draft, setUpDraft, showDraft, useDraft } from "./draft.js";
import { hasWork, set, state } from "./store.js";

/** All that only a saved parcel needs. It has been loaded if the store has one. */
export const savedParcel = () => import("./saved-parcel.js").catch(() => Promise.reject(offline()));

/** The path of the parcel in the store. */
let shown = location.pathname;
let travels = 0;

/** @param {string} path The parcel's, now that it has been saved. */
export function moveTo(path) {
  shown = path;
  setAddress(path);
}

/** @param {Awaited<ReturnType<typeof savedParcel>> | null} saved */
function leaveParcel(saved) {
  if (state.record) saved?.leave(shown);
  else draft?.setAside();
  byId("import-notes").hidden = true;
  byId("toasts").replaceChildren(); // Their Undo was for the parcel that is left.
  document.getElementById("fixed-version")?.remove();
}

/** Make the saved parcel's drawing an unsaved one, from which a copy can be saved. The address is the caller's to move. */
export async function detachDrawing() {
  const unsent = draft;
  leaveParcel(await savedParcel());
  useDraft(new TabDraft("/"));
  set({ record: null, sync: { kind: "saved" } });
  unsent?.keep(null);
}

export async function startNewParcel() {
  const saved = state.record ? await savedParcel() : null;
  if (!state.record && !hasWork()) return;
  leaveParcel(saved);
  shown = "/";
  addAddress("/");
  showDraft(new TabDraft("/"), null);
}

async function onNewParcel() {
  const { record, queuedKey } = state;
  if (!record && !hasWork()) return toast(t("This is a new parcel. Mark its first corner."));
  await startNewParcel();
  if (record && !record.key) return;
  const text =
    record || queuedKey ? t("The other parcel stays in My parcels.") : t("Your drawing is kept in My parcels.");
  toastWithUndo(text, () => history.back());
}

/** Back or Forward may have reached another of the parcels that this page has shown. */
async function followAddress() {
  const travel = ++travels;
  const { pathname } = location;
  const wanted = history.state?.drawing;
  if (pathname === shown && (state.record || !wanted || wanted === draft?.id)) return;
  const saved = state.record || pathname !== "/" ? await savedParcel().catch(() => null) : null;
  const record = pathname === "/" ? null : saved?.recordLeftAt(pathname);
  if (record === undefined) return location.reload();
  const next = record && !record.key ? null : await openDraft(pathname, record ? "" : wanted);
  if (travel !== travels) return next?.id === draft?.id || next?.leave();
  leaveParcel(saved);
  shown = pathname;
  showDraft(next, record);
  saved?.follow();
  fit(state.parcel.parts);
}

/**
 * Put the saved parcel, or the unsaved work, in the store.
 * @param {import("./record.js").Saved | null} given By the server. A page that the service worker kept has none.
 * @param {import("./record.js").SavedRecord | null} [viewed] One to view instead, which leaves the tab's draft alone.
 */
export async function openParcel(given, viewed) {
  const isKept = pageConfig().mode === "kept";
  const copy = isKept ? await copyOf(location.pathname.slice("/p/".length)) : null;
  if (isKept && !copy) goTo("/mine");
  const saved = copy?.saved ?? given;
  const linked = linkedDraftId();
  if (linked) setAddress(location.pathname + location.search);
  if (saved) await (await savedParcel()).open(saved, linked, copy);
  else if (viewed) showDraft(null, viewed);
  else showDraft(await openDraft("/", linked || history.state?.drawing), null);
  if (!document.body.classList.contains("embed")) holdTabsDrafts(location.pathname);
  setUpDraft();
  onTravel(followAddress);
  for (const trigger of all("[data-action=new]")) trigger.addEventListener("click", onNewParcel);
}
