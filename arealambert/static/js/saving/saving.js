/** Saving, sharing, copying and deleting the parcel on the page. */
import { button, byId, field, onClick, onSubmit, say } from "../lib/dom.js";
import { ask, refusalOf, send } from "../lib/http.js";
import { t } from "../lib/language.js";
import { dialog, toast } from "../lib/widgets.js";
import { keepDraft, loadDraft } from "../parcel/draft.js";
import { countVertices, toGeometry } from "../parcel/shape.js";
import { edit, set, state, watch } from "../parcel/store.js";
import { keepKey } from "./keyring.js";
import { acceptEditLink, bodyOf, recordOf } from "./record.js";

/** @type {import("./record.js").SavedRecord | null} */
let record = null;
let busy = false;

function reflect() {
  const { parcel, editing, fault, active, dragged } = state;
  if (dragged) return;
  const owned = !record || Boolean(record.key);
  const changed = record ? parcel !== record.parcel : countVertices(parcel.parts) > 0;
  if (owned) keepDraft(record?.id, changed ? { parcel, active, version: record?.version ?? 0 } : null);
  byId("actions").hidden = !record && !parcel.parts.some(([outer]) => outer.length > 2);
  byId("save").hidden = !owned || !changed;
  button("save").disabled = busy || Boolean(fault);
  byId("share").hidden = !record;
  byId("edit").hidden = !owned || editing;
  byId("copy").hidden = owned;
  byId("owner-menu").hidden = !record?.key;
  button("revert").disabled = !changed;
  byId("save-state").textContent = !record?.key ? "" : changed ? t("Unsaved changes") : t("Saved");
  byId("parcel-name").classList.toggle("unseen", !record);
  byId("parcel-notes").textContent = record ? parcel.notes : "";
  if (!record) return;
  byId("parcel-name").textContent = parcel.name || t("Unnamed parcel");
  document.title = `${byId("parcel-name").textContent} · AreaLambert`;
}

/** @param {() => Promise<unknown>} work */
async function attempt(work) {
  if (busy) return;
  busy = true;
  reflect();
  try {
    await work();
  } catch (error) {
    const { code, message } = refusalOf(error);
    if (code === "stale_version") dialog("conflict-dialog").showModal();
    else if (dialog("save-dialog").open) say("save-error", message);
    else toast(message);
  } finally {
    busy = false;
    reflect();
  }
}

async function saveAsNew() {
  const { parcel } = state;
  const saved = await ask("POST", "/api/v1/parcels", bodyOf(parcel));
  keepKey(saved.id, { key: saved.edit_key, name: saved.name });
  keepDraft(record?.id, null);
  record = { ...recordOf(saved), parcel };
  history.replaceState(null, "", `/p/${saved.id}`);
  set({ editing: true });
  dialog("save-dialog").close();
  dialog("conflict-dialog").close();
  share();
}

async function saveChanges() {
  if (!record) return;
  const { parcel } = state;
  const saved = await ask(
    "PUT",
    `/api/v1/parcels/${record.id}`,
    { ...bodyOf(parcel), version: record.version },
    record.key,
  );
  record = { ...record, version: saved.version, parcel };
  dialog("save-dialog").close();
}

function isFinished() {
  const { geometry, unfinished } = toGeometry(state.parcel.parts);
  if (!geometry || unfinished) toast(t("Each part and hole needs three points before the parcel can be saved."));
  return geometry && !unfinished;
}

function askForName() {
  field("name-field").value = state.parcel.name;
  byId("notes-field", HTMLTextAreaElement).value = state.parcel.notes;
  say("save-error", "");
  dialog("save-dialog").showModal();
}

function share() {
  if (!record) return;
  field("view-link").value = record.url;
  field("edit-link").value = record.key ? `${record.url}#key=${record.key}` : "";
  byId("edit-link-part").hidden = !record.key;
  dialog("share-dialog").showModal();
}

async function takeServers() {
  record = recordOf(await ask("GET", `/api/v1/parcels/${record?.id}`));
  edit({}, { parcel: record.parcel });
  dialog("conflict-dialog").close();
}

async function remove() {
  if (!record) return;
  dialog("delete-dialog").close();
  await send("DELETE", `/api/v1/parcels/${record.id}`, undefined, record.key);
  keepKey(record.id, null);
  keepDraft(record.id, null);
  record = null;
  history.replaceState(null, "", "/");
  set({ editing: true });
  toast(t("The parcel was deleted."));
}

/**
 * Put the saved parcel, or the unsaved work on it, in the store.
 * @param {import("./record.js").Saved | null} saved
 */
export async function openParcel(saved) {
  const byEditLink = saved ? await acceptEditLink(saved) : false;
  record = saved && recordOf(saved);
  const draft = !record || record.key ? loadDraft(record?.id) : null;
  if (record) set({ parcel: record.parcel });
  if (draft) set({ parcel: draft.parcel, active: draft.active });
  if (draft && record) record.version = draft.version;
  set({ editing: !record || byEditLink || Boolean(draft) });
  addEventListener("hashchange", () => location.hash.includes("key=") && location.reload());

  onClick("save", () => isFinished() && (record ? attempt(saveChanges) : askForName()));
  onClick("rename", () => isFinished() && askForName());
  onSubmit("save-form", () => {
    edit({ name: field("name-field").value.trim(), notes: byId("notes-field", HTMLTextAreaElement).value });
    attempt(record ? saveChanges : saveAsNew);
  });
  onClick("share", share);
  onClick("edit", () => set({ editing: true }));
  onClick("copy", () => attempt(saveAsNew));
  onClick("keep-both", () => attempt(saveAsNew));
  onClick("take-theirs", () => attempt(takeServers));
  onClick("revert", () => attempt(takeServers));
  onClick("delete", () => dialog("delete-dialog").showModal());
  onClick("confirm-delete", () => attempt(remove));
  watch(({ parcel, editing, fault, dragged }) => [parcel, editing, fault, dragged], reflect);
}
