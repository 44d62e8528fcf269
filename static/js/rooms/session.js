/** This page's stay in a room: what the server last said, and the requests that go to it. */

import { fetchJson, Refusal, refusalOf } from "../web/http.js";
import { Connection } from "./connection.js";
import { changeMembership, hasExpired } from "./membership.js";
import { t } from "./words.js";

/** @typedef {{number: number, lesson: number, choices: number, revealed: boolean, counts: number[] | null}} Question */
/**
 * @typedef {object} Room
 * @property {string} url
 * @property {string} expires_at
 * @property {boolean} locked
 * @property {boolean} collecting Whether the teacher asks for drawings.
 * @property {boolean} only_here Whether `url` is one that no phone can reach.
 * @property {Record<string, number>} limits
 * @property {Question | null} question
 */
/** @typedef {{number: number, nickname: string, guess: number | null, hand_in: {area_m2: number} | null}} Me */
/** @typedef {{number: number, nickname: string, present: boolean, guessed: boolean, area_m2: number | null}} Pupil */
/** @typedef {{pupils: Pupil[], counts: number[] | null, hand_ins_version: unknown}} Class */
/** @typedef {"closed" | "expired" | "removed" | "refused" | "left"} Ending */

/**
 * A request to a room. The site's usual words for no connection speak of a drawing, and do not fit.
 * @param {Parameters<typeof fetchJson>} request
 */
export const askRoom = (...request) =>
  fetchJson(...request).catch((error) => {
    if (refusalOf(error).code !== "offline") throw error;
    throw new Refusal({ code: "offline", message: t("The room cannot be reached. Check the Wi-Fi, and try again.") });
  });

export class Session {
  /** @type {Room | null} */
  room = null;
  /** @type {Me | null} A pupil's. */
  me = null;
  /** @type {Class | null} The teacher's. */
  class = null;
  /** @type {import("./places.js").Place | null} Where the teacher is. */
  place = null;
  /** @type {Ending | null} */
  ended = null;
  lost = false;
  #stamp = -Infinity;
  /** @type {[string[], (message: any) => unknown][]} */
  #listeners = [];

  /** @param {import("./membership.js").Membership} member */
  constructor(member) {
    this.member = member;
    this.connection = new Connection(member.id, member.key ?? member.token ?? "", (message) => this.#hear(message));
  }

  /**
   * @param {string[]} types Of messages, or "ended", "lost" and "reached".
   * @param {(message: any) => unknown} listener
   */
  on(types, listener) {
    this.#listeners.push([types, listener]);
  }

  /** @param {() => unknown} listener Called now, and on all news but the teacher's place. */
  watch(listener) {
    this.on(["room", "me", "class", "lost", "reached", "ended"], listener);
    listener();
  }

  /**
   * @param {string} method
   * @param {string} path After the room's own.
   * @param {object} [body]
   */
  async request(method, path, body) {
    const { id, key, token } = this.member;
    const answer = await askRoom(method, `/_/rooms/${id}${path}`, body, key ?? token);
    if (answer.type === "me") this.#hear(answer);
    return answer;
  }

  /** @param {Ending} ending */
  end(ending) {
    if (this.ended) return;
    this.ended = ending === "closed" && hasExpired(this.room ?? this.member) ? "expired" : ending;
    this.connection.stop();
    changeMembership(this.member.id, null);
    this.#tell({ type: "ended" });
  }

  /** @param {any} message */
  #hear(message) {
    const { type } = message;
    if (type === "closed" || type === "removed" || type === "refused") return this.end(type);
    if (type === "lost" && hasExpired(this.room ?? this.member)) return this.end("closed");
    if (type === "lost" || type === "reached") this.lost = type === "lost";
    if (type === "room") changeMembership(this.member.id, { expires_at: message.expires_at });
    if (type === "room" || type === "me" || type === "class") Object.assign(this, { [type]: message });
    if (type === "place") {
      if (message.stamp < this.#stamp) return;
      [this.place, this.#stamp] = [message.place, message.stamp];
    }
    this.#tell(message);
  }

  /** @param {{type: string}} message */
  #tell(message) {
    for (const [types, listener] of this.#listeners) if (types.includes(message.type)) listener(message);
  }
}
