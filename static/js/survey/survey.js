/** The field book: `/survey`. Each control's name is its field in the book. */
import { storageIsFailing } from "../drafts/keeping.js";
import { holdTabsDrafts, linkedDraftId } from "../drafts/tab-draft.js";
import { setUpStorageWarning } from "../drafts/warning.js";
import { setUpOffline } from "../offline/start.js";
import { showRoomBar } from "../rooms/load.js";
import { all, byId, make, onClick } from "../web/dom.js";
import { saveFile } from "../web/download.js";
import { setAddress } from "../web/navigation.js";
import { recallInTab, rememberInTab } from "../web/storage.js";
import { tablist } from "../web/tablist.js";
import { BLANK_BOOK, book, forgetProse, onAnswer, onBook, openBook, reopen, replace, write } from "./book.js";
import { deedFields, proseField, setUpDeed } from "./deed.js";
import { lectureExample } from "./examples.js";
import { setUpGrid } from "./grid.js";
import { goToPlacing, setUpPlacing } from "./placing.js";
import { countRows, TABLES, TABLES_OF } from "./tables.js";
import { t } from "./words.js";

const MOST_TOLD = 5;
const controls = /** @type {HTMLInputElement[]} */ (all("main [name]"));
const [anchor] = controls.filter(({ name }) => name === "anchor");
const showKind = tablist("kinds", (kind) => write({ kind }));

function showBook() {
  showKind(book.kind);
  for (const control of controls)
    Object.assign(control, control.type === "checkbox" ? { checked: book.adjust } : { value: book[control.name] });
  if (book.corners.length) byId("corners-part", HTMLDetailsElement).open = true;
}

/** @param {import("./book.js").Answer["problems"]} problems */
function mark(problems) {
  const started = countRows(book, TABLES_OF[book.kind]) > 0;
  for (const old of all("main [aria-invalid], main .missing")) {
    old.removeAttribute("aria-invalid");
    old.classList.remove("missing");
  }
  /** @type {Record<string, HTMLElement[]>} */
  const told = { problems: [], "placing-problems": [] };
  for (const { cell, message, missing } of problems) {
    const [input] = document.getElementsByName(cell);
    if (missing && !started) continue;
    if (missing) input?.classList.add("missing");
    else input?.setAttribute("aria-invalid", "true");
    const title =
      input?.getAttribute("aria-label") ?? input?.closest("label")?.firstChild?.textContent?.trim().replace(/\?$/, "");
    const text = [title, message].filter(Boolean).join(": ");
    told[input?.closest("#placing") ? "placing-problems" : "problems"].push(
      make("li", { className: missing ? "hint" : "note bad" }, text),
    );
  }
  for (const [id, items] of Object.entries(told))
    byId(id).replaceChildren(...items.sort((a, b) => b.className.length - a.className.length).slice(0, MOST_TOLD));
}

/**
 * @param {import("./book.js").Answer} answer
 * @param {boolean} newest
 */
function showAnswer({ slots, problems, names, past_tolerance }, newest) {
  if (!newest) return;
  // The markup is the server's own, with all user text escaped by its templates.
  for (const slot of all("[data-slot]")) slot.innerHTML = slots[slot.dataset.slot ?? ""] ?? "";
  mark(problems);
  byId("adjust-choice").hidden = !past_tolerance;
  byId("declination-choice").hidden = book.north !== "magnetic";
  anchor.replaceChildren(...names.map((name) => new Option(name, name, false, name === book.anchor)));
}

/** The book as text with tabs between its cells, whose tables can be pasted back. */
function downloadBook() {
  const settings = controls
    .filter((control) => control.type !== "checkbox" && control.value && control.offsetParent)
    .map((control) => [control.closest("label")?.firstChild?.textContent?.trim() ?? control.name, control.value]);
  const tables = TABLES.filter((name) => book[name].length).map((name) => {
    const heads = all("[data-column]", byId(name));
    /** @type {Record<string, string>[]} */
    const rows = book[name];
    return [
      heads.map((head) => head.textContent),
      ...rows.map((row) => heads.map((head) => row[head.dataset.column ?? ""])),
    ];
  });
  const blocks = [...tables, settings].map((rows) => rows.map((cells) => cells.join("\t")).join("\n"));
  saveFile(
    new Blob([[...blocks, proseField.value].join("\n\n")], { type: "text/plain;charset=utf-8" }),
    `${t("Field book")}.txt`,
  );
}

function clear() {
  const [text, restoreProse] = [proseField.value, forgetProse()];
  proseField.value = "";
  function restoreText() {
    proseField.value = text;
    restoreProse();
  }
  replace({ ...BLANK_BOOK, kind: book.kind }, t("The field book was cleared."), "/", text ? restoreText : undefined);
}

/** Open what another page has left for this one, if it has. */
function takeHandOver() {
  const deed = recallInTab("deed", /** @type {import("./deed.js").ReviewedDeed | null} */ (null));
  const reopened = recallInTab("reopened", /** @type {{book: object, from: string} | null} */ (null));
  for (const name of ["deed", "reopened"]) rememberInTab(name, null);
  if (deed) {
    goToPlacing();
    reopen({ book: deedFields(deed), from: "/" });
  } else if (reopened) reopen(reopened);
  else write(location.hash === "#deed" ? { kind: "deed" } : {});
}

await openBook(linkedDraftId());
holdTabsDrafts("/survey");
setUpStorageWarning(storageIsFailing);
onClick("download-at-risk", downloadBook);
for (const control of controls)
  control.oninput = () =>
    write({ [control.name]: control.type === "checkbox" ? control.checked : control.value }, false);
onClick("survey-example", () => replace(lectureExample(book.kind), t("The example replaced your field book."), "/"));
onClick("survey-clear", clear);

TABLES.forEach(setUpGrid);
onBook(showBook);
onAnswer(showAnswer);
setUpPlacing();

takeHandOver();
setUpDeed();
setAddress(location.pathname);
setUpOffline();
showRoomBar();
document.body.dataset.ready = "";
