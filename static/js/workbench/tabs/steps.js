/** The Steps tab. */

import { loadStyles } from "../../deeds/styles.js";
import { bodyOf, sameJson } from "../../parcels/record.js";
import { state, watch } from "../../parcels/store.js";
import { all, byId, onClick, pageConfig } from "../../web/dom.js";
import { download } from "../../web/download.js";
import { refusalOf } from "../../web/http.js";
import { prefer, preferences } from "../../web/preferences.js";
import { toast } from "../../web/widgets.js";
import { keepTabUpdated } from "./answers.js";

const panel = byId("panel-steps");
const steps = () => /** @type {HTMLDetailsElement[]} */ (all("details", panel));
/** @type {number | undefined} Counted from 1 through all the rings. Until one is chosen, the server chooses. */
let corner;
/** @type {Set<string>} The steps that the reader has opened. They outlast an answer that is only a fault. */
const opened = new Set();

function noteOpenSteps() {
  for (const step of steps()) {
    if (step.open) opened.add(step.id);
    else opened.delete(step.id);
  }
}

function restoreOpenSteps() {
  for (const step of steps()) step.open = opened.has(step.id);
}

/** The server's links carry one outline. A saved parcel's id gives the lab all of it, if it is the one on the screen. */
function linkToSavedParcel() {
  const { record, parcel } = state;
  if (!record || pageConfig().mode === "fixed") return;
  if (!sameJson(bodyOf(record.parcel).geometry, bodyOf(parcel).geometry)) return;
  for (const link of /** @type {HTMLAnchorElement[]} */ (all("[data-figure-link]", panel))) {
    const address = new URL(link.href);
    address.searchParams.set("shape", record.id);
    link.href = address.href;
  }
  document.getElementById("steps-approximate")?.remove();
}

/** @param {Element} element */
const topOf = (element) => element.getBoundingClientRect().top;

/**
 * Other numbers wrap in other places, which would move the step that is being read.
 * @param {string} id
 * @param {number} top
 */
function keepAt(id, top) {
  const step = document.getElementById(id);
  if (!step) return;
  // The side panel scrolls on a wide screen, and the page on a phone.
  for (const scroller of [panel.closest(".panel"), window]) scroller?.scrollBy(0, topOf(step) - top);
}

/**
 * @param {HTMLElement} slot
 * @param {string} html
 */
function put(slot, html) {
  const focused = slot.contains(document.activeElement) ? document.activeElement : null;
  const onSummary = focused?.matches("summary");
  const id = (onSummary ? focused?.parentElement : focused)?.id;
  const inView = focused && steps().findLast((step) => step.offsetHeight && topOf(step) < innerHeight / 2);
  const top = inView ? topOf(inView) : 0;
  noteOpenSteps();
  slot.innerHTML = html;
  restoreOpenSteps();
  if (inView) keepAt(inView.id, top);
  linkToSavedParcel();
  if (id) all(onSummary ? `#${id} > summary` : `#${id}`, slot)[0]?.focus({ preventScroll: true });
}

/** @param {() => void} refresh */
function watchChoices(refresh) {
  panel.addEventListener("change", ({ target }) => {
    const control = /** @type {HTMLInputElement} */ (target);
    if (control.name === "steps-aspect") prefer({ aspect: control.value });
    else if (control.reportValidity()) {
      corner = Number(control.value);
      refresh();
    }
  });
}

addEventListener("beforeprint", () => {
  noteOpenSteps();
  for (const step of steps()) step.open = true;
});
addEventListener("afterprint", restoreOpenSteps);
onClick("print-steps", () => print());
onClick("download-steps", () =>
  download("/_/tabs/steps.csv", { ...bodyOf(state.parcel), aspect: preferences.aspect }).catch((error) =>
    toast(refusalOf(error).message),
  ),
);
watch(({ record }) => [record], linkToSavedParcel);
loadStyles("steps").then(() =>
  watchChoices(keepTabUpdated("steps", () => ({ aspect: preferences.aspect, corner }), put)),
);
