/** The share dialog. */
import { showEditLinkAdvice, unansweredText } from "../keys/advice.js";
import { byId, field, make, onClick, showMessage } from "../web/dom.js";
import { isTransient, refusalOf } from "../web/http.js";
import { t } from "../web/language.js";
import { showQr } from "../web/qr.js";
import { dialog } from "../web/widgets.js";
import { replaceKey } from "./keys.js";
import { set, state } from "./store.js";

/** @param {string} [fixed] The link of one fixed version; by default, the parcel's own. */
export function openShareDialog(fixed) {
  const { record, parcel } = state;
  if (!record) return;
  const url = fixed ?? record.url;
  const live = !url.includes("/v/");
  field("view-link").value = url;
  field("edit-link").value = record.key ? `${record.url}#key=${record.key}` : "";
  field("embed-code").value = make("iframe", {
    src: `${url}/embed`,
    width: "800",
    height: "500",
    title: parcel.name || "AreaLambert",
  }).outerHTML;
  byId("edit-link-part").hidden = !record.key || !live;
  byId("link-behind").hidden = !live || parcel === record.parcel;
  byId("embed-part").hidden = !live;
  byId("only-here").hidden = !["localhost", "127.0.0.1", "[::1]"].includes(new URL(url).hostname);
  byId("share-sheet").hidden = !navigator.share;
  showMessage("key-message", "");
  if (!dialog("share-dialog").open) dialog("share-dialog").showModal();
  showEditLinkAdvice(record.key && live ? record.id : null);
}

onClick("show-qr", () => showQr(field("view-link").value));
onClick("share-sheet", () =>
  navigator.share({ title: state.parcel.name, url: field("view-link").value }).catch(() => null),
);
onClick("replace-key", async () => {
  if (!state.record?.key) return;
  const { id, url } = state.record;
  try {
    const key = await replaceKey(id, { key: state.record.key, name: state.parcel.name });
    if (state.record?.id !== id) return;
    set({ record: { ...state.record, key } });
    openShareDialog();
    showMessage("key-message", t("Done. The link above is the new one."));
  } catch (error) {
    const refusal = refusalOf(error);
    showMessage("key-message", (isTransient(refusal) && unansweredText(id, url)) || refusal.message);
  }
});
