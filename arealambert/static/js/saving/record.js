/** The parcel as the server last had it, and this browser's right to change it. */
import { ask } from "../lib/http.js";
import { t } from "../lib/language.js";
import { toast } from "../lib/widgets.js";
import { fromGeometry, toGeometry } from "../parcel/shape.js";
import { keepKey, keyring } from "./keyring.js";

/** @import { Parcel } from "../parcel/store.js" */
/** @typedef {{id: string, url: string, version: number, geometry: import("../parcel/shape.js").Geometry} & Omit<Parcel, "parts">} Saved */
/** @typedef {{id: string, url: string, version: number, parcel: Parcel, key?: string}} SavedRecord */

/**
 * @param {Saved} saved
 * @returns {SavedRecord}
 */
export function recordOf({ id, url, version, geometry, name, notes, deed, accuracy, altitude_m }) {
  return {
    id,
    url,
    version,
    parcel: { parts: fromGeometry(geometry), name, notes, deed, accuracy, altitude_m },
    key: keyring()[id]?.key,
  };
}

/**
 * A parcel as the API takes it.
 * @param {Parcel} parcel
 */
export const bodyOf = ({ parts, ...details }) => ({ ...details, geometry: toGeometry(parts).geometry });

/**
 * Take the key out of an edit link, so that an address copied from the bar only views.
 * @param {Saved} saved
 * @returns {Promise<boolean>} Whether the link gave a key.
 */
export async function acceptEditLink({ id, name }) {
  const key = new URLSearchParams(location.hash.slice(1)).get("key");
  if (key === null) return false;
  history.replaceState(null, "", location.pathname + location.search);
  // A damaged link must not replace a good key. With no answer, any key is better than none.
  const { can_edit } = /^\w+$/.test(key)
    ? await ask("GET", `/_/parcels/${id}/access`, undefined, key).catch(() => ({ can_edit: !keyring()[id] }))
    : { can_edit: false };
  if (can_edit) keepKey(id, { key, name });
  else toast(t("This edit link does not open this parcel. It may be cut short, or it may have been replaced."));
  return can_edit;
}
