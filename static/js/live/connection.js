/** A parcel's news: by socket, and by polling whenever there is no socket. */

import { state } from "../parcels/store.js";
import { fetchJson, refusalOf } from "../web/http.js";
import { hasSignal, onSignal } from "../web/signal.js";

const POLL_MS = 2000;
const PING_MS = 15_000;
const LONGEST_WAIT_MS = 30_000;
const page = crypto.getRandomValues(new Uint32Array(2)).join("");
let stop = () => {};
let reconnectNow = () => {};

export const stopListening = () => stop();
onSignal((present) => present && reconnectNow());
addEventListener("online", () => reconnectNow());

/**
 * @param {string} id
 * @param {(message: any) => void} hear
 */
export function listen(id, hear) {
  stop();
  /** @type {WebSocket | null} */
  let socket = null;
  let [working, answered, polling, failures, retry] = [false, true, false, 0, 0];

  function drop() {
    if (socket) Object.assign(socket, { onclose: null, onmessage: null }).close();
    [socket, working] = [null, false];
    clearTimeout(retry);
  }

  function reconnect() {
    drop();
    // At random, so that a class does not all return in the same instant.
    retry = setTimeout(connect, Math.min(500 * 2 ** failures++, LONGEST_WAIT_MS) * (0.5 + Math.random()));
  }

  function connect() {
    drop();
    answered = true;
    socket = new WebSocket(`${location.origin.replace("http", "ws")}/ws/parcels/${id}?room&page=${page}`);
    socket.onclose = reconnect;
    socket.onmessage = ({ data }) => {
      const message = JSON.parse(data);
      [working, answered] = [true, true];
      if (message.type === "parcel") failures = 0;
      hear(message);
    };
  }

  // A phone that changes network leaves a socket that looks open and hears nothing.
  function ping() {
    if (!socket) return;
    if (!answered) return reconnect();
    answered = false;
    if (socket.readyState === WebSocket.OPEN) socket.send('{"type": "ping"}');
  }

  async function poll() {
    if (working || polling || !hasSignal) return;
    polling = true;
    const version = state.sync.kind === "deleted" ? 0 : state.record?.version;
    const { messages } = await fetchJson("GET", `/_/parcels/${id}/poll?version=${version}&page=${page}`).catch(
      (error) => ({
        messages: refusalOf(error).code === "not_found" ? [{ type: "deleted" }] : [],
      }),
    );
    polling = false;
    if (!working && state.record?.id === id) messages.forEach(hear);
  }

  const wake = () => working || document.hidden || connect();
  const timers = [setInterval(poll, POLL_MS), setInterval(ping, PING_MS)];
  const listening = new AbortController();
  reconnectNow = connect;
  document.addEventListener("visibilitychange", wake, { signal: listening.signal });
  stop = () => {
    drop();
    timers.forEach(clearInterval);
    listening.abort();
    reconnectNow = () => {};
  };
  connect();
}
