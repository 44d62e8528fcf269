/** The ways to bring a file in and take one out. The scripts that do the work load on first use. */

import { canEdit, watch } from "../parcels/store.js";
import { searchPaste } from "../places/search.js";
import { byId, isTyping, onClick, pageConfig } from "../web/dom.js";
import { offline } from "../web/http.js";
import { toast, withLoadingBar } from "../web/widgets.js";

const REPAIRABLE = ["self_intersection", "hole_outside", "overlapping_holes", "overlapping_parts"];
const unreachable = () => toast(offline().message);

/**
 * @param {File[] | string} [given] Files, pasted text, or nothing to ask for either.
 * @param {"top" | "field"} [purpose]
 */
function open(given, purpose) {
  if (pageConfig().mode === "embed") return;
  withLoadingBar(import("./import.js")).then(({ openImportDialog }) => openImportDialog(given, purpose), unreachable);
}

/** @param {string} [code] */
export const findInCar = (code) =>
  withLoadingBar(import("../farm/compare/car/dialog.js")).then(({ openCar }) => openCar(code), unreachable);

/** @param {DragEvent} event */
const holdsFiles = (event) => Boolean(event.dataTransfer?.types.includes("Files"));

export function setUpImportAndExport() {
  // Some of the buttons are made later, by other scripts.
  document.addEventListener("click", ({ target }) => {
    const action = target instanceof Element && target.closest("[data-action]")?.getAttribute("data-action");
    if (action === "import" || action === "deed") open();
    else if (action === "on-top") open(undefined, "top");
    else if (action === "as-fields") open(undefined, "field");
    else if (action === "car") findInCar();
  });
  addEventListener("dragover", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    if (!holdsFiles(event)) return;
    event.preventDefault();
    open([...(event.dataTransfer?.files ?? [])]);
  });
  addEventListener("paste", (event) => {
    if (searchPaste(event)) return;
    const text = event.clipboardData?.getData("text/plain").trim() ?? "";
    // A whole list pasted in the search box is meant for the map too.
    const isList = event.target === byId("search-text") && text.split("\n").length > 2;
    if (isTyping(event) && !isList) return;
    event.preventDefault();
    // A spreadsheet also puts a picture of the cells on the clipboard, so text comes first.
    if (text || event.clipboardData?.files.length) open(text || [...(event.clipboardData?.files ?? [])]);
  });
  watch(
    ({ parcel }) => [parcel.references.length > 0],
    ({ parcel }) => parcel.references.length && import("../farm/compare/layer.js").catch(unreachable),
  );
  onClick("download", () =>
    withLoadingBar(import("./export.js")).then(({ openDownloadDialog }) => openDownloadDialog(), unreachable),
  );
  onClick("repair", () =>
    withLoadingBar(import("../workbench/repair.js")).then(({ openRepairDialog }) => openRepairDialog(), unreachable),
  );
  watch(
    ({ fault }) => [fault, canEdit()],
    ({ fault }) => {
      byId("repair").hidden = !canEdit() || !REPAIRABLE.includes(fault?.code ?? "");
      byId("download").hidden = Boolean(fault);
    },
  );
}
