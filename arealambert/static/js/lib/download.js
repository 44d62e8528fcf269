/** Handing a file to the user. */
import { make } from "./dom.js";
import { refusalOf, send } from "./http.js";
import { toast } from "./widgets.js";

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
 * @param {unknown} body
 * @returns {Promise<Response | null>} Null if it failed, which the user has been told.
 */
export async function download(url, body) {
  try {
    const response = await send("POST", url, body);
    const [, encoded, plain] =
      /filename(?:\*=utf-8''(.+)|="(.+)")/.exec(response.headers.get("Content-Disposition") ?? "") ?? [];
    saveFile(await response.blob(), plain ?? decodeURIComponent(encoded));
    return response;
  } catch (error) {
    toast(refusalOf(error).message);
    return null;
  }
}
