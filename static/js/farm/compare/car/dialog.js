/** Finding a property in CAR by its code or on the map. The service is asked only on a tap or a press. */

import { iconButton } from "../../../deeds/icons.js";
import { loadStyles } from "../../../deeds/styles.js";
import { showNotes } from "../../../files/notes.js";
import { fromGeometry } from "../../../geo/shape.js";
import { replaceOutline } from "../../../parcels/replacing.js";
import { BLANK, state } from "../../../parcels/store.js";
import { make, pageConfig, setAria } from "../../../web/dom.js";
import { fetchJson, isHeldUp, refusalOf } from "../../../web/http.js";
import { t } from "../../words.js";
import { ready } from "../layer.js";
import { showOnTop } from "../on-top.js";
import { CAR_SIGMA_M } from "../tolerance.js";
import { cardOf, doubtsOf, nameOf, printed } from "./card.js";
import { Picture } from "./picture.js";

/** @import { Entry, Property } from "./card.js" */
/** @typedef {{code: string} | {point: number[]}} Wanted */

const PUBLIC_SITE = "consultapublica.car.gov.br";
const CANNOT_ASK = ["car_down", "car_off", "car_busy", "car_too_large"];

/** @type {Picture | undefined} */
let picture;
/** A later question, or closing the dialog, makes an answer that is on its way stale. */
let turn = 0;

const code = make("input", { id: "car-code", autocomplete: "off", spellcheck: false, required: true });
code.placeholder = "PR-1234567-1A2B.3C4D…";
const form = make(
  "form",
  {},
  make("label", { htmlFor: code.id }, t("Or type the code on CAR's receipt")),
  make("div", { className: "joined" }, code, make("button", {}, t("Find"))),
);
const status = make("p", { id: "car-status", role: "status", tabIndex: -1 });
const results = make("div", { id: "car-results", className: "stack" });
const privacy = make("p", { className: "hint" }, t("This site sends the code or the point to CAR, and nothing else."));
const frame = make("div", { id: "car-map", className: "map-frame" });
const title = make("h2", { id: "car-title", tabIndex: -1, autofocus: true }, t("Find in CAR"));
const closer = iconButton("close", t("Close"), () => box.close());
const panel = make(
  "div",
  { className: "chooser-panel" },
  make("div", { className: "stack" }, status, results, form, privacy),
);
/** @type {HTMLDialogElement} */
const box = make(
  "dialog",
  { id: "car-dialog", className: "chooser", "aria-labelledby": title.id },
  ...[make("header", {}, title, closer), frame, panel],
);

/** @type {(text: string, onclick: () => unknown, className?: string) => HTMLElement} */
const button = (text, onclick, className = "grow") => make("button", { type: "button", className, onclick }, text);

/**
 * @param {string} text
 * @param {string} [className]
 */
function tell(text, className = "") {
  Object.assign(status, { textContent: text, className });
  status.scrollIntoView({ block: "nearest" });
}

/** @param {Entry} entry */
async function openAsParcel(entry) {
  const { geometry, stated_ha } = entry;
  if (!geometry) return;
  const outline = { parts: fromGeometry(geometry), accuracy: BLANK.accuracy };
  const details = { name: nameOf(entry) };
  if (!(await replaceOutline(outline, { replaced: t("CAR's outline replaced your drawing."), details }))) return;
  box.close();
  const declared = t("This outline is what the owner declared to CAR. It is no survey, and proves no ownership.");
  // It does not go to the Deed tab, where it would pass for a deed's.
  const stated = stated_ha ? [t("CAR states {ha:,.4f} ha.", { ha: stated_ha })] : [];
  showNotes([], [...doubtsOf(entry), ...stated, declared], {});
}

/** @param {Entry} entry */
function compareWith(entry) {
  const geometry = entry.mended ?? entry.geometry;
  const short = nameOf(entry).replace(/(-\w{4})\w{24}/, "$1…");
  const name = entry.mended ? t("{name}, mended", { name: short }) : short;
  const refusal = geometry && showOnTop({ name, geometry, sigma_m: CAR_SIGMA_M });
  if (refusal) tell(refusal, "note bad");
  else box.close();
}

