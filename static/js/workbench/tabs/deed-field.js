/** The field that takes the deed's area as the deed words it, and shows what was understood. */

import { amend, edit, state, watch } from "../../parcels/store.js";
import { byId, field, make, setAria, showMessage } from "../../web/dom.js";
import { isHeldUp, RETRY_MS } from "../../web/http.js";
import { formatNumber, t } from "../../web/language.js";
import { onPreferences, preferences } from "../../web/preferences.js";
import { recall, remember } from "../../web/storage.js";
import { exact, knownUnits, sizeOf, unitOf } from "../results/amounts.js";
import { readPlainNumber, readWords } from "./deed-reader.js";

/** @import { Parcel } from "../../parcels/store.js" */
/** @import { UnitChoice } from "../results/amounts.js" */
/** @import { Deed, Reading } from "./deed-reader.js" */

const PAUSE_MS = 350;
const input = field("deed-value");
const select = byId("deed-unit", HTMLSelectElement);

/** @type {Reading} What is shown under the field. */
let reading = {};
/** @type {UnitChoice | undefined} The unit that the user picked, or that the parcel came with. */
let picked;
/** @type {Parcel | null} The parcel as this field last left it, so that a run of keystrokes is one step to undo. */
let typed = null;
let writing = false;
/** Rises with each change, so that an answer knows whether it is still wanted. */
let revision = 0;
let timer = 0;

const key = (/** @type {unknown} */ value) => JSON.stringify(value);
const selectedUnit = () => /** @type {UnitChoice} */ (JSON.parse(select.value));
const family = (/** @type {UnitChoice} */ unit) => (typeof unit === "string" ? unit.split("_")[0] : unit.name);

/**
 * @param {Deed} one
 * @param {Deed} other
 */
const isAnotherSize = (one, other) => key(one.unit) !== key(other.unit) && family(one.unit) === family(other.unit);

/** @param {UnitChoice} [wanted] */
function listUnits(wanted = select.value ? selectedUnit() : (preferences.units.areas[0] ?? "ha")) {
  const units = knownUnits();
  // A shared parcel may come with a unit that its owner defined.
  if (!units.some(({ choice }) => key(choice) === key(wanted))) units.push(unitOf(wanted));
  const options = units.map((unit) => {
    const text = unit.choice === "m2" ? unit.label : `${unit.label} (${sizeOf(unit)})`;
    return new Option(text, key(unit.choice), false, key(unit.choice) === key(wanted));
  });
  select.replaceChildren(...options);
}

/**
 * A whole number of thousands has no mark, which would leave "16.189" as doubtful as it was typed.
 * @param {Deed} deed
 */
const inWords = ({ value, unit }) =>
  `${Number.isInteger(value) && value < 1e6 ? value : formatNumber(value)}\u00a0${unitOf(unit).label}`;

/** @param {Deed} deed */
function understood(deed) {
  const m2 = deed.value * unitOf(deed.unit).m2;
  const again = deed.unit === "m2" ? inWords({ value: m2 / unitOf("ha").m2, unit: "ha" }) : exact(m2);
  return t("Read as {area}, which is {again}.", { area: inWords(deed), again });
}

/**
 * @param {Reading} shown
 * @param {string} [waiting] Why there is no reading yet.
 */
function show(shown, waiting = "") {
  reading = shown;
  const { deed, notes = [], others = [], fault } = shown;
  // The list of units already offers the other sizes of an alqueire.
  const offered = others.filter((other) => !deed || !isAnotherSize(other, deed));
  const lines = notes.map(({ code, message }) =>
    make("p", { className: code === "area_disagrees" ? "note" : "hint" }, message),
  );
  const buttons = offered.map((other) =>
    make("button", { type: "button", onclick: () => take(other) }, t("Use {area}", { area: inWords(other) })),
  );
  byId("deed-reading").replaceChildren(
    ...(deed ? [make("p", {}, understood(deed))] : []),
    ...(waiting ? [make("p", { className: "hint" }, waiting)] : lines),
    ...(buttons.length ? [make("div", { className: "row" }, ...buttons)] : []),
  );
  byId("deed-examples").hidden = Boolean(deed || waiting || fault || state.parcel.deed);
  showMessage("deed-error", fault?.message ?? "");
  setAria(input, { invalid: Boolean(fault) });
}

