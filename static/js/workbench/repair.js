/** The dialog that repairs a boundary that crosses itself. */

import { fromGeometry, toGeometry } from "../geo/shape.js";
import { carryOver } from "../parcels/carry-over.js";
import { edit, state, undo } from "../parcels/store.js";
import { thumbnail } from "../parcels/thumbnail.js";
import { byId, make, showMessage } from "../web/dom.js";
import { fetchJson, refusalOf } from "../web/http.js";
import { t } from "../web/language.js";
import { preferences } from "../web/preferences.js";
import { dialog, toastWithUndo } from "../web/widgets.js";

/** @typedef {{title: string, change: string, area: string, thumbnail: string, geometry: import("../geo/shape.js").Geometry}} Repair */

/** @param {Repair} repair */
function repairRow({ title, change, area, thumbnail: outline, geometry }) {
  const onclick = () => {
    edit({ parts: carryOver(state.parcel.parts, fromGeometry(geometry)) }, { selected: null });
    dialog("repair-dialog").close();
    toastWithUndo(t("The boundary was repaired."), undo);
  };
  const text = make("span", {}, make("b", {}, title), make("small", {}, change), area);
  return make("li", {}, make("button", { type: "button", onclick }, thumbnail(outline), text));
}

export async function openRepairDialog() {
  showMessage("repair-message", t("Looking for a way…"));
  byId("repair-list").replaceChildren();
  dialog("repair-dialog").showModal();
  try {
    const { geometry } = toGeometry(state.parcel.parts);
    const { repairs } = await fetchJson("POST", "/_/repairs", { geometry, units: preferences.units });
    byId("repair-list").replaceChildren(...repairs.map(repairRow));
    showMessage(
      "repair-message",
      repairs.length
        ? t("Choose the shape that is your land. If none is, close this and move the corners yourself.")
        : t("No safe repair was found. Move or delete the corners by the red mark."),
    );
  } catch (error) {
    showMessage("repair-message", refusalOf(error).message);
  }
}
