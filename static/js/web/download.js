/** Handing a file to the user. */
import { make } from "./dom.js";
import { send } from "./http.js";

/**
 * @param {Blob} blob
 * @param {string} name
 */
export function saveFile(blob, name) {
  const href = URL.createObjectURL(blob);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Ask the server for a file, and save it under the name that the server gives.
 * @param {string} url
 * @param {unknown} [body]
 */
export async function download(url, body) {
  const response = await send(body ? "POST" : "GET", url, body);
  const header = response.headers.get("Content-Disposition") ?? "";
  const [, encoded, plain] = /filename(?:\*=utf-8''(.+)|="(.+)")/.exec(header) ?? [];
  saveFile(await response.blob(), plain ?? decodeURIComponent(encoded));
}
