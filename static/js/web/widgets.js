/** The behaviour of dialogs, menus, copy buttons and toasts, on every page. */
import "./navigation.js";
import { all, byId, make, setAria } from "./dom.js";
import { t } from "./language.js";

/** @param {string} id */
export const dialog = (id) => byId(id, HTMLDialogElement);

/**
 * A passing message, with an optional button.
 * @param {string} text
 * @param {{label: string, run: () => unknown}} [action]
 */
export function toast(text, action) {
  const element = make("div", { className: "toast" }, text);
  if (action) {
    const onclick = () => {
      element.remove();
      action.run();
    };
    element.append(make("button", { type: "button", onclick }, action.label));
  }
  byId("toasts").replaceChildren(element);
  setTimeout(() => element.remove(), 2500 + text.length * 50 + (action ? 4000 : 0));
}

/**
 * @param {string} text
 * @param {() => unknown} run
 */
export const toastWithUndo = (text, run) => toast(text, { label: t("Undo"), run });

let loads = 0;

/**
 * Shows a bar along the top of the page meanwhile: on a slow line, a tool's scripts take seconds to arrive.
 * @template T
 * @param {Promise<T>} loading
 */
export function withLoadingBar(loading) {
  /** @param {number} change */
  const count = (change) => {
    loads += change;
    document.body.classList.toggle("fetching", loads > 0);
  };
  count(1);
  return loading.finally(() => count(-1));
}

/** @param {HTMLElement} trigger */
async function copyField(trigger) {
  const source = /** @type {HTMLInputElement} */ (byId(trigger.dataset.copy ?? ""));
  source.select();
  // The clipboard API is missing over plain HTTP, as on a classroom's network.
  const copied =
    (await navigator.clipboard?.writeText(source.value).then(
      () => true,
      () => false,
    )) || document.execCommand("copy");
  const label = /** @type {Text} */ (trigger.lastChild);
  label.data = copied ? t("Copied") : t("Copy it by hand");
  setTimeout(() => {
    label.data = t("Copy");
  }, 2000);
}

const openMenus = () => all(".menu-holder > [aria-expanded=true]");

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof Element)) return;
  const toggle = target.closest(".menu-holder > [aria-expanded=false]");
  for (const open of openMenus()) {
    setAria(open, { expanded: false });
    if (open.parentElement?.contains(document.activeElement)) open.focus();
  }
  if (toggle) setAria(toggle, { expanded: true });
  toggle?.nextElementSibling?.scrollIntoView({ block: "nearest" });
  target.closest("[data-close]")?.closest("dialog")?.close();
  const copier = target.closest("[data-copy]");
  if (copier instanceof HTMLElement) copyField(copier);
});

document.addEventListener("keydown", ({ key }) => {
  if (key === "Escape") openMenus()[0]?.click();
});

/** Whether a click should only close a menu, and do nothing to what lies under it. */
export const menuIsOpen = () => openMenus().length > 0;
