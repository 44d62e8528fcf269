/** Sending files to be read, with progress and a way to stop. */
import { accepted, fetchJson, offline, oneAtATime, refusalOf } from "../web/http.js";
import { t } from "../web/language.js";
import { watchRequest } from "../web/signal.js";

/** @import { Notice } from "../web/http.js" */
/**
 * @typedef {object} Imported
 * @property {string} name
 * @property {string} layer
 * @property {{source: string}} accuracy
 * @property {import("../geo/shape.js").Geometry} [geometry]
 * @property {number} [area_m2]
 * @property {{value: number, unit: string}} [deed]
 * @property {import("../parcels/store.js").Field[]} [fields] Of a parcel that this site wrote.
 * @property {Notice[]} warnings
 * @property {Notice} [error]
 */
/**
 * @typedef {object} LeftOut A line or a point that is no part of an outline.
 * @property {"line" | "point"} kind
 * @property {string} name
 * @property {string} layer
 * @property {import("../geo/shape.js").Geometry | null} geometry For one with a fault, where to mark it.
 * @property {Notice | null} fault
 */
/** @typedef {{parcels: Imported[], left_out: LeftOut[], left_out_count: number, left_out_warnings?: Notice[]}} Contents The count may exceed the list. */
/** @typedef {{files: File[], crs: string, swap: boolean}} Request */

const POLL_MS = 400;

/**
 * @param {Request} request
 * @param {(text: string, share?: number) => void} report
 * @param {AbortSignal} signal
 * @returns {Promise<Contents & {deed_text?: string}>} A deed's text comes even if it gives no parcel.
 */
export async function upload({ files, crs, swap }, report, signal) {
  const job = crypto.getRandomValues(new Uint32Array(3)).join("");
  const form = new FormData();
  for (const file of files) form.append("file", file);
  for (const [name, value] of Object.entries({ crs, swap, job, methods: "geodesic", left_out: true }))
    form.append(name, String(value));
  let poll = 0;
  const look = oneAtATime(async () => {
    const { counts } = await fetchJson("GET", `/_/imports/${job}`).catch(() => ({}));
    if (counts && poll)
      report(t("Measuring: {done} of {total} parcels", { done: counts[0], total: counts[1] }), counts[0] / counts[1]);
  });
  /** @param {number} share */
  function onProgress(share) {
    if (share < 1) return report(t("Sending…"), share);
    report(t("Reading…"));
    poll ||= setInterval(look, POLL_MS);
  }
  report(t("Sending…"));
  signal.addEventListener("abort", () => poll && fetchJson("DELETE", `/_/imports/${job}`).catch(() => null));
  try {
    const answer = await postFiles("/api/v1/import", form, signal, onProgress);
    const { parcels, left_out = [], left_out_count = 0, left_out_warnings, deed_text } = answer;
    if (!parcels) throw offline();
    return { parcels, left_out, left_out_count, left_out_warnings, deed_text };
  } catch (error) {
    const { deed_text } = /** @type {{deed_text?: string}} */ (refusalOf(error).notice);
    if (!deed_text) throw error;
    return { parcels: [], left_out: [], left_out_count: 0, deed_text };
  } finally {
    clearInterval(poll);
    poll = 0;
  }
}

/**
 * As `fetchJson`, for a form with files. Only XMLHttpRequest tells how much has been sent.
 * @param {string} url
 * @param {FormData} form
 * @param {AbortSignal} signal
 * @param {(share: number) => void} [onProgress]
 * @returns {Promise<any>}
 */
export async function postFiles(url, form, signal, onProgress) {
  const request = new XMLHttpRequest();
  const watch = watchRequest(() => request.abort());
  request.upload.onprogress = ({ loaded, total }) => {
    watch.progress();
    onProgress?.(loaded / total);
  };
  request.upload.onload = () => onProgress?.(1);
  request.onprogress = watch.progress;
  signal.addEventListener("abort", () => request.abort());
  await new Promise((resolve) => {
    request.onloadend = resolve;
    request.open("POST", url);
    request.send(form);
  });
  watch.end();
  if (signal.aborted) throw offline();
  const { status, responseText } = request;
  const headers = { "Content-Type": request.getResponseHeader("Content-Type") ?? "" };
  const response = status ? new Response(responseText || null, { status, headers }) : null;
  const bytes = form.getAll("file").reduce((sum, file) => sum + /** @type {File} */ (file).size, 0);
  return (await accepted(url, response, bytes)).json().catch(() => Promise.reject(offline()));
}