/** @param {Property[]} properties */
function showProperties(properties) {
  /** @type {Map<Entry, HTMLElement>} */
  const cards = new Map();
  const outlines = properties.map(({ geometry }) => geometry);

  /** @param {Entry} chosen */
  function highlight(chosen) {
    for (const [entry, card] of cards) setAria(card, { current: entry === chosen });
    picture?.show(outlines, chosen.geometry);
    picture?.showLand();
  }

  /** @param {Entry} entry */
  function card(entry) {
    const lead = !entry.isReplaced && ["active", "pending"].includes(entry.status) ? "primary grow" : "grow";
    const showOnMap = () => {
      highlight(entry);
      frame.scrollIntoView({ block: "nearest" });
    };
    const buttons = [
      state.measured && button(t("Compare with it"), () => compareWith(entry), lead),
      button(t("Open it"), () => openAsParcel(entry), state.measured ? "grow" : lead),
      (properties.length > 1 || properties[0].earlier.length > 0) && button(t("See on the map"), showOnMap),
    ];
    const element = cardOf(entry, entry.geometry ? buttons.flatMap((each) => each || []) : []);
    cards.set(entry, element);
    return element;
  }

  for (const property of properties) {
    results.append(card({ ...property, isReplaced: false }));
    const earlier = property.earlier.map((version) => card({ ...version, isReplaced: true }));
    const summary = make("summary", {}, t("Earlier versions: {count}", { count: earlier.length }));
    if (earlier.length) results.append(make("details", {}, summary, ...earlier));
  }
  highlight([...cards.keys()][0]);
}

function byHand() {
  const site = make("a", { href: `https://${PUBLIC_SITE}/`, target: "_blank", rel: "noreferrer" }, PUBLIC_SITE);
  const openFile = button(t("Open a file"), () => box.close(), "");
  openFile.dataset.action = "import";
  const steps = [
    make("li", {}, t("Open CAR's public site:"), " ", site),
    make("li", {}, t("Search for the code, or find the property on its map.")),
    make("li", {}, t("Download its shapefile. It is a .zip: leave it zipped.")),
    make("li", {}, t("Open that file here.")),
  ];
  const heading = make("h3", {}, t("To get the outline by hand"));
  return make("div", { id: "car-by-hand" }, heading, make("ol", {}, ...steps), openFile);
}

/** @param {Wanted} wanted */
const nothingFound = (wanted) =>
  "code" in wanted
    ? t("CAR has no property with this code. Check it against “Registro no CAR” on the receipt, not the protocol's.")
    : t("CAR has no property at this point. Tap well inside the land, away from roads and rivers.");

/** @param {Wanted} wanted */
async function find(wanted) {
  const mine = ++turn;
  if (results.contains(document.activeElement)) status.focus();
  results.replaceChildren();
  picture?.show([]);
  tell(t("Asking CAR…"));
  try {
    /** @type {{properties: Property[], warnings: string[]}} */
    const { properties, warnings } = await fetchJson("POST", "/_/car", wanted);
    if (mine !== turn) return;
    if (!properties.length) return tell(nothingFound(wanted), "note");
    results.append(...warnings.map((text) => make("p", { className: "note" }, text)));
    showProperties(properties);
    const count = properties.length;
    tell(count > 1 ? t("CAR has {count} properties here. Choose yours.", { count }) : t("Found in CAR:"));
    box.scrollTop = panel.scrollTop = 0;
  } catch (failure) {
    const refusal = refusalOf(failure);
    if (mine !== turn) return;
    const isDown = CANNOT_ASK.includes(refusal.code);
    if (refusal.code !== "car_off" && (isDown || isHeldUp(refusal)))
      results.append(button(t("Try again"), () => find(wanted), ""));
    if (isDown) results.append(byHand());
    tell(refusal.message, "note bad");
  }
}

/** @param {string} [given] A checked code that the user has asked to look up. */
export async function openCar(given) {
  await Promise.all([loadStyles("chooser"), ready]);
  if (!box.isConnected) document.body.append(box);
  if (!box.open) box.showModal();
  picture ??= new Picture(frame, (point) => (point ? find({ point }) : tell(t("Now tap the land itself."))));
  picture.reset();
  results.replaceChildren();
  form.hidden = privacy.hidden = !pageConfig().car;
  tell(t("Tap the land on the map."));
  code.value = given ? printed(given) : "";
  if (given) find({ code: given });
}

form.onsubmit = (event) => {
  event.preventDefault();
  picture?.pin.remove();
  // On a phone, this puts the keyboard away.
  status.focus({ preventScroll: true });
  find({ code: code.value });
};
// Leaflet swallows an Esc on the map.
frame.addEventListener("keydown", ({ key }) => key === "Escape" && box.close(), { capture: true });
box.onclose = () => {
  if (box.open) return;
  turn++;
  picture?.forgetTap();
};