/** @param {Deed | null} deed */
function write(deed) {
  if (deed) listUnits(deed.unit);
  if (key(deed) === key(state.parcel.deed)) return;
  writing = true;
  (typed === state.parcel ? amend : edit)({ deed });
  [typed, writing] = [state.parcel, false];
}

/**
 * Put another reading in the place of the one taken.
 * @param {Deed} other
 */
function take(other) {
  const { deed, notes = [], others = [] } = reading;
  const hadFocus = byId("deed-reading").contains(document.activeElement);
  typed = null;
  write(other);
  const resized = deed && isAnotherSize(other, deed);
  const rest = others.filter((each) => each !== other);
  // A new size applies to the other numbers too, and a new number leaves the other sizes out of date.
  const left = resized
    ? rest.map((each) => (key(each.unit) === key(deed.unit) ? { ...each, unit: other.unit } : each))
    : rest.filter((each) => !deed || !isAnotherSize(each, deed));
  const stillTrue = notes.filter(({ code }) => code !== "unit_assumed" || key(other.unit) === key(deed?.unit));
  show({ deed: other, notes: stillTrue, others: deed ? [deed, ...left] : left });
  if (hadFocus) byId("deed-reading").querySelector("button")?.focus();
}

/** Text that is not yet a deed belongs to no parcel, so this browser keeps it, for the land with this first corner. */
function firstCorner() {
  const corner = state.parcel.parts[0]?.[0]?.[0];
  return key([corner?.lon, corner?.lat]);
}

/** @returns {string} */
function unreadText() {
  const unread = recall("unread-deed", { corner: "", text: "" });
  return unread.corner === firstCorner() ? unread.text : "";
}

/** @param {string} text */
function keepUnread(text) {
  if (text || unreadText()) remember("unread-deed", text ? { corner: firstCorner(), text } : null);
}

async function ask() {
  const asked = revision;
  const answer = await readWords(input.value, selectedUnit(), picked);
  if (asked !== revision) return;
  if (answer.fault && isHeldUp(answer.fault)) {
    const usual = t("No connection. The text is kept, and will be read when it is back. A number alone works now.");
    show({}, answer.fault.code === "offline" ? usual : answer.fault.message);
    timer = setTimeout(ask, RETRY_MS);
    return;
  }
  if (answer.deed) keepUnread("");
  write(answer.deed ?? null);
  show(answer);
}

function stopAsking() {
  revision++;
  clearTimeout(timer);
}

function read() {
  stopAsking();
  const plain = readPlainNumber(input.value, selectedUnit());
  keepUnread(plain ? "" : input.value);
  // Until the answer comes there is no deed: the "6" of "6 alqueires" must not be saved as hectares.
  write(plain?.deed ?? null);
  show(plain ?? {}, plain ? "" : t("Reading…"));
  if (!plain) timer = setTimeout(ask, PAUSE_MS);
}

function changeUnit() {
  picked = selectedUnit();
  typed = null;
  const { deed } = state.parcel;
  const other = reading.others?.find(({ unit }) => key(unit) === select.value);
  if (other) return take(other);
  if (!deed) return read();
  // The text may name the old unit, so only its number stays.
  if (!readPlainNumber(input.value, picked)) input.value = formatNumber(deed.value);
  write({ value: deed.value, unit: picked });
  show({ deed: { value: deed.value, unit: picked } });
}

/** Show a deed that came from elsewhere: a file, an undo, another parcel. */
function showStored() {
  if (writing) return;
  const { deed } = state.parcel;
  stopAsking();
  picked = deed?.unit;
  listUnits(picked);
  if (deed) keepUnread("");
  input.value = deed ? formatNumber(deed.value) : unreadText();
  if (deed) show({});
  else read();
}

/** A first corner that changes with no tool on is another parcel's. */
function followCorner() {
  if (!state.tool || !state.parcel.parts[0]?.[0]?.length) showStored();
  else if (!state.parcel.deed && !readPlainNumber(input.value, selectedUnit())) keepUnread(input.value);
}

export function setUpDeedField() {
  input.oninput = read;
  input.onfocus = () => {
    typed = null;
  };
  select.onchange = changeUnit;
  onPreferences(() => listUnits());
  watch(({ parcel }) => [key(parcel.deed)], showStored);
  watch(() => [firstCorner()], followCorner);
}
