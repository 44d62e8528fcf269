/** The field book, kept in this tab's own draft on every keystroke, and the server's working of it. */
import { openDraft, TabDraft } from "../drafts/tab-draft.js";
import { pageConfig } from "../web/dom.js";
import { fetchJson, isHeldUp, oneAtATime, refusalOf, retryDelay } from "../web/http.js";
import { preferences } from "../web/preferences.js";
import { toast, toastWithUndo } from "../web/widgets.js";
import { countRows, TABLES } from "./tables.js";
import { t } from "./words.js";

/** @typedef {Record<string, any>} Book Its fields are those of the API's `field_book`. */
/**
 * @typedef {object} Answer
 * @property {{cell: string, message: string, missing: boolean}[]} problems
 * @property {string[]} names The points that could be the known one; none until the parcel is sound.
 * @property {boolean} past_tolerance
 * @property {string} [obstacle] Why a parcel whose cells are sound cannot be placed.
 * @property {boolean} [can_adjust] Whether spreading its misclosure would let it be.
 * @property {Record<string, string>} slots
 * @property {Placed} [placed]
 */
/**
 * @typedef {object} Placed
 * @property {import("../geo/shape.js").Geometry} geometry
 * @property {number | null} altitude_m
 * @property {[number, number]} anchor
 * @property {{value: number, unit: string} | null} deed
 */

/** @type {Book} */
export const BLANK_BOOK = pageConfig().blank;
/** @type {Book} */
export let book = BLANK_BOOK;
/** The page of the parcel that the book belongs to. */
export let from = "/";
/** A deed's text that an earlier release stored with the book. No new text is ever stored. */
export let prose = "";
/** @type {TabDraft | undefined} */
let draft;
let revision = 0;
/** @type {{write: (() => unknown)[], book: (() => unknown)[], answer: ((answer: Answer, newest: boolean) => unknown)[]}} */
const listeners = { write: [], book: [], answer: [] };

/** @param {() => unknown} listener Called on each change, which outdates the last answer. */
export const onWrite = (listener) => listeners.write.push(listener);
/** @param {() => unknown} listener Called when the page must show another book, or other rows. */
export const onBook = (listener) => listeners.book.push(listener);
/** @param {(answer: Answer, newest: boolean) => unknown} listener */
export const onAnswer = (listener) => listeners.answer.push(listener);

const compute = oneAtATime(async () => {
  const asked = revision;
  /** @type {Answer} */
  const answer = await fetchJson("POST", "/_/survey", { book, units: preferences.units }).catch((error) => {
    const { message } = refusalOf(error);
    if (isHeldUp(error)) setTimeout(compute, retryDelay(error));
    return { problems: [{ cell: "", message, missing: false }], names: [], slots: {} };
  });
  for (const listener of listeners.answer) listener(answer, asked === revision);
});

/**
 * @param {Book} a
 * @param {Book} b
 */
function sameBook(a, b) {
  // A database may reorder a row's members, and the server adds the empty ones.
  /** @type {(_: string, value: any) => unknown} */
  const plain = (_, value) =>
    value?.constructor === Object
      ? Object.entries(value)
          .filter(([, each]) => each)
          .sort()
      : value;
  return JSON.stringify(a, plain) === JSON.stringify(b, plain);
}

const isBlank = () =>
  !prose &&
  !countRows(book) &&
  sameBook({ ...book, kind: BLANK_BOOK.kind, ...Object.fromEntries(TABLES.map((name) => [name, []])) }, BLANK_BOOK);

function keep() {
  draft?.keep(isBlank() ? null : { book, from, prose });
}

/** @param {string} draftId Of the book that the address asks for, if any. */
export async function openBook(draftId) {
  draft = await openDraft("/survey", draftId);
  addEventListener("pageshow", ({ persisted }) => persisted && draft?.resume());
  if (!draft.content) return;
  draft.content.book = { ...BLANK_BOOK, ...draft.content.book };
  ({ book, from, prose } = draft.content);
}

/** @returns {() => void} Brings it back. */
export function forgetProse() {
  const before = prose;
  prose = "";
  keep();
  return () => {
    prose = before;
    keep();
  };
}

/**
 * Open a book from another page. Another that was here stays under "My parcels".
 * @param {{book: Book, from: string}} parcels
 */
export function reopen(parcels) {
  const whole = { ...BLANK_BOOK, ...parcels.book };
  if (!isBlank() && !sameBook(book, whole)) {
    draft?.setAside();
    [draft, prose] = [new TabDraft("/survey"), ""];
    toast(t("The field book that was here is kept in My parcels."));
  }
  from = parcels.from;
  write(whole);
}

/**
 * @param {Book} changes
 * @param {boolean} [redraw] False for what the user has just typed, which is on the page already.
 */
export function write(changes, redraw = true) {
  if (Object.keys(changes).length) book = { ...book, ...changes };
  keep();
  revision++;
  for (const listener of listeners.write) listener();
  if (redraw) for (const listener of listeners.book) listener();
  compute();
}

/**
 * Replace what was typed, with a way back.
 * @param {Book} changes
 * @param {string} message
 * @param {string} [page]
 * @param {() => unknown} [undoMore] Takes back what else was replaced, if anything was.
 */
export function replace(changes, message, page = from, undoMore = undefined) {
  const before = { book, from };
  from = page;
  write(changes);
  if (!undoMore && (!countRows(before.book) || sameBook(book, before.book))) return;
  toastWithUndo(message, () => {
    from = before.from;
    undoMore?.();
    write(before.book);
  });
}
