/** Taking a key from an edit link, and replacing one. */
import { copyKey } from "../keys/cookies.js";
import { fetchJson } from "../web/http.js";
import { t } from "../web/language.js";
import { setAddress } from "../web/navigation.js";
import { toast } from "../web/widgets.js";
import { keepKey, keyring, newKey } from "./keyring.js";

/** @import { Keyring } from "./keyring.js" */

/**
 * @param {string} id
 * @param {string} key
 * @returns {Promise<boolean>}
 */
export const keyOpensParcel = async (id, key) =>
  /^\w+$/.test(key) && (await fetchJson("GET", `/_/parcels/${id}/access`, undefined, key)).can_edit;

/**
 * Take the key out of an edit link, so that an address copied from the bar only views.
 * @param {{id: string, name: string}} saved
 * @returns {Promise<boolean>} Whether the link gave a key.
 */
export async function acceptEditLink({ id, name }) {
  const key = new URLSearchParams(location.hash.slice(1)).get("key");
  if (key === null) return false;
  setAddress(location.pathname + location.search);
  // A damaged link must not replace a good key. With no answer, any key is better than none.
  const good = await keyOpensParcel(id, key).catch(() => !keyring()[id]);
  if (!good) toast(t("This edit link does not open this parcel. It may be cut short, or it may have been replaced."));
  // Whoever came by the link has it already, and need not be urged to keep it.
  else keepKey(id, { key, name, urged: true });
  return good;
}

/**
 * The new key is made and stored here first: if the server's answer were lost, nobody else would have it.
 * @param {string} id
 * @param {Keyring[string]} shown The page's own, for a parcel that another tab has forgotten.
 * @returns {Promise<string>}
 */
export async function replaceKey(id, shown) {
  await confirmPendingKey(id);
  const entry = keyring()[id] ?? shown;
  const next = entry.next ?? newKey();
  keepKey(id, { ...entry, next });
  await copyKey(id);
  await fetchJson("POST", `/api/v1/parcels/${id}/key`, { edit_key: next }, entry.key);
  keepKey(id, { key: next, name: entry.name });
  return next;
}

/** @param {string} id A parcel whose key may have been replaced without an answer. */
export async function confirmPendingKey(id) {
  const { next, name } = keyring()[id] ?? {};
  if (next && (await keyOpensParcel(id, next).catch(() => false))) keepKey(id, { key: next, name });
}
