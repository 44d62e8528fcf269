/** What "My parcels" says and offers about the keys. */
import { forgetOnDevice } from "../offline/copies.js";
import { keyring } from "../parcels/keyring.js";
import { byId, make } from "../web/dom.js";
import { refusalOf } from "../web/http.js";
import { cookiesAreRefused, forgetKey, foundNoRoom } from "./cookies.js";
import { linkRow, openDialog } from "./dialogs.js";
import { t } from "./words.js";

/**
 * @param {string} id
 * @returns {string[]} Lines for its card.
 */
export const troubleWith = (id) => (foundNoRoom(id) ? [t("No spare key: keep its edit link.")] : []);

/** @param {boolean | null} wereRead */
function troubleText(wereRead) {
  const ids = Object.keys(keyring());
  const count = ids.filter(foundNoRoom).length;
  if (!ids.length)
    return wereRead === false ? t("Parcels that you saved before may appear when there is a connection.") : "";
  if (cookiesAreRefused())
    return t("This browser refuses cookies, so it may forget these parcels. Export the list, or keep the edit links.");
  if (!count) return "";
  return t(
    "This browser holds too many parcels to keep a spare key for each. Without one: {count}. Export the list, or forget those that you no longer need.",
    { count },
  );
}

/**
 * @param {HTMLElement} note
 * @param {boolean | null} wereRead Whether the cookies were. Null while that is not known.
 */
export function showCookieTrouble(note, wereRead) {
  note.textContent = troubleText(wereRead);
  note.hidden = !note.textContent;
}

/**
 * @param {string} id
 * @param {string} name
 * @param {() => Promise<unknown>} list
 */
function askToForget(id, name, list) {
  if (!keyring()[id]) return list();
  const error = make("p", { className: "note bad", role: "alert", hidden: true });
  async function forget() {
    try {
      await forgetKey(id);
    } catch (failure) {
      const { code, message } = refusalOf(failure);
      const textContent = code === "offline" ? t("Forgetting a parcel needs a connection. Try again later.") : message;
      return Object.assign(error, { textContent, hidden: false });
    }
    forgetOnDevice(id);
    box.close();
    await list();
    byId("import-keys").focus({ preventScroll: true });
  }
  const box = openDialog(
    t("Forget on this device?"),
    make(
      "p",
      {},
      t("“{name}” leaves this list, and is not deleted. To edit it again you will need this link.", { name }),
    ),
    linkRow(id, t("Secret edit link")),
    error,
    make("button", { type: "button", className: "danger", onclick: forget }, t("Forget on this device")),
  );
}

/**
 * @param {string} id
 * @param {string} given The parcel's name, if it has one.
 * @param {() => Promise<unknown>} list Shows the parcels again.
 */
export function forgetButton(id, given, list) {
  const name = given || t("Unnamed parcel");
  const label = t("Forget “{name}” on this device", { name });
  const onclick = () => askToForget(id, name, list);
  return make("button", { type: "button", className: "quiet forget", title: label, "aria-label": label, onclick }, "×");
}
