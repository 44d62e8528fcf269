/** Where there is a parcel already, an outline from a file or a deed may take its place, lie on top, or be a field. */

import { iconButton } from "../../deeds/icons.js";
import { fromGeometry } from "../../geo/shape.js";
import { SIGMAS_M } from "../../geo/uncertainty.js";
import { replaceOutline } from "../../parcels/replacing.js";
import { BLANK, canEdit, state } from "../../parcels/store.js";
import { make } from "../../web/dom.js";
import { offline } from "../../web/http.js";
import { toast, withLoadingBar } from "../../web/widgets.js";
import { t } from "./words.js";

/** @import { Geometry, Parts } from "../../geo/shape.js" */
/** @import { Accuracy, Parcel, Reference } from "../../parcels/store.js" */
/** @typedef {"open" | "new" | "replace" | "top" | "field"} Use "open" leaves a saved parcel's fate to be asked. */
/** @typedef {"top" | "field"} Purpose A use that the user chose before choosing the file. */
/** @typedef {[use: Use, title: string, outcome: string]} Offer */
/** @typedef {{name: string, layer?: string, geometry: Geometry, accuracy?: Partial<Accuracy>}} Outline */

/** Whether the page has a parcel that something can lie on. */
export const hasParcel = () => Boolean(state.measured) && !state.open && !state.walk;

export const canTakeFields = () => hasParcel() && canEdit();

/** @returns {Offer[]} */
function waysToOpen() {
  const { record, queuedKey, sync } = state;
  if (!record && !queuedKey) return [["open", t("Open it instead"), t("Undo brings your drawing back.")]];
  if (!record || !canEdit() || sync.kind === "locked")
    return [["new", t("Start a new parcel"), t("The saved one stays as it is.")]];
  return [
    ["new", t("Start a new parcel"), t("The saved one stays as it is, in My parcels.")],
    ["replace", t("Replace this one"), t("Its link will show the new outline. The old one stays in its history.")],
  ];
}

/**
 * @param {string} name
 * @returns {Promise<Use | null>} Null if the user closes the dialog.
 */
function askUse(name) {
  const offers = waysToOpen();
  offers.push(["top", t("Show it on top"), t("To compare the two. Your parcel does not change.")]);
  if (canTakeFields())
    offers.push(["field", t("Take as a field"), t("Such as a pasture or a reserve in your parcel.")]);
  const outcomes = offers.map(([use, title, outcome], index) => {
    const hint = make("p", { id: `use-${use}-outcome`, className: "hint" }, outcome);
    const first = index ? {} : { className: "primary", autofocus: true };
    const properties = { id: `use-${use}`, "aria-describedby": hint.id, onclick: () => box.close(use), ...first };
    return make("div", {}, make("button", { type: "button", ...properties }, title), hint);
  });
  const heading = make("h2", { id: "use-title" }, t("There is a parcel here already"));
  const closer = iconButton("close", t("Close"), () => box.close());
  /** @type {HTMLDialogElement} */
  const box = make(
    "dialog",
    { id: "use-dialog", "aria-labelledby": heading.id },
    make("header", {}, heading, closer),
    make("p", {}, t("What do you want to do with “{name}”?", { name })),
    make("div", { className: "stack outcomes" }, ...outcomes),
  );
  document.body.append(box);
  box.showModal();
  const { record } = state;
  return new Promise((resolve) => {
    box.onclose = () => {
      box.remove();
      const use = offers.find(([each]) => each === box.returnValue)?.[0];
      resolve((state.record?.id === record?.id && use) || null);
    };
  });
}

/** @returns {null} */
function unreachable() {
  toast(offline().message);
  return null;
}

/**
 * @param {(Outline & Partial<Pick<Parcel, "fields">>)[]} shapes Valid areas and lines. A parcel that has fields gives
 *   those, and not its boundary.
 * @returns {Promise<boolean>} False if none was added. The user has then been told.
 */
export async function takeAsFields(shapes) {
  const taking = await withLoadingBar(import("../../farm/compare/taking-fields.js")).catch(unreachable);
  const unpacked = shapes.flatMap((shape) => /** @type {Outline[]} */ (shape.fields?.length ? shape.fields : [shape]));
  return Boolean(taking?.takeAsFields(unpacked));
}

/** What one file or deed has given to the page, so that reading it again does the same again, with no question. */
export class Giver {
  /** @type {{id?: string, parts: Parts} | null} The boundary that it last gave, and to which saved parcel. */
  given = null;
  /** @type {Reference | undefined} What it last laid on top. */
  onTop;
  /** Whether the next outline on top is a new reading of the last, and so takes its place. */
  isReread = false;

  /**
   * @param {string} replaced What to say when its outline takes the place of a drawing.
   * @param {Purpose} [purpose]
   */
  constructor(replaced, purpose) {
    this.replaced = replaced;
    this.purpose = (purpose === "field" ? canTakeFields() : hasParcel()) ? purpose : undefined;
  }

  /** Whether the page's boundary is still the one that it gave. */
  get isShown() {
    return state.parcel.parts === this.given?.parts;
  }

  /**
   * @param {string} name
   * @param {boolean} isValid An outline that is not can only be opened, to be mended.
   * @returns {Promise<Use | null>}
   */
  async usualUse(name, isValid) {
    if (!hasParcel() || !isValid) return "open";
    if (this.purpose) return this.purpose;
    if (this.onTop && this.isReread) return "top";
    return this.isShown ? "open" : askUse(name);
  }

  /**
   * @param {Outline & Partial<Pick<Parcel, "deed" | "fields">>} outline
   * @param {Use} use
   * @param {string} title For an outline on top or a field, which need a name where a parcel does not.
   * @returns {Promise<boolean>} False if the user thought better of it, or has been told why it cannot be done.
   */
  async give(outline, use, title) {
    if (use === "field") return takeAsFields([{ ...outline, name: title }]);
    if (use === "top") return this.#layOnTop({ ...outline, name: title });
    const { name, geometry, deed, fields } = outline;
    const [parts, accuracy] = [fromGeometry(geometry), { ...BLANK.accuracy, ...outline.accuracy }];
    const replaced = this.isShown ? "" : this.replaced;
    const how = { replaced, details: { name }, agreed: this.given?.id, chosen: use === "open" ? null : use };
    if (!(await replaceOutline({ parts, accuracy, fields, ...(deed && { deed }) }, how))) return false;
    [this.given, this.onTop] = [{ id: state.record?.id, parts }, undefined];
    return true;
  }

  /** @param {Outline} outline */
  async #layOnTop({ name, geometry, accuracy }) {
    const compare = await withLoadingBar(import("../../farm/compare/on-top.js")).catch(unreachable);
    const reference = { name, geometry, ...(accuracy?.source === "survey" && { sigma_m: SIGMAS_M.survey }) };
    const refusal = compare?.showOnTop(reference, this.isReread ? this.onTop : undefined);
    if (refusal) toast(refusal);
    if (!compare || refusal) return false;
    [this.onTop, this.isReread] = [reference, false];
    return true;
  }
}
