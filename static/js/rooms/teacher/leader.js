/** Sends the teacher's place as it changes. Of several tabs, the one that the teacher last used leads. */

import { isHeldUp, oneAtATime, retryDelay } from "../../web/http.js";
import { recall, remember } from "../../web/storage.js";
import { changeMembership, membership, randomToken } from "../membership.js";

const PAUSE_MS = 100;

export class Leader {
  #tab = randomToken();
  /** @type {string | null} */
  #sent = null;
  #resting = false;
  #waiting = false;

  /**
   * @param {import("../session.js").Session} session
   * @param {import("../places.js").Page} page
   */
  constructor(session, page) {
    this.session = session;
    this.page = page;
    page.onChange(() => this.#sendSoon());
    session.on(["reached"], () => this.#sendAgain());
    for (const type of ["focus", "pointerdown", "keydown"]) addEventListener(type, () => this.#claim(), true);
    document.addEventListener("visibilitychange", () => this.#claim());
    addEventListener("storage", () => this.#sendSoon());
    this.#claim();
  }

  get paused() {
    return Boolean(membership()?.paused);
  }

  /** @param {boolean} paused */
  pause(paused) {
    changeMembership(this.session.member.id, { paused });
    this.#sendAgain();
  }

  get #leads() {
    return recall("room-leader", "") === this.#tab;
  }

  #claim() {
    if (document.hidden || this.#leads || this.session.ended) return;
    remember("room-leader", this.#tab);
    this.#sendAgain();
  }

  #sendAgain() {
    this.#sent = null;
    this.#sendSoon();
  }

  /** At once, and then no more often than the server passes places on. The last one always goes. */
  #sendSoon() {
    this.#waiting = this.#resting;
    if (this.#resting) return;
    this.#resting = true;
    setTimeout(() => {
      this.#resting = false;
      if (this.#waiting) this.#sendSoon();
    }, PAUSE_MS);
    this.#send();
  }

  #send = oneAtATime(async () => {
    const { session } = this;
    if (!session.room || session.ended || !this.#leads) return;
    const place = this.paused ? null : this.page.place(session.room.limits);
    const text = JSON.stringify(place);
    if (text === this.#sent || !(place || this.paused)) return;
    this.#sent = text;
    if (session.connection.send({ type: "place", place })) return;
    await session.request("PUT", "/place", { place }).catch((refusal) => {
      if (isHeldUp(refusal)) setTimeout(() => this.#sendAgain(), retryDelay(refusal));
    });
  });
}
