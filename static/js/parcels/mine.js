/** "My parcels". */
import { holdTabsDrafts } from "../drafts/tab-draft.js";
import { measure } from "../geo/measure.js";
import { copyAllKeys, forgetKey } from "../keys/cookies.js";
import { forgetButton, showCookieTrouble, troubleWith } from "../keys/listing.js";
import { listCopies } from "../offline/copies.js";
import { onSent } from "../offline/outbox.js";
import { setUpOffline } from "../offline/start.js";
import { showRoomBar } from "../rooms/load.js";
import { byId, field, make, onClick } from "../web/dom.js";
import { saveFile } from "../web/download.js";
import { fetchJson, refusalOf } from "../web/http.js";
import { formatAge, formatTime, t } from "../web/language.js";
import { preferences } from "../web/preferences.js";
import { onSignal } from "../web/signal.js";
import { toast } from "../web/widgets.js";
import { brief } from "../workbench/results/amounts.js";
import { keepKey, keyring } from "./keyring.js";
import { keyOpensParcel } from "./keys.js";
import { showDrafts } from "./mine-drafts.js";
import { recordOf } from "./record.js";
import { fetchSummaries } from "./requests.js";
import { drawingPath, thumbnail } from "./thumbnail.js";

/** @typedef {{name: string, lines: string[], path: string, updated: string}} Entry */

let [hadGone, listings] = [false, 0];
/** @type {boolean | null} Null while they are being asked for, and false with no connection. */
let cookiesWereRead = null;

/** @param {unknown} error */
const showError = (error) => toast(refusalOf(error).message);

/**
 * @param {string} name
 * @param {...string} lines
 */
const caption = (name, ...lines) =>
  make(
    "div",
    { className: "grow" },
    make("b", {}, name || t("Unnamed parcel")),
    ...lines.map((line) => make("span", { className: "hint" }, line)),
  );

/**
 * @param {string} id
 * @param {string | undefined} until When its deletion can no longer be undone.
 */
function goneCard(id, until) {
  const { name, key } = keyring()[id];
  const act = async () => (until ? fetchJson("POST", `/api/v1/parcels/${id}/undelete`, undefined, key) : forgetKey(id));
  const text = until
    ? t("Deleted. It will be erased on {time}.", { time: formatTime(until) })
    : t("This parcel no longer exists.");
  const button = make(
    "button",
    { onclick: () => act().then(list, showError) },
    until ? t("Bring it back") : t("Remove"),
  );
  return make("div", { className: "card" }, caption(name, text), button);
}

/**
 * @param {import("./requests.js").Summary} [summary]
 * @returns {Entry | undefined} None for a parcel that was deleted.
 */
function fromSummary(summary) {
  if (!summary?.updated_at) return;
  const { name, area, thumbnail: path, updated_at: updated } = summary;
  return { name, lines: [area, formatTime(updated)], path, updated };
}

/**
 * @param {string} id
 * @param {import("../offline/copies.js").Copy} [copy]
 * @returns {Entry}
 */
function fromCopy(id, copy) {
  if (!copy) return { name: keyring()[id].name, lines: [t("It needs a connection to open.")], path: "", updated: "" };
  const { parcel } = recordOf(copy.saved);
  const { measured } = measure(parcel.parts);
  const lines = [measured ? brief(measured.area_m2, parcel) : "", t("Last seen {age}", { age: formatAge(copy.seen) })];
  return { name: parcel.name, lines, path: drawingPath(parcel.parts), updated: copy.saved.updated_at };
}

/**
 * @param {string} id
 * @param {Entry} entry
 */
const card = (id, { name, lines, path }) => [
  make("a", { className: "card", href: `/p/${id}` }, thumbnail(path), caption(name, ...lines, ...troubleWith(id))),
  forgetButton(id, name, list),
];

async function list() {
  const listing = ++listings;
  const ids = Object.keys(keyring());
  // Unsaved work needs no server, so it does not wait for one.
  const drafts = showDrafts();
  const found = await fetchSummaries(ids, preferences.units).catch((error) => void refusalOf(error));
  const copies = new Map(found ? [] : (await listCopies()).map((copy) => [copy.saved.id, copy]));
  if (listing !== listings) return;
  // Another tab may have forgotten one meanwhile.
  const held = keyring();
  const entries = ids
    .filter((id) => held[id])
    .map((id) => ({ id, entry: found ? fromSummary(found[id]) : fromCopy(id, copies.get(id)) }));
  entries.sort((a, b) => (b.entry?.updated ?? "").localeCompare(a.entry?.updated ?? ""));
  const cards = entries.map(({ id, entry }) =>
    entry ? card(id, entry) : [goneCard(id, found?.[id]?.restorable_until)],
  );
  byId("parcels").replaceChildren(...cards.map((each) => make("li", {}, ...each)));
  showCookieTrouble(byId("cookie-trouble"), cookiesWereRead);
  byId("from-device").hidden = Boolean(found);
  byId("none").hidden = ids.length > 0 || !cookiesWereRead;
  byId("export-keys").hidden = !ids.length;
  await drafts;
  const gone = found ? ids.filter((id) => !found[id]?.updated_at) : [];
  if (gone.length || hadGone) await showDrafts(gone);
  hadGone = gone.length > 0;
}

/** What the scripts' storage holds is listed at once, and what only the cookies hold follows. */
async function listWithCookies() {
  const summary = () => JSON.stringify(Object.keys(keyring()).map((id) => [id, troubleWith(id)]));
  const before = summary();
  [cookiesWereRead] = await Promise.all([copyAllKeys({ evenIfFresh: true }), list()]);
  if (summary() !== before || !Object.keys(keyring()).length) await list();
  else showCookieTrouble(byId("cookie-trouble"), cookiesWereRead);
}

/** @param {File} file */
async function importKeys(file) {
  const content = await file
    .text()
    .then(JSON.parse)
    .catch(() => null);
  if (content?.arealambert_keys !== 1 || !content.parcels)
    return toast(t("This file is not a list exported from My parcels."));
  let count = 0;
  for (const [id, entry] of Object.entries(content.parcels)) {
    if (!/^[A-Za-z0-9]{22}$/.test(id) || !/^\w+$/.test(entry?.key ?? "")) continue;
    // An old file must not replace a key that still works.
    const held = keyring()[id]?.key;
    if (!held || (held !== entry.key && (await keyOpensParcel(id, entry.key).catch(() => false))))
      keepKey(id, { key: String(entry.key), name: String(entry.name ?? "") });
    count++;
  }
  toast(t("Parcels imported: {count}.", { count }));
  await listWithCookies();
}

onClick("export-keys", () => {
  const content = JSON.stringify({ arealambert_keys: 1, site: location.origin, parcels: keyring() }, null, 1);
  saveFile(new Blob([content], { type: "application/json" }), `${t("My parcels")}.json`);
});
onClick("import-keys", () => field("keys-file").click());
field("keys-file").onchange = async () => {
  const [file] = field("keys-file").files ?? [];
  if (file) await importKeys(file);
  field("keys-file").value = "";
};
addEventListener("pageshow", ({ persisted }) => persisted && list());
onSent(list);
onSignal((present) => present && listWithCookies());
holdTabsDrafts();
await listWithCookies();
setUpOffline();
showRoomBar();
document.body.dataset.ready = "";
