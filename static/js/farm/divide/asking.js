/** Asks the server for a division, one request at a time. An answer is given out only for the question that it answers. */

import { fetchJson, isTransient, oneAtATime, RETRY_MS, refusalOf, retryDelay } from "../../web/http.js";
import { onSignal } from "../../web/signal.js";

/** @import { Geometry } from "../../geo/shape.js" */
/** @typedef {{pieces: {geometry: Geometry}[], new_corners: {point: number[]}[], cuts: {length_m: number}[]}} Answer */
/** @typedef {{answer?: Answer, refusal?: import("../../web/http.js").Refusal}} Outcome With neither, it is awaited. */

/** The user may still be typing. */
const PAUSE_MS = 200;
const LONGEST_PAUSE_MS = 60_000;

/** @param {() => unknown} onOutcome */
export function asker(onOutcome) {
  /** @type {{key: string, body: object} | null} */
  let wanted = null;
  /** @type {Outcome & {key: string}} */
  let last = { key: "" };
  let [timer, failures] = [0, 0];

  const send = oneAtATime(async () => {
    clearTimeout(timer);
    const asked = wanted;
    if (!asked || (asked.key === last.key && !(last.refusal && isTransient(last.refusal)))) return;
    try {
      last = { key: asked.key, answer: await fetchJson("POST", "/api/v1/divide", asked.body) };
      failures = 0;
    } catch (error) {
      const refusal = refusalOf(error);
      last = { key: asked.key, refusal };
      if (isTransient(refusal))
        timer = setTimeout(send, retryDelay(refusal, Math.min(RETRY_MS * 2 ** failures++, LONGEST_PAUSE_MS)));
    }
    if (asked.key === wanted?.key) onOutcome();
  });
  onSignal((present) => present && send());

  /**
   * @param {object | null} body Null when nothing is wanted.
   * @returns {Outcome}
   */
  return (body) => {
    const key = body ? JSON.stringify(body) : "";
    if (key !== (wanted?.key ?? "")) {
      wanted = body && { key, body };
      clearTimeout(timer);
      if (body) timer = setTimeout(send, PAUSE_MS);
    }
    return key === last.key ? last : {};
  };
}
