/** Talking to the server. */
import { t } from "./language.js";
import { interceptedWith, reportSignal, testSignal, watchRequest } from "./signal.js";

/** @typedef {{code: string, message: string, point?: [number, number], part?: number, ring?: number, sample_m?: [number, number], as_degrees?: [number, number]}} Notice */

/**
 * The server's refusal, or what came in its place: the code "offline" for no answer at all, and for a proxy's or a
 * hotspot's "unreachable", "too_many_requests", "too_large" or "blocked".
 */
export class Refusal extends Error {
  /** As Retry-After asked. */
  waitMs = 0;

  /** @param {Notice} notice */
  constructor(notice) {
    super(notice.message);
    this.code = notice.code;
    this.notice = notice;
  }
}

/**
 * @param {string} code
 * @param {string} cause
 */
const refusal = (code, cause) => new Refusal({ code, message: `${cause} ${t("Your work is kept in this browser.")}` });
const tooLarge = () => refusal("too_large", t("This is too large to reach the site. Tell whoever runs the site."));
const cutShort = () => refusal("unreachable", t("The sending was cut short. It may be too large."));

/** @param {number} status Of an answer that is not the site's own. */
function intercepted(status) {
  if (status < 400 || status === 511) return refusal("unreachable", t("This network wants you to sign in first."));
  if (status === 408) return cutShort();
  if (status === 413) return tooLarge();
  if (status === 429) return refusal("too_many_requests", t("Too many requests. Wait a moment."));
  if (status < 500) return refusal("blocked", t("The site or this network blocked this (error {status}).", { status }));
  return refusal("unreachable", t("The site is not answering now (error {status}).", { status }));
}

/** For what got no answer. The last ping may know why. */
export const offline = () =>
  interceptedWith
    ? new Refusal({ code: "unreachable", message: intercepted(interceptedWith).message })
    : refusal("offline", t("This needs a connection, and there is none now."));

/** @param {{code: string}} refusal Whether the fault is in the way to the server or its state, not in the request. */
export const isHeldUp = ({ code }) =>
  ["offline", "unreachable", "too_many_requests", "storage_unavailable"].includes(code);

/** @param {{code: string}} refusal Whether the same request may pass later. */
export const isTransient = (refusal) => isHeldUp(refusal) || refusal.code === "server_error";

/**
 * @param {unknown} error
 * @returns {Refusal} The error itself; anything else is a fault of ours, and is thrown on.
 */
export function refusalOf(error) {
  if (error instanceof Refusal) return error;
  throw error;
}

/** How long to wait before asking again, when the server cannot be reached. */
export const RETRY_MS = 3000;
const TIMEOUT_MS = 90_000;
/** The slowest upload that is waited for: 32 kbit/s. */
const BYTES_PER_MS = 4;
const LONGEST_WAIT_MS = 600_000;
/** Proxies' limits on a body start at about this. */
const LARGE_BYTES = 100_000;
const MOST_CUTS = 3;
/** @type {Record<string, number>} By address, how many large requests in a row were cut on a line that works. */
const cuts = {};

/**
 * @param {Refusal} refusal
 * @param {number} [usualMs]
 * @returns {number} How long to wait before the same request, in milliseconds.
 */
export const retryDelay = ({ waitMs }, usualMs = RETRY_MS) => Math.max(usualMs, Math.min(waitMs, LONGEST_WAIT_MS));

/**
 * A proxy that refuses a body may close the connection on it, and the browser then shows no status. Only a ping tells
 * that from a lost signal, and only its repeating from bad luck.
 * @param {string} url
 * @param {number} status 0 for no answer.
 * @param {number} bytes
 */
async function whyNoAnswer(url, status, bytes) {
  const lineWorks = testSignal();
  if (bytes > LARGE_BYTES && [0, 408, 504].includes(status) && (await lineWorks)) {
    cuts[url] = (cuts[url] ?? 0) + 1;
    if (cuts[url] >= MOST_CUTS) return tooLarge();
    if (!status) return cutShort();
  }
  return status ? intercepted(status) : offline();
}

/**
 * @param {string} url
 * @param {Response | null} response Null if none came.
 * @param {number} bytes The size of the request's body.
 * @returns {Promise<Response>} The site's own, and successful. None that a script asks for is HTML.
 */
export async function accepted(url, response, bytes) {
  const isGood = response?.ok && !response.headers.get("Content-Type")?.includes("text/html");
  const notice = isGood ? null : (await response?.json().catch(() => null))?.error;
  const isOurs = typeof notice?.code === "string";
  if (isGood || isOurs) {
    delete cuts[url];
    if (!url.includes("/static/")) reportSignal(true); // Those may come from the browser's own cache.
  }
  if (isGood) return response;
  const error = isOurs ? new Refusal(notice) : await whyNoAnswer(url, response?.status ?? 0, bytes);
  error.waitMs = 1000 * Number(response?.headers.get("Retry-After")) || 0;
  throw error;
}

/**
 * @param {string} url
 * @param {RequestInit & {body?: string}} options
 * @returns {Promise<Response | null>} With all of its body. Null if the line failed or fell silent.
 */
async function exchange(url, options) {
  const controller = new AbortController();
  const giveUp = () => controller.abort();
  const sendingMs = (options.body?.length ?? 0) / BYTES_PER_MS;
  const [watch, deadline] = [watchRequest(giveUp, sendingMs), setTimeout(giveUp, TIMEOUT_MS + sendingMs)];
  try {
    const { status, headers, body } = await fetch(url, { ...options, signal: controller.signal });
    const reader = body?.getReader();
    const chunks = [];
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      chunks.push(chunk.value);
      watch.progress();
    }
    return new Response(chunks.length ? new Blob(chunks) : null, { status, headers });
  } catch {
    return null;
  } finally {
    watch.end();
    clearTimeout(deadline);
  }
}

/**
 * @param {string} method
 * @param {string} url
 * @param {unknown} [body] Sent as JSON.
 * @param {string} [key] A parcel's edit key.
 * @returns {Promise<Response>} A successful one.
 */
export async function send(method, url, body, key) {
  const text = JSON.stringify(body);
  const headers = { "Content-Type": "application/json", ...(key && { Authorization: `Bearer ${key}` }) };
  return accepted(url, await exchange(url, { method, headers, body: text }), text?.length ?? 0);
}

/**
 * As `send`, for an answer in JSON.
 * @param {Parameters<typeof send>} request
 * @returns {Promise<any>}
 */
export async function fetchJson(...request) {
  return (await send(...request)).json().catch(() => Promise.reject(offline()));
}

/**
 * Run a job one at a time. Calls that come while it runs fold into one more run, so answers
 * arrive in order and a slow line never builds a queue.
 * @param {() => Promise<unknown>} job
 * @returns {() => Promise<void>}
 */
export function oneAtATime(job) {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await job();
      }
    } finally {
      running = false;
    }
  };
}
