/** The import dialog's step for a file in plain x, y: each outline's plane area, with Gauss's table. */
import { numberCell } from "../survey/cells.js";
import { all, make, showMessage } from "../web/dom.js";
import { fetchJson, refusalOf } from "../web/http.js";
import { formatNumber, t } from "../web/language.js";
import { goTo } from "../web/navigation.js";
import { preferences } from "../web/preferences.js";
import { rememberInTab } from "../web/storage.js";
import { dialog } from "../web/widgets.js";
import { postFiles } from "./upload.js";

/** @import { Notice } from "../web/http.js" */
/**
 * @typedef {object} Outline
 * @property {string} name
 * @property {[string, number, number][][][]} [parts] Rings of name, x and y.
 * @property {number} [area_m2]
 * @property {Notice[]} warnings
 * @property {Notice} [error]
 */

/** As many as a table on the Survey page holds. */
const MOST_ROWS = 1000;
const MOST_LISTED = 200;
const box = dialog("import-dialog");
const step = box.appendChild(make("div", { id: "import-plane", className: "stack", tabIndex: -1, hidden: true }));
step.dataset.step = "";
let work = new AbortController();

/** @type {(text: string, onclick: () => unknown) => HTMLElement} */
const action = (text, onclick) => make("button", { type: "button", onclick }, text);

/** @param {HTMLElement} shown */
function showStep(shown) {
  for (const section of all("[data-step]", box)) section.hidden = section !== shown;
  showMessage("import-error", "");
}

/**
 * Anything that was under way for the step's last content is dropped.
 * @param {...HTMLElement} content
 */
function show(...content) {
  work.abort();
  work = new AbortController();
  step.replaceChildren(...content);
  showStep(step);
  step.focus({ preventScroll: true });
  box.scrollTop = 0;
}

/**
 * @template T
 * @param {(signal: AbortSignal) => Promise<T>} ask
 * @param {() => unknown} back
 * @returns {Promise<T | null>} Null if it failed, or the user has moved on.
 */
async function wait(ask, back) {
  show(make("label", {}, t("Reading the file…"), make("progress")), action(t("Cancel"), back));
  const { signal } = work;
  try {
    const answer = await ask(signal);
    return signal.aborted ? null : answer;
  } catch (error) {
    if (signal.aborted) return null;
    back();
    showMessage("import-error", refusalOf(error).message);
    return null;
  }
}

/**
 * @param {File[]} files
 * @param {boolean} swap
 * @param {AbortSignal} signal
 * @returns {Promise<Outline[]>}
 */
async function readOutlines(files, swap, signal) {
  const body = new FormData();
  for (const file of files) body.append("file", file);
  body.append("swap", String(swap));
  return (await postFiles("/_/plane-outlines", body, signal)).outlines;
}

/** @param {[string, number, number][]} ring */
function openInSurvey(ring) {
  const points = ring.map(([name, x, y]) => ({ name, x: numberCell(x), y: numberCell(y) }));
  if (rememberInTab("reopened", { book: { kind: "plane", points }, from: "/" })) goTo("/survey");
  else
    showMessage(
      "import-error",
      t("This browser's storage is blocked or full, so nothing can be taken to the other page."),
    );
}

/**
 * @param {Outline} outline
 * @param {() => unknown} back
 */
async function showOutline({ name, parts, warnings, error }, back) {
  const answer = make("div", { className: "stack" });
  if (parts) {
    const worked = await wait(() => fetchJson("POST", "/_/survey/plane", { parts, units: preferences.units }), back);
    if (!worked) return;
    // The markup is the server's own, with all user text escaped by its templates.
    answer.innerHTML = worked.html;
  } else answer.append(make("p", { className: "note bad" }, error?.message ?? ""));
  const [ring, ...others] = parts?.flat() ?? [];
  const buttons = make("div", { className: "row" }, action(t("Back"), back));
  if (ring && !others.length && ring.length <= MOST_ROWS)
    buttons.append(action(t("Edit it, or put it on the map"), () => openInSurvey(ring)));
  const caution = t("x and y are taken as metres on level ground. If they are UTM, choose the zone for the true area.");
  const notes = warnings.map(({ message }) => make("p", { className: "note" }, message));
  show(make("h3", {}, name), answer, ...notes, make("p", { className: "hint" }, caution), buttons);
}

/**
 * @param {Outline[]} outlines
 * @param {() => unknown} back
 * @param {string} [sought]
 */
function showList(outlines, back, sought = "") {
  const label = t("Search by name");
  const search = make("input", { type: "search", value: sought, placeholder: label, "aria-label": label });
  const [count, list] = [make("p", { role: "status" }), make("ul", { className: "choices tall" })];
  /** @param {Outline} outline */
  function item(outline) {
    const title = make("span", {}, outline.name, make("small", {}, outline.error?.message ?? ""));
    const area = make("b", {}, outline.area_m2 ? `${formatNumber(outline.area_m2, 2)}\u00a0m²` : "–");
    const onclick = () => showOutline(outline, () => showList(outlines, back, search.value));
    return make("li", {}, make("button", { type: "button", onclick }, title, area));
  }
  function filter() {
    const words = search.value.trim().toLowerCase();
    const listed = outlines.filter(({ name }) => name.toLowerCase().includes(words)).slice(0, MOST_LISTED);
    count.textContent = t("Plane areas: {count} of {all}. Choose one to see its table.", {
      count: listed.length,
      all: outlines.length,
    });
    list.replaceChildren(...listed.map(item));
  }
  search.oninput = filter;
  filter();
  show(search, count, list, make("div", { className: "row" }, action(t("Back"), back)));
}

/**
 * @param {File[]} files
 * @param {boolean} swap
 * @param {HTMLElement} from The step to come back to.
 */
export async function showPlaneArea(files, swap, from) {
  function back() {
    work.abort();
    showStep(from);
  }
  const outlines = await wait((signal) => readOutlines(files, swap, signal), back);
  if (outlines?.length === 1) showOutline(outlines[0], back);
  else if (outlines) showList(outlines, back);
}

box.addEventListener("close", () => box.open || work.abort());
// Another file may be dropped or pasted while this one is being read.
new MutationObserver(() => step.hidden && work.abort()).observe(step, { attributeFilter: ["hidden"] });
