/** What the share dialog says about keeping the edit link. */
import { keepKey, keyring, keyringIsKept } from "../parcels/keyring.js";
import { state } from "../parcels/store.js";
import { byId, field, make } from "../web/dom.js";
import { t } from "./words.js";

/** By the phone's share sheet, or else by e-mail. The link reaches no other site from here. */
function sendToSelf() {
  const title = t("Secret edit link: {name}", { name: state.parcel.name || t("Unnamed parcel") });
  const url = field("edit-link").value;
  if (navigator.share) navigator.share({ title, text: title, url }).catch(() => null);
  else make("a", { href: `mailto:?subject=${encodeURIComponent(title)}&body=${encodeURIComponent(url)}` }).click();
}

const urging = make(
  "p",
  { id: "keep-link", className: "note good" },
  t("Send this link to yourself now, so that you do not lose it."),
);
const send = make("button", { type: "button", id: "send-to-self", onclick: sendToSelf }, t("Send it to myself"));
byId("edit-link-part")
  .querySelector(".hint")
  ?.after(make("div", { className: "row keep-link" }, urging, send));

/**
 * It urges once for each key. If the key could not be stored, the link comes first, under a warning.
 * @param {string | null} id Of the parcel whose edit link the open dialog shows.
 */
export function showEditLinkAdvice(id) {
  const [warning, part, entry] = [byId("key-not-kept"), byId("edit-link-part"), id && keyring()[id]];
  urging.hidden = !entry || Boolean(entry.urged) || !keyringIsKept;
  warning.hidden = !id || keyringIsKept;
  if (!warning.hidden) {
    if (warning.nextElementSibling !== part) warning.after(part);
    part.querySelector("button")?.focus({ preventScroll: true });
    byId("share-dialog").scrollTop = 0;
  } else if (id && entry && !urging.hidden) {
    keepKey(id, { ...entry, urged: true });
    urging.parentElement?.scrollIntoView({ block: "nearest" });
  }
}

/**
 * A replacement that got no answer may have been made, and this page may be all that knows the new key.
 * @param {string} id
 * @param {string} url The parcel's.
 */
export function unansweredText(id, url) {
  const next = keyring()[id]?.next;
  if (keyringIsKept || !next) return null;
  return t("The link may have been replaced. Keep both the one above and this one: {link}", {
    link: `${url}#key=${next}`,
  });
}
