/** Keeps a pupil's screen with the teacher's, until the pupil goes their own way. */

import { goTo } from "../../web/navigation.js";
import { recallInTab, rememberInTab } from "../../web/storage.js";
import { addressOf, pageOf } from "../places.js";

/** How long after a touch or a key its effect may come. */
const SETTLING_MS = 500;

/**
 * Following is noted with the page that it leads to. So a reload goes on following, while a page that the pupil opens
 * themselves, by a link, by Back or in a new tab, is never taken from them.
 * @param {string | null} address
 */
export const followAt = (address) => rememberInTab("room-following", address);

export class Follower {
  /** @type {Set<number>} */
  #pointers = new Set();
  /** @type {(() => boolean) | null} While the pupil's hand is on the page, the teacher's moves wait. */
  #hasMoved = null;
  #timer = 0;
  #leaving = false;
  #afresh = true;
  /** @type {(() => unknown)[]} */
  #listeners = [];

  /**
   * @param {import("../session.js").Session} session
   * @param {import("../places.js").Page} page
   */
  constructor(session, page) {
    this.session = session;
    this.page = page;
    if (!this.following) followAt(null);
    session.on(["place"], () => this.#show());
    page.onChange(() => this.#hasMoved?.() && this.stop());
    for (const type of ["pointerdown", "keydown", "wheel", "click", "input"])
      addEventListener(type, (event) => this.#hold(event), { capture: true, passive: true });
    for (const type of ["pointerup", "pointercancel", "contextmenu", "blur", "close"])
      addEventListener(type, (event) => this.#release(event), true);
    addEventListener("pageshow", ({ persisted }) => {
      this.#leaving = false;
      if (persisted) this.stop();
    });
  }

  get following() {
    return this.#leaving || recallInTab("room-following", "") === this.page.path();
  }

  /** @param {() => unknown} listener */
  onChange(listener) {
    this.#listeners.push(listener);
  }

  start() {
    followAt(this.page.path());
    [this.#hasMoved, this.#afresh] = [null, true];
    this.#show(true);
    for (const listener of this.#listeners) listener();
  }

  stop() {
    followAt(null);
    [this.#hasMoved, this.#leaving] = [null, false];
    for (const listener of this.#listeners) listener();
  }

  /** @param {Event} event */
  #hold(event) {
    if (!this.following || /** @type {Element} */ (event.target).closest?.(".room-bar")) return;
    if (event.type === "pointerdown") this.#pointers.add(/** @type {PointerEvent} */ (event).pointerId);
    this.#hasMoved ??= this.page.noteView();
    this.#settleSoon();
  }

  /** @param {Event} event */
  #release(event) {
    if (event.type.startsWith("pointer")) this.#pointers.delete(/** @type {PointerEvent} */ (event).pointerId);
    // A pointer that ends in a menu or in another window tells nothing of its end.
    else if (event.type === "contextmenu" || event.target === event.currentTarget) this.#pointers.clear();
    this.#settleSoon();
  }

  #settleSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (this.#pointers.size) return;
      if (this.#hasMoved?.()) this.stop();
      this.#hasMoved = null;
      this.#show();
    }, SETTLING_MS);
  }

  /** @param {boolean} [asked] Whether the pupil has just chosen to follow. Back then returns to their own page. */
  #show(asked = false) {
    const { place, ended } = this.session;
    if (!place || ended || !this.following || this.#hasMoved || this.#leaving) return;
    if (document.querySelector("dialog[open]")) return;
    if (pageOf(place) === this.page.path()) {
      this.page.show(place, this.#afresh);
      this.#afresh = false;
      return;
    }
    this.#leaving = true;
    followAt(pageOf(place));
    if (asked) goTo(addressOf(place));
    else location.replace(addressOf(place));
  }
}
