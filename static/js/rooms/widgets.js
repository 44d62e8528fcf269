/** What the room's views are made of. */

import { make } from "../web/dom.js";
import { refusalOf } from "../web/http.js";
import { toast } from "../web/widgets.js";
import { t } from "./words.js";

let dialogs = 0;

/** @param {string} code */
export const spacedCode = (code) => `${code.slice(0, 3)}\u00a0${code.slice(3)}`;

/** @param {{number: number, nickname: string}} pupil */
export const nameOf = ({ number, nickname }) => nickname || t("Pupil {number}", { number });

/**
 * Change an element's text only if it differs, or a screen reader would say it again. With none, it is hidden.
 * @param {HTMLElement} element
 * @param {string | false | null | undefined} text
 */
export function showText(element, text) {
  if (element.textContent !== (text || "")) element.textContent = text || "";
  element.hidden = !text;
}

/**
 * A button that says why its work failed, and takes no second press meanwhile.
 * @param {string} label
 * @param {() => unknown} work
 * @param {string} [className]
 */
export function actionButton(label, work, className = "") {
  let busy = false;
  const button = make("button", { type: "button", className }, label);
  button.onclick = async () => {
    if (busy) return;
    busy = true;
    try {
      await work();
    } catch (error) {
      // A toast would lie under the dialog.
      const note = button.closest("dialog[open]")?.querySelector(".room-error");
      if (note instanceof HTMLElement) showText(note, refusalOf(error).message);
      else toast(refusalOf(error).message);
    } finally {
      busy = false;
    }
  };
  return button;
}

/**
 * @param {string} title
 * @param {string} className
 * @param {...Node} content
 */
export function makeDialog(title, className, ...content) {
  const id = `room-dialog-${++dialogs}`;
  const close = actionButton(t("Back"), () => box.close());
  const error = make("p", { className: "note bad room-error", role: "alert", hidden: true });
  const header = make("header", {}, make("h2", { id }, title), close);
  /** @type {HTMLDialogElement} */
  const box = make(
    "dialog",
    { className: `room-dialog ${className}`, "aria-labelledby": id },
    header,
    error,
    ...content,
  );
  box.addEventListener("close", () => showText(error, ""));
  document.body.append(box);
  return box;
}

/**
 * Ask before something that cannot be undone.
 * @param {string} title
 * @param {string} consequence
 * @param {...[label: string, work: () => Promise<unknown>]} choices
 */
export function confirmFirst(title, consequence, ...choices) {
  const buttons = choices.map(([label, work]) => actionButton(label, () => work().then(() => box.close()), "danger"));
  const box = makeDialog(title, "", make("p", {}, consequence), make("div", { className: "row" }, ...buttons));
  box.addEventListener("close", () => box.remove());
  box.showModal();
}

/**
 * Bring a list's rows up to date. A row that stays is the same element, so it keeps the focus and a press under way.
 * @template Item
 * @param {HTMLElement} list
 * @param {(item: Item) => string} keyOf Items with one key share a row.
 * @param {(item: Item) => {row: HTMLElement, fill: (item: Item) => unknown}} makeRow
 * @returns {(items: Item[]) => void}
 */
export function keyedRows(list, keyOf, makeRow) {
  /** @type {Map<string, ReturnType<typeof makeRow>>} */
  let rows = new Map();
  return (items) => {
    const next = new Map(items.map((item) => [keyOf(item), rows.get(keyOf(item)) ?? makeRow(item)]));
    for (const [key, { row }] of rows) if (!next.has(key)) row.remove();
    rows = next;
    [...rows.values()].forEach(({ row, fill }, index) => {
      fill(items[index]);
      if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
    });
  };
}
