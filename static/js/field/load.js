/** The field tools' scripts and styles are fetched when first needed, which keeps a first visit small. */
import { make } from "../web/dom.js";
import { t } from "../web/language.js";
import { toast, withLoadingBar } from "../web/widgets.js";

/** @type {Promise<unknown> | undefined} */
let styles;

const loadStyles = () =>
  new Promise((onload, onerror) => {
    const { href } = new URL("../../css/field.css", import.meta.url);
    document.head.append(make("link", { rel: "stylesheet", href, onload, onerror }));
  });

/**
 * @template T
 * @param {() => Promise<T>} load
 * @returns {Promise<T | null>} Null if it failed. The user has then been told.
 */
export async function loadField(load) {
  styles ??= loadStyles();
  try {
    return (await withLoadingBar(Promise.all([load(), styles])))[0];
  } catch {
    styles = undefined;
    // A browser does not ask again for a module that has failed.
    const action = { label: t("Reload"), run: () => location.reload() };
    toast(t("This tool could not be loaded. Reload when you have a signal."), action);
    return null;
  }
}
