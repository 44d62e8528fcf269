/** The part of "My parcels" that lists unsaved work: drawings, edits that were not sent, and field books. */
import { heldElsewhere } from "../drafts/holding.js";
import { listDrafts, storageIsFailing, writeDraft } from "../drafts/keeping.js";
import { draftLink } from "../drafts/tab-draft.js";
import { measure } from "../geo/measure.js";
import { countVertices } from "../geo/shape.js";
import { conflicts } from "../offline/outbox.js";
import { countRows } from "../survey/tables.js";
import { byId, make } from "../web/dom.js";
import { fetchJson } from "../web/http.js";
import { formatAge, formatNumber, t } from "../web/language.js";
import { toastWithUndo } from "../web/widgets.js";
import { brief } from "../workbench/results/amounts.js";
import { keyring } from "./keyring.js";
import { BLANK } from "./store.js";
import { drawingPath, planePath, thumbnail } from "./thumbnail.js";

/** @import { Draft } from "../drafts/changes.js" */
/** @typedef {{title: string, size: string, about: string, path: string, page: string}} Card */

/** @type {string[]} The saved parcels that no longer open. */
let gone = [];
let listings = 0;

/**
 * @param {Draft} draft
 * @returns {Card}
 */
function drawingCard({ id: draftId, page, content: { parcel, open, walk, queuedKey } }) {
  const { measured } = measure(parcel.parts, { open });
  const count = countVertices(parcel.parts);
  const begun = walk
    ? t("{metres} m walked", { metres: formatNumber(walk.length_m ?? 0, 0) })
    : t("Corners: {count}", { count });
  const fields = parcel.fields?.length ? ` · ${t("Fields: {count}", { count: parcel.fields.length })}` : "";
  const size = (measured ? brief(measured.area_m2, parcel) : begun) + fields;
  const unfinished = walk ? t("The walk is not finished.") : open ? t("The outline is not finished.") : "";
  const card = { title: parcel.name || t("Unsaved drawing"), size, path: drawingPath(parcel.parts), page: "/" };
  const title = parcel.name || t("Unnamed parcel");
  if (queuedKey) return { ...card, title, about: unfinished || t("Not sent yet. It goes as soon as possible.") };
  if (page === "/") return { ...card, about: unfinished };
  const id = page.slice("/p/".length);
  const waiting = conflicts.has(draftId)
    ? t("This parcel was also changed elsewhere. Open it to compare the two.")
    : t("Changes to a saved parcel, not sent yet.");
  if (keyring()[id] && !gone.includes(id)) return { ...card, title, page, about: unfinished || waiting };
  return { ...card, about: t("Changes that can no longer be sent. They open as a new drawing.") };
}

/**
 * @param {Draft} draft
 * @returns {Card | null} None for a book of format 1 in which nothing was ever typed.
 */
function bookCard({ page, content: { book, prose } }) {
  const count = countRows(book);
  if (!count && !prose && !book.azimuth) return null;
  return {
    title: (book.kind === "deed" && book.name) || t("Field book"),
    size: t("Rows: {count}", { count }),
    about: "",
    path: "",
    page,
  };
}

/** @param {Draft} draft */
function discard({ id, page, content, aside, updated }) {
  writeDraft({ id, page, content: null, aside, seen: updated });
  showDrafts();
  toastWithUndo(t("It was discarded."), () => {
    writeDraft({ id, page, content, aside, seen: updated });
    showDrafts();
  });
}

/**
 * @param {Draft} draft
 * @param {Card} card
 * @param {boolean} busy Whether another tab has it open.
 */
function item(draft, { title, size, about, path, page }, busy) {
  const [picture, sizeLine] = [thumbnail(path), make("span", { className: "hint" }, size)];
  const lines = [draft.updated ? formatAge(draft.updated) : "", about, busy ? t("Open in another tab.") : ""];
  const hints = lines.filter(Boolean).map((line) => make("span", { className: "hint" }, line));
  const text = make("div", { className: "grow" }, make("b", {}, title), sizeLine, ...hints);
  // Only the server can work a field book.
  if (page === "/survey")
    fetchJson("POST", "/_/survey/summary", draft.content.book).then(
      ({ area_m2, outline }) => {
        if (!area_m2) return;
        picture.replaceWith(thumbnail(planePath([outline])));
        sizeLine.textContent = brief(area_m2, BLANK);
      },
      () => null,
    );
  return make(
    "li",
    { className: "card draft" },
    make("a", { href: draftLink(page, draft.id) }, picture, text),
    make("button", { type: "button", className: "quiet danger", onclick: () => discard(draft) }, t("Discard")),
  );
}

/** @param {string[]} [goneParcels] */
export async function showDrafts(goneParcels = gone) {
  gone = goneParcels;
  const listing = ++listings;
  const drafts = await listDrafts();
  const busy = drafts.length ? await heldElsewhere() : [];
  if (listing !== listings) return;
  const items = drafts.flatMap((draft) => {
    const card = draft.page === "/survey" ? bookCard(draft) : drawingCard(draft);
    return card ? [item(draft, card, busy.includes(draft.id))] : [];
  });
  byId("drafts").replaceChildren(...items);
  byId("drafts-part").hidden = !items.length;
  byId("no-storage").hidden = !storageIsFailing();
}
