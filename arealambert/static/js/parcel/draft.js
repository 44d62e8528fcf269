/** Unsaved work, kept in the browser so that it survives a reload. */
import { t } from "../lib/language.js";
import { recall, remember } from "../lib/storage.js";
import { toast } from "../lib/widgets.js";

/** @import { Parcel } from "./store.js" */
/** @import { RingRef } from "./shape.js" */
/** @typedef {{format: 1, parcel: Parcel, active: RingRef, version: number}} Draft `version` is the one it was made from. */

let warned = false;

/**
 * @param {string | undefined} id A saved parcel's, or none for the drawing at `/`.
 * @returns {Draft | null}
 */
export function loadDraft(id) {
  const draft = recall(`draft.${id ?? "new"}`, /** @type {Draft | null} */ (null));
  return Array.isArray(draft?.parcel?.parts) ? draft : null;
}

/**
 * @param {string | undefined} id
 * @param {Omit<Draft, "format"> | null} draft
 */
export function keepDraft(id, draft) {
  if (remember(`draft.${id ?? "new"}`, draft && { format: 1, ...draft }) || warned) return;
  warned = true;
  toast(t("This browser cannot keep the drawing if the page is reloaded. Save it to be safe."));
}
