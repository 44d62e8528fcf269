/** A room's messages: by socket, and by polling whenever there is no socket. */

import { fetchJson, refusalOf, retryDelay } from "../web/http.js";
import { onSignal } from "../web/signal.js";

const POLL_MS = 2000;
const PING_MS = 8000;
const LONGEST_WAIT_MS = 8000;
/** @type {Record<string, string>} The message that a socket would bring in place of each refusal. */
const ENDINGS = { not_found: "closed", removed: "removed", wrong_key: "refused" };

export class Connection {
  /** @type {WebSocket | null} */
  #socket = null;
  #working = false;
  #answered = true;
  #stopped = false;
  #failures = 0;
  #seen = "";
  #timers = { retry: 0, ping: 0, poll: 0 };

  /**
   * @param {string} id The room's.
   * @param {string} secret The teacher's key or a pupil's token.
   * @param {(message: any) => void} hear Also told {type: "reached"} and {type: "lost"}, as the line comes and goes.
   */
  constructor(id, secret, hear) {
    this.id = id;
    this.secret = secret;
    this.hear = hear;
    const wake = () => this.#working || this.#stopped || this.#connect();
    onSignal((present) => present && wake());
    addEventListener("online", wake);
    document.addEventListener("visibilitychange", () => document.hidden || (this.#working ? this.#ping() : wake()));
    this.#connect();
    this.#timers.poll = setTimeout(() => this.#poll(), POLL_MS);
  }

  /**
   * @param {object} message
   * @returns {boolean} False if there is no socket.
   */
  send(message) {
    if (this.#working) this.#socket?.send(JSON.stringify(message));
    return this.#working;
  }

  stop() {
    this.#stopped = true;
    this.#hangUp();
    clearTimeout(this.#timers.poll);
  }

  #hangUp() {
    if (this.#socket) Object.assign(this.#socket, { onopen: null, onclose: null, onmessage: null }).close();
    [this.#socket, this.#working] = [null, false];
    clearTimeout(this.#timers.retry);
    clearTimeout(this.#timers.ping);
  }

  #reconnect() {
    this.#hangUp();
    // At random, so that a class does not all return in the same instant.
    const wait = Math.min(500 * 2 ** this.#failures++, LONGEST_WAIT_MS) * (0.5 + Math.random());
    this.#timers.retry = setTimeout(() => this.#connect(), wait);
  }

  #connect() {
    this.#hangUp();
    const socket = new WebSocket(`${location.origin.replace("http", "ws")}/ws/rooms/${this.id}`);
    [this.#socket, this.#answered] = [socket, false];
    this.#timers.ping = setTimeout(() => this.#check(), PING_MS);
    socket.onopen = () => socket.send(JSON.stringify({ type: "hello", token: this.secret }));
    socket.onclose = () => this.#reconnect();
    socket.onmessage = ({ data }) => {
      const isFirst = !this.#working;
      [this.#working, this.#answered, this.#seen] = [true, true, ""];
      const message = JSON.parse(data);
      if (message.type === "pong") this.#failures = 0;
      this.#pass(message);
      if (isFirst) this.#pass({ type: "reached" });
    };
  }

  /** @param {{type: string}} message */
  #pass(message) {
    if (this.#stopped) return;
    if (Object.values(ENDINGS).includes(message.type)) this.stop();
    this.hear(message);
  }

  // A phone that changes network leaves a socket that looks open and hears nothing.
  #check() {
    if (this.#answered) this.#ping();
    else this.#reconnect();
  }

  #ping() {
    this.#answered = false;
    this.send({ type: "ping" });
    clearTimeout(this.#timers.ping);
    this.#timers.ping = setTimeout(() => this.#check(), PING_MS);
  }

  /** @returns {Promise<{messages: {type: string}[], seen?: string, wait_ms?: number}>} */
  async #ask() {
    const query = this.#seen ? `?${new URLSearchParams({ seen: this.#seen })}` : "";
    try {
      const answer = await fetchJson("GET", `/_/rooms/${this.id}/poll${query}`, undefined, this.secret);
      return { ...answer, messages: query ? answer.messages : [...answer.messages, { type: "reached" }] };
    } catch (error) {
      const refusal = refusalOf(error);
      return { messages: [{ type: ENDINGS[refusal.code] ?? "lost" }], wait_ms: retryDelay(refusal, POLL_MS) };
    }
  }

  async #poll() {
    const { messages, seen = "", wait_ms = POLL_MS } = this.#working ? { messages: [] } : await this.#ask();
    if (!this.#working) {
      this.#seen = seen;
      for (const message of messages) this.#pass(message);
    }
    if (!this.#stopped) this.#timers.poll = setTimeout(() => this.#poll(), wait_ms);
  }
}
