/** The requests that read and write saved parcels. Each keeps this device's copy in step with what it learns. */
import { forgetOnDevice, keepOnDevice } from "../offline/copies.js";
import { fetchJson, offline, Refusal, send } from "../web/http.js";
import { t } from "../web/language.js";
import { keepKey, keyring } from "./keyring.js";
import { bodyOf, recordOf, sameParcel, sameShape } from "./record.js";

/** @import { Parcel } from "./store.js" */
/** @import { SavedRecord } from "./record.js" */
/**
 * @typedef {object} Summary Of a deleted parcel, only `restorable_until`.
 * @property {string} name
 * @property {string} area
 * @property {string} thumbnail
 * @property {string} [updated_at]
 * @property {number} [version]
 * @property {number} [vertex_count]
 * @property {string} [restorable_until]
 */

const BATCH = 200;

/**
 * @param {Refusal} refusal One that may pass later.
 * @returns {string | undefined} What to tell the user of work that waits, unless the cause is a lost signal.
 */
export function reasonToWait({ code, message }) {
  if (code === "offline") return undefined;
  const kept = t("Your work is kept in this browser.");
  return `${message.replace(kept, "").trim()} ${kept} ${t("It will be sent as soon as possible.")}`;
}

/**
 * @param {string} method
 * @param {Pick<SavedRecord, "id" | "key">} record
 * @param {unknown} [body]
 * @returns {Promise<import("./record.js").Saved>}
 */
async function ask(method, { id, key }, body) {
  try {
    const saved = await fetchJson(method, `/api/v1/parcels/${id}`, body, key);
    keepOnDevice(saved);
    return saved;
  } catch (error) {
    if (error instanceof Refusal && error.code === "not_found") forgetOnDevice(id);
    throw error;
  }
}

/** @param {Pick<SavedRecord, "id" | "key">} record */
export const fetchWhole = async (record) => ({ ...recordOf(await ask("GET", record)), key: record.key });

/**
 * A page that opened with no signal may never have seen the saved references. Its own join those, and erase none.
 * @param {Pick<SavedRecord, "id" | "key">} record
 * @param {Parcel} parcel
 */
async function joinedReferences(record, { references: own }) {
  if (!own?.length) return undefined;
  const { references } = (await fetchWhole(record)).parcel;
  return [...references.filter((saved) => !own.some((each) => sameShape(each, saved))), ...own];
}

/**
 * @param {Pick<SavedRecord, "id" | "key" | "version" | "whole">} record
 * @param {Parcel} parcel
 * @param {boolean} asNewEntry
 * @returns {Promise<number>} The new version.
 */
export async function saveOver(record, parcel, asNewEntry) {
  const references = record.whole ? parcel.references : await joinedReferences(record, parcel);
  const { version } = await ask("PUT", record, {
    ...bodyOf(parcel),
    version: record.version,
    new_entry: asNewEntry,
    ...(!record.whole && { neighbours: undefined, field_book: undefined }),
    references,
  });
  const entry = keyring()[record.id];
  if (entry && entry.name !== parcel.name) keepKey(record.id, { ...entry, name: parcel.name });
  return version;
}

/**
 * It can be repeated: one key makes one parcel.
 * @param {Parcel} parcel
 * @param {string} key
 * @returns {Promise<SavedRecord>} If an earlier request made it from another drawing, its `parcel` is not the one
 *   given, which is then an edit of version 1.
 */
export async function createParcel(parcel, key) {
  const response = await send("POST", "/api/v1/parcels", { ...bodyOf(parcel), chosen_key: key });
  const { edit_key: _, edit_url: __, ...saved } = await response.json().catch(() => Promise.reject(offline()));
  keepKey(saved.id, { key, name: saved.name });
  keepOnDevice(saved);
  const record = { ...recordOf(saved), key };
  const isOurs = response.status === 201 || sameParcel(record.parcel, parcel);
  return isOurs ? { ...record, parcel } : { ...record, version: 1 };
}

/**
 * @param {string[]} ids
 * @param {object} [units] The reader's choices.
 * @returns {Promise<Record<string, Summary>>} By id. An erased parcel has none.
 */
export async function fetchSummaries(ids, units) {
  /** @type {Record<string, Summary>} */
  const found = {};
  for (let start = 0; start < ids.length; start += BATCH)
    Object.assign(found, await fetchJson("POST", "/_/summaries", { ids: ids.slice(start, start + BATCH), units }));
  for (const id of ids) if (!found[id]?.updated_at) forgetOnDevice(id);
  return found;
}
