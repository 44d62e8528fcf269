/** One box for place names, coordinates, links, Plus Codes and CAR codes. Outside services are asked only on request. */

import { lookElsewhere } from "../map/following.js";
import { inView, map, mark } from "../map/map.js";
import { byId, field, isTyping, make, onSubmit, setAria } from "../web/dom.js";
import { fetchJson, oneAtATime, refusalOf } from "../web/http.js";
import { formatPoint, t } from "../web/language.js";
import { onSignal } from "../web/signal.js";
import { toast } from "../web/widgets.js";
import { onOneLine, tellsOfAPlace } from "./pasted.js";

/** @typedef {{name: string, region: string, lon: number, lat: number}} Town */
/** @typedef {{name: string, note: string, lon: number, lat: number, within_m: number}} Point */
/** @typedef {{title: string, detail: string, choose: () => unknown}} Option */

const TOWN_ZOOM = 13;
const POINT_ZOOM = 17;
const input = field("search-text");
const found = mark("found-mark", 26);
/** @type {Option[]} */
let options = [];
/** The option that Enter takes; -1 while the user has yet to choose. */
let current = -1;
/** The text that the options answer. */
let answered = "";
let turn = 0;
/** Whether the text in the box has yet to reach the server. */
let isUnasked = false;
let hasGeocoder = false;
/** @type {((code: string) => unknown) | undefined} */
let findInCar;

/**
 * @param {Option[]} shown
 * @param {string} [message] May have several lines.
 * @param {boolean} [mustChoose] Whether no option is safe to take for granted.
 */
function showOptions(shown, message = "", mustChoose = false) {
  options = shown;
  const rows = shown.map(({ title, detail, choose }, index) =>
    make("li", { id: `place-${index}`, role: "option", onclick: choose }, title, make("small", {}, detail)),
  );
  byId("search-results").replaceChildren(...rows);
  byId("search-results").hidden = !rows.length;
  byId("search-message").replaceChildren(...message.split(/(\n)/).map((line) => (line === "\n" ? make("br") : line)));
  byId("search-drop").hidden = !rows.length && !message;
  setAria(input, { expanded: rows.length > 0 });
  highlight(mustChoose || !rows.length ? -1 : 0);
}

/** @param {number} index */
function highlight(index) {
  current = index;
  options.forEach((_, i) => {
    setAria(byId(`place-${i}`), { selected: i === current });
  });
  if (current >= 0) input.setAttribute("aria-activedescendant", `place-${current}`);
  else input.removeAttribute("aria-activedescendant");
}

function dismiss() {
  turn++;
  isUnasked = false;
  answered = "";
  showOptions([]);
}

/**
 * @param {{lon: number, lat: number}} place
 * @param {number} zoom
 */
function goTo(place, zoom) {
  lookElsewhere();
  map.setView(inView(place), zoom, { animate: false });
  found.remove();
  dismiss();
  map.getContainer().focus({ preventScroll: true });
}

/** @param {Point} point */
function goToPoint(point) {
  const mayHold = inView(point).toBounds(2 * point.within_m);
  goTo(point, point.within_m ? Math.min(POINT_ZOOM, map.getBoundsZoom(mayHold)) : POINT_ZOOM);
  found.setLatLng(inView(point)).addTo(map);
  if (point.note) toast(point.note);
}

/** @param {string} code */
function carOptions(code) {
  function choose() {
    dismiss();
    findInCar?.(code);
  }
  return findInCar ? [{ title: t("Find in CAR"), detail: code, choose }] : [];
}

/**
 * @param {boolean} online
 * @returns {Promise<boolean>} False if newer typing has overtaken this search.
 */
async function search(online) {
  const [text, mine] = [input.value.trim(), ++turn];
  isUnasked = false;
  if (online) showOptions([], t("Searching online…"));
  /** @type {{places?: Town[], points?: Point[], car_code?: string, fault?: {code: string, message: string}}} */
  const answer = await fetchJson("POST", "/_/places", { text, online }).catch((error) => ({ fault: refusalOf(error) }));
  if (mine !== turn) return false;
  const { places = [], points = [], car_code, fault } = answer;
  /** @type {Option[]} */
  const shown = places.map((place) => ({
    title: place.name,
    detail: place.region,
    choose: () => goTo(place, TOWN_ZOOM),
  }));
  for (const point of points) {
    const title = point.name || formatPoint(point, 6);
    shown.push({ title, detail: point.note || t("Go to this point"), choose: () => goToPoint(point) });
  }
  if (car_code) shown.push(...carOptions(car_code));
  else if (hasGeocoder && !online && !fault && !points.length) {
    shown.push({ title: t("Search online"), detail: t("For farms, roads and addresses"), choose: () => search(true) });
  }
  const credit = online && places.length ? t("Results: © OpenStreetMap contributors") : "";
  answered = text;
  isUnasked = !online && ["offline", "unreachable"].includes(fault?.code ?? "");
  const message = fault?.message ?? (shown.length ? credit : t("No such place was found. Try the nearest town."));
  showOptions(shown, message, Boolean(fault));
  return true;
}

/** A request for each letter would take all six connections, and the ping behind them would look like no signal. */
const catchUp = oneAtATime(async () => isUnasked && search(false));

function searchTyped() {
  turn++;
  isUnasked = true;
  catchUp();
}

/**
 * Search for a link, a Plus Code or a point that is pasted on the page or in the box, alone or in a message.
 * @param {ClipboardEvent} event
 * @returns {boolean} Whether the paste was taken.
 */
export function searchPaste(event) {
  const text = event.clipboardData?.getData("text/plain").trim() ?? "";
  if ((isTyping(event) && event.target !== input) || !input.offsetParent || !tellsOfAPlace(text)) return false;
  event.preventDefault();
  input.focus();
  input.value = onOneLine(text);
  dismiss();
  search(false);
  return true;
}

/**
 * @param {boolean} geocoder Whether the site has an online one.
 * @param {typeof findInCar} [onCarCode]
 */
export function setUpSearch(geocoder, onCarCode) {
  [hasGeocoder, findInCar] = [geocoder, onCarCode];
  input.addEventListener("input", () => (input.value.trim() ? searchTyped() : dismiss()));
  onSignal((present) => present && catchUp());
  // Leaving for another app, to follow the steps shown, keeps them on the screen.
  input.addEventListener("blur", () => document.activeElement === input || dismiss());
  input.addEventListener("keydown", (event) => {
    if (event.key === "Escape") dismiss();
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    const next = event.key === "ArrowDown" ? current + 1 : Math.max(current, 0) - 1;
    if (options.length) highlight((next + options.length) % options.length);
  });
  // Keeps the focus in the box, so that the list is still there when the click ends.
  byId("search-drop").addEventListener("mousedown", (event) => event.preventDefault());
  onSubmit("search", async () => {
    const text = input.value.trim();
    if (text && (answered === text || (await search(false)))) options[current]?.choose();
  });
}
