/** Choosing a saved parcel, or an earlier version of this one, to lay on top. */

import { iconButton } from "../../deeds/icons.js";
import { copyOf } from "../../offline/copies.js";
import { keyring } from "../../parcels/keyring.js";
import { recordOf } from "../../parcels/record.js";
import { state } from "../../parcels/store.js";
import { thumbnail } from "../../parcels/thumbnail.js";
import { make } from "../../web/dom.js";
import { fetchJson, isHeldUp, refusalOf } from "../../web/http.js";
import { formatTime } from "../../web/language.js";
import { preferences } from "../../web/preferences.js";
import { brief } from "../../workbench/results/amounts.js";
import { usualSigma } from "../../workbench/results/margin.js";
import { t } from "../words.js";
import { addInView } from "./layer.js";
import { parcelLinkIn } from "./links.js";
import { sigmaOf } from "./tolerance.js";

/** @import { Saved } from "../../parcels/record.js" */

const MOST_SUMMARIES = 200;

const title = make("h2", { id: "saved-outline-title" });
const error = make("p", { id: "saved-outline-error", className: "note bad", role: "alert" });
const status = make("p", { className: "hint", role: "status" });
const link = make("input", { id: "saved-outline-link", autocomplete: "off", inputMode: "url", required: true });
const form = make(
  "form",
  {},
  make("label", { htmlFor: link.id }, t("Paste a parcel's link")),
  make("div", { className: "joined" }, link, make("button", { className: "primary" }, t("Compare"))),
);
const list = make("ul", { id: "saved-outlines", className: "choices tall" });
const older = make("button", { type: "button" }, t("Older versions"));
const closer = iconButton("close", t("Close"), () => box.close());
/** @type {HTMLDialogElement} */
const box = make(
  "dialog",
  { id: "saved-outline-dialog", "aria-labelledby": title.id },
  ...[make("header", {}, title, closer), form, error, status, list, older],
);
/** Closing the dialog, or a later choice, makes an answer that is on its way stale. */
let turn = 0;

/** @param {{fault?: string, note?: string}} [texts] */
function tell({ fault = "", note = "" } = {}) {
  Object.assign(error, { textContent: fault, hidden: !fault });
  Object.assign(status, { textContent: note, hidden: !note });
}

/** @type {(heading: string, withLink: boolean) => number} */
function open(heading, withLink) {
  [title.textContent, form.hidden, older.hidden, link.value] = [heading, !withLink, true, ""];
  list.replaceChildren();
  tell();
  document.body.append(box);
  box.showModal();
  return ++turn;
}

/**
 * With no signal, this device's copy serves, and its name says how old it is.
 * @param {string} id
 * @param {string} version Empty for the latest.
 * @returns {Promise<{saved: Saved, name: string}>}
 */
async function load(id, version) {
  const nameOf = (/** @type {Saved} */ { name }) => name || t("Unnamed parcel");
  try {
    const address = `/api/v1/parcels/${id}${version && `/versions/${version}`}`;
    const saved = await fetchJson("GET", address, undefined, version ? keyring()[id]?.key : undefined);
    const dated = t("Version {version}, {time}", { version, time: formatTime(saved.updated_at) });
    const names = [id !== state.record?.id || !version ? nameOf(saved) : "", version && dated];
    return { saved, name: names.filter(Boolean).join(" · ") };
  } catch (failure) {
    const copy = isHeldUp(refusalOf(failure)) && !version && (await copyOf(id));
    if (!copy) throw failure;
    return {
      saved: copy.saved,
      name: t("{name}, as of {time}", { name: nameOf(copy.saved), time: formatTime(copy.seen) }),
    };
  }
}

/** @param {{id: string, version?: string, host?: string}} wanted Only this site is ever asked. */
async function take({ id, version = "", host }) {
  const mine = ++turn;
  tell({ note: t("Fetching the outline…") });
  try {
    const { saved, name } = await load(id, version);
    if (mine !== turn) return;
    const { parts, accuracy } = recordOf(saved).parcel;
    const fault = addInView({ name, geometry: saved.geometry, sigma_m: sigmaOf(parts, usualSigma(accuracy)) });
    if (fault) tell({ fault });
    else box.close();
  } catch (failure) {
    const { code, message } = refusalOf(failure);
    const foreign = t("This link is from another site. Download the parcel there, and choose “Deed or file” here.");
    if (mine === turn) tell({ fault: code === "not_found" && host && host !== location.host ? foreign : message });
  }
}

/** @type {(heading: string, detail: string, path: string, onclick: () => unknown) => HTMLElement} */
const row = (heading, detail, path, onclick) =>
  make(
    "li",
    {},
    make("button", { type: "button", onclick }, thumbnail(path), make("span", {}, heading, make("small", {}, detail))),
  );

export async function chooseParcel() {
  const mine = open(t("Compare with a saved parcel"), true);
  const own = Object.entries(keyring()).filter(([id]) => id !== state.record?.id);
  if (!own.length) return;
  /** @param {Record<string, {name?: string, area?: string, thumbnail?: string}>} [summaries] */
  function showRows(summaries) {
    const rows = own.flatMap(([id, kept], index) => {
      const { name = kept.name, area = "", thumbnail: path = "" } = summaries?.[id] ?? {};
      const isGone = summaries && index < MOST_SUMMARIES && !area;
      return isGone ? [] : row(name || t("Unnamed parcel"), area, path, () => take({ id }));
    });
    list.replaceChildren(...rows);
  }
  tell({ note: t("Or choose one of My parcels:") });
  own.reverse();
  showRows();
  const ids = own.slice(0, MOST_SUMMARIES).map(([id]) => id);
  const summaries = await fetchJson("POST", "/_/summaries", { ids, units: preferences.units }).catch(() => null);
  if (summaries && mine === turn) showRows(summaries);
}

/** @param {number} [before] */
async function addVersions(before) {
  const [mine, { record }] = [turn, state];
  if (!record) return;
  older.hidden = true;
  tell({ note: t("Fetching the history…") });
  try {
    const address = `/api/v1/parcels/${record.id}/versions${before ? `?before=${before}` : ""}`;
    /** @type {{versions: {version: number, area_m2: number, updated_at: string, thumbnail: string}[], more: boolean}} */
    const { versions, more } = await fetchJson("GET", address, undefined, record.key);
    if (mine !== turn) return;
    for (const { version, area_m2, updated_at, thumbnail: path } of versions) {
      if (version === record.version && state.parcel === record.parcel) continue;
      const detail = `${brief(area_m2)} · ${t("Version {version}", { version: String(version) })}`;
      list.append(row(formatTime(updated_at), detail, path, () => take({ id: record.id, version: String(version) })));
    }
    tell({ note: list.children.length ? "" : t("This parcel has no earlier version yet.") });
    older.hidden = !more;
    older.onclick = () => addVersions(versions.at(-1)?.version);
  } catch (failure) {
    if (mine === turn) tell({ fault: refusalOf(failure).message });
  }
}

export function chooseVersion() {
  open(t("Compare with an earlier version"), false);
  addVersions();
}

box.onclose = () => box.open || turn++;
form.onsubmit = (event) => {
  event.preventDefault();
  const wanted = parcelLinkIn(link.value);
  if (wanted) take(wanted);
  else tell({ fault: t("This is no link to a parcel. Open the parcel, press Share, and copy its view link.") });
};
