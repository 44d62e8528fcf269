/** What opens under the chosen row: the field's name, kind and colour, and what can be done to it. */

import { isLine, verticesOf } from "../../geo/field-size.js";
import { lookElsewhere } from "../../map/following.js";
import { bringIntoView } from "../../map/map.js";
import { canEdit, state, undo } from "../../parcels/store.js";
import { byId, make } from "../../web/dom.js";
import { toastWithUndo } from "../../web/widgets.js";
import { editField } from "../drawing/draw.js";
import { t } from "../words.js";
import { changeField, deleteField, LONGEST_KIND, LONGEST_NAME, oneLine } from "./edits.js";
import { colourOf, KINDS, kindTitle, nameOf } from "./kinds.js";
import { chosen, onChosen, revealChosen } from "./selection.js";
import { swatch } from "./table.js";

/** @import { Field } from "../../parcels/store.js" */

/** No stored kind can be this, since a kind is one line. */
const OTHER = "\n";
const TYPING_PAUSE_MS = 1200;
const COLOURS = new Map([
  ["#263238", t("Black")],
  ["#ffee58", t("Yellow")],
  ["#ff8a3d", t("Orange")],
  ["#f48fb1", t("Pink")],
  ["#9575cd", t("Purple")],
  ["#29b6f6", t("Blue")],
  ["#43a047", t("Green")],
]);

/** @type {Field | null} The field that the controls show. What is typed goes to it, wherever it now is. */
let shown = null;

/** @param {Partial<Field>} changes */
function change(changes) {
  const index = shown ? state.parcel.fields.indexOf(shown) : -1;
  if (index < 0 || !canEdit()) return;
  changeField(index, changes);
  shown = state.parcel.fields[index];
}

const name = make("input", { id: "field-name", maxLength: LONGEST_NAME, autocomplete: "off", enterKeyHint: "done" });
// A name that the page gave is there to be typed over.
name.onfocus = () => name.select();
const kind = make("select", { id: "field-kind" });
const ownKind = make("input", { id: "field-own-kind", maxLength: LONGEST_KIND, autocomplete: "off" });
const ownKindLabel = make("label", { hidden: true }, t("Which kind?"), ownKind);
const colours = make("div", { className: "field-colours" });

let typing = 0;

/** A phone may never tell that the user has left the box, so a pause in the typing counts too. */
function takeName() {
  if (!typing) return;
  clearTimeout(typing);
  typing = 0;
  change({ name: oneLine(name.value, LONGEST_NAME) });
}

name.oninput = () => {
  clearTimeout(typing);
  typing = setTimeout(takeName, TYPING_PAUSE_MS);
};
name.onchange = takeName;
onChosen(takeName);
ownKind.onchange = () => ownKind.value.trim() && change({ kind: oneLine(ownKind.value, LONGEST_KIND) });
for (const input of [name, ownKind]) input.onkeydown = ({ key }) => key !== "Enter" || input.blur();
kind.onchange = () => {
  ownKindLabel.hidden = kind.value !== OTHER;
  if (ownKindLabel.hidden) change({ kind: kind.value });
  else ownKind.focus();
};

/** @param {Field} field */
export function showOnMap({ geometry }) {
  lookElsewhere();
  bringIntoView(verticesOf(geometry).flat(2));
}

function look() {
  showOnMap(state.parcel.fields[chosen]);
  byId("map").scrollIntoView({ block: "nearest" });
}

function remove() {
  const text = t("“{name}” was deleted.", { name: nameOf(state.parcel.fields[chosen], chosen) });
  deleteField(chosen);
  toastWithUndo(text, undo);
  byId("add-field").focus({ preventScroll: true });
}

/** @type {(label: string, run: () => unknown, className?: string) => HTMLElement} */
const action = (label, run, className = "") =>
  make("button", { type: "button", className, onclick: () => chosen >= 0 && run() }, label);

const controls = make(
  "div",
  { className: "field-controls" },
  make("label", {}, t("Name"), name),
  make("label", {}, t("Kind"), kind),
  ownKindLabel,
  make("fieldset", {}, make("legend", {}, t("Colour")), colours),
);
const changing = [
  action(t("Edit shape"), () => editField(chosen).then(() => revealChosen())),
  action(t("Delete it"), remove, "danger"),
];
const fault = make("p", { className: "note bad", hidden: true });
const actions = make("div", { className: "row" }, action(t("See on the map"), look), ...changing);
const row = make("tr", { id: "field-editor" }, make("td", {}, fault, controls, actions));

/** @param {Field} field */
function offerKinds(field) {
  const line = isLine(field.geometry);
  const offered = [...KINDS].flatMap(([id, each]) => (each.line === line ? id : []));
  const used = state.parcel.fields.flatMap((other) => (isLine(other.geometry) === line ? other.kind : []));
  const options = [...new Set(["", ...offered, ...used])].map((value) => make("option", { value }, kindTitle(value)));
  kind.replaceChildren(...options, make("option", { value: OTHER }, t("Another…")));
  kind.value = field.kind;
  [ownKindLabel.hidden, ownKind.value] = [true, ""];
}

/** @param {Field} field */
function offerColours(field) {
  const hadFocus = colours.contains(document.activeElement);
  const choices = [...new Set(["", ...COLOURS.keys(), field.colour])].map((colour) => {
    const title = colour ? (COLOURS.get(colour) ?? colour) : t("The kind's own colour");
    const choice = make("input", { type: "radio", name: "field-colour", checked: colour === field.colour });
    Object.assign(choice, { title, onchange: () => change({ colour }) }).setAttribute("aria-label", title);
    return make("label", {}, choice, swatch(colourOf({ kind: field.kind, colour })));
  });
  colours.replaceChildren(...choices);
  if (hadFocus) /** @type {HTMLElement} */ (colours.querySelector(":checked")).focus();
}

/** @type {Field | null} The field that the controls were last filled from. */
let filled = null;

/**
 * @param {Field} field
 * @param {string} faultText
 * @returns {HTMLElement} Always the same row, so that typing in it outlasts any redrawing of the table.
 */
export function editorFor(field, faultText) {
  const isAnother = field.geometry !== filled?.geometry;
  if (!typing && field.name !== oneLine(name.value, LONGEST_NAME)) name.value = field.name;
  if (isAnother || field.kind !== filled?.kind) offerKinds(field);
  if (isAnother || field.kind !== filled?.kind || field.colour !== filled.colour) offerColours(field);
  name.placeholder = nameOf({ ...field, name: "" }, chosen);
  Object.assign(fault, { textContent: faultText, hidden: !faultText });
  for (const element of [controls, ...changing]) element.hidden = !canEdit();
  actions.inert = controls.inert = state.tool === "farm";
  shown = filled = field;
  return row;
}
