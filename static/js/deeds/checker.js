/** Keeps the server's reading in step with a text that is being corrected, and the steps to undo. All in memory. */

import { fetchJson, isHeldUp, oneAtATime, RETRY_MS, refusalOf } from "../web/http.js";
import { inUtf16 } from "./reading.js";
import { t } from "./words.js";

/** @import { Reading } from "./reading.js" */
/** @import { WorkingText } from "./working-text.js" */

const PAUSE_MS = 400;

export class Checker {
  /** @type {WorkingText[]} */
  past = [];
  /** Why there is no answer yet, if it is more than the time that one takes. */
  delay = "";
  typing = false;
  running = false;
  timer = 0;

  /**
   * @param {WorkingText} work
   * @param {() => unknown} onChange
   */
  constructor(work, onChange) {
    this.work = work;
    this.onChange = onChange;
    this.ask = oneAtATime(() => this.request());
  }

  start() {
    this.running = true;
    this.ask();
  }

  stop() {
    this.running = false;
    clearTimeout(this.timer);
  }

  /**
   * @param {WorkingText} work
   * @param {boolean} [typing] A run of keystrokes is one step to undo, and is read when it pauses.
   */
  change(work, typing = false) {
    if (work === this.work) return;
    if (!typing || !this.typing) this.past.push(this.work);
    this.show(work, typing);
  }

  undo() {
    const work = this.past.pop();
    if (work) this.show(work, false);
  }

  /**
   * @param {WorkingText} work
   * @param {boolean} typing
   */
  show(work, typing) {
    [this.work, this.typing] = [work, typing];
    clearTimeout(this.timer);
    if (typing) this.timer = setTimeout(this.ask, PAUSE_MS);
    else this.ask();
    this.onChange();
  }

  async request() {
    const { text, crs, stale } = this.work;
    if (!stale || !this.running) return;
    const reading = await this.read(text, crs);
    if (text !== this.work.text || crs !== this.work.crs || !this.running) return;
    clearTimeout(this.timer);
    if (reading) this.work = { ...this.work, reading, stale: false };
    else this.timer = setTimeout(this.ask, RETRY_MS);
    this.onChange();
  }

  /**
   * @param {string} text
   * @param {string} crs
   * @returns {Promise<Reading | null>} Null if it must be asked again.
   */
  async read(text, crs) {
    try {
      const answer = await fetchJson("POST", "/api/v1/deed", { text, crs });
      this.delay = "";
      return inUtf16(answer, text);
    } catch (error) {
      const { code, message } = refusalOf(error);
      if (code === "offline") this.delay = t("No signal. Keep this open: the text will be checked when it is back.");
      else this.delay = isHeldUp({ code }) ? message : "";
      return this.delay ? null : { parcels: [], unused: [], refusal: message };
    }
  }
}
