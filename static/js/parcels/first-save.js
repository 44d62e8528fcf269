/** The first save, and the buttons that depend on whether there has been one. */

import { ringAt } from "../geo/shape.js";
import { button, byId, field, onClick, onSubmit, showMessage } from "../web/dom.js";
import { refusalOf } from "../web/http.js";
import { t } from "../web/language.js";
import { dialog, toast } from "../web/widgets.js";
import { draft } from "./draft.js";
import { finishTool } from "./edits.js";
import { detachDrawing, moveTo, savedParcel } from "./new-parcel.js";
import { queueDrawing, setUpQueue } from "./queue.js";
import { isFinished } from "./record.js";
import { showSaveState } from "./save-state.js";
import { edit, forgetHistory, state, watch } from "./store.js";

let busy = false;

function render() {
  const { parcel, record, fault, dragged, sync, queuedKey } = state;
  if (dragged) return;
  const isSaved = Boolean(record || queuedKey);
  const owned = !record || Boolean(record.key);
  byId("actions").hidden = !record && !parcel.parts.some(([outer]) => outer.length > 2);
  byId("save").hidden = isSaved;
  button("save").disabled = busy || Boolean(fault);
  byId("save-at-risk").hidden = byId("actions").hidden || isSaved || Boolean(fault);
  byId("download-at-risk").hidden = byId("actions").hidden || Boolean(fault);
  Object.assign(button("confirm-save"), { disabled: busy, textContent: busy ? t("Saving…") : t("Save") });
  byId("share").hidden = !record || sync.kind === "deleted";
  byId("copy").hidden = owned && sync.kind !== "deleted" && sync.kind !== "locked";
  byId("owner-menu").hidden = !(record?.key || queuedKey) || sync.kind === "deleted";
  for (const id of ["history", "present", "delete"]) byId(id).hidden = !record;
  byId("title-row").classList.toggle("unseen", !isSaved);
  byId("parcel-notes").textContent = isSaved ? parcel.notes : "";
  const title = isSaved ? parcel.name || t("Unnamed parcel") : t("The true area of your land");
  byId("parcel-name").textContent = title;
  document.title = `${title} · AreaLambert`;
}

/** @returns {boolean} Whether the drawing can now be saved. If not, the user has been told why. */
function finishDrawing() {
  if (state.open && ringAt(state.parcel.parts, state.open).length > 2) finishTool();
  const unfinished = state.walk
    ? t("Finish the walk before you save the parcel.")
    : t("Each part and left-out area needs three corners before the parcel can be saved.");
  const reason = isFinished(state) ? state.fault?.message : unfinished;
  if (reason) toast(reason);
  return !reason;
}

/** The drawing is now a parcel, on the server or on its way there. */
async function showSaved() {
  forgetHistory();
  byId("toasts").replaceChildren(); // Their Undo is no longer possible.
  dialog("save-dialog").close();
  if (!state.record) return toast(state.sync.reason ?? t("Saved on this device. It will be sent as soon as possible."));
  byId("share").focus(); // Where the focus returns when the dialog closes.
  (await savedParcel()).openShareDialog();
}

/** Save the drawing as a new parcel, whatever it was before. */
async function saveAsNew() {
  if (busy || !finishDrawing()) return;
  busy = true;
  showMessage("save-error", "");
  render();
  try {
    if (state.record) await detachDrawing();
    dialog("conflict-dialog").close();
    const own = draft;
    await queueDrawing().finally(() => draft === own && !state.record && moveTo("/"));
    if (draft === own) await showSaved();
  } catch (error) {
    if (dialog("save-dialog").open) showMessage("save-error", refusalOf(error).message);
    else toast(refusalOf(error).message);
  } finally {
    busy = false;
    render();
  }
}

function openSaveDialog() {
  showMessage("save-error", "");
  dialog("save-dialog").showModal();
}

export function setUpSaving() {
  onClick("save", () => finishDrawing() && openSaveDialog());
  onClick("rename", openSaveDialog);
  onSubmit("save-form", () => {
    edit({ name: field("name-field").value.trim(), notes: byId("notes-field", HTMLTextAreaElement).value });
    if (busy) return;
    if (state.record || state.queuedKey) dialog("save-dialog").close();
    else saveAsNew();
  });
  // What was typed in a dialog that was then closed is still there the next time.
  watch(
    ({ parcel }) => [parcel.name, parcel.notes, draft],
    ({ parcel }) => {
      field("name-field").value = parcel.name;
      byId("notes-field", HTMLTextAreaElement).value = parcel.notes;
    },
  );
  onClick("copy", saveAsNew);
  onClick("keep-both", saveAsNew);
  watch(
    ({ parcel, record, fault, dragged, sync, queuedKey }) => [parcel, record, fault, dragged, sync, queuedKey],
    render,
  );
  showSaveState();
  setUpQueue();
}
