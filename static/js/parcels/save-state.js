/** Says whether the server has the parcel as it is on the page and, if not, why. */
import { byId, showMessage } from "../web/dom.js";
import { offline } from "../web/http.js";
import { t } from "../web/language.js";
import { hasSignal, onSignal } from "../web/signal.js";
import { isFinished } from "./record.js";
import { reasonToWait } from "./requests.js";
import { state, watch } from "./store.js";

/** With no signal nothing is sent, and only the pings can tell of a proxy or a hotspot in the way. */
const whyItWaits = () => state.sync.reason ?? reasonToWait(offline());

/** @returns {{kind: string, label: string, reason: string}} */
function ofQueued() {
  const { fault } = state;
  const obstacle = !isFinished(state) || fault ? t("It will be sent once the outline is finished and sound.") : "";
  const usual = t("It is saved on this device, and will be sent when there is a connection. Then it gets its link.");
  return { kind: "offline", label: t("Not sent yet"), reason: obstacle || whyItWaits() || usual };
}

/** @returns {{kind: string, label: string, reason: string}} */
function ofSaved() {
  const { record, sync } = state;
  const kind = sync.kind === "saving" && !hasSignal ? "offline" : sync.kind;
  /** @type {Record<string, string>} */
  const labels = { saved: t("Saved"), saving: t("Saving…"), offline: t("Not sent yet"), waiting: t("Drawing…") };
  /** @type {Record<string, string>} */
  const reasons = {
    offline: whyItWaits() ?? t("Your changes are kept in this browser, and will be sent when the connection is back."),
    waiting: t("This will be saved when you finish the outline that you are drawing."),
    draft: `${sync.reason} ${t("Others still see the last saved version.")}`,
    conflict: t("Someone else saved another version. Yours is kept in this browser until you choose."),
    locked: t("Your edit link was replaced, so your changes cannot be saved here. Make a copy to keep them."),
    deleted: t("This parcel was deleted."),
  };
  const label = record?.key && kind !== "deleted" ? (labels[kind] ?? t("Not saved")) : "";
  return { kind, label, reason: record ? (reasons[kind] ?? "") : "" };
}

function render() {
  const { kind, label, reason } = state.queuedKey ? ofQueued() : ofSaved();
  showMessage("save-state", label);
  byId("save-state").dataset.kind = kind;
  showMessage("unsaved-reason", reason);
  byId("unsaved").hidden = !reason;
  byId("resolve").hidden = kind !== "conflict";
  byId("undelete").hidden = kind !== "deleted" || !state.record?.key;
  byId("revert").hidden = kind !== "draft" && kind !== "locked";
}

export function showSaveState() {
  watch(
    ({ sync, record, queuedKey, fault }) => [sync, record?.key, queuedKey, queuedKey && !fault && isFinished(state)],
    render,
  );
  onSignal(render);
}
