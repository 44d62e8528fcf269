/** The download dialog. */
import { all, say } from "../lib/dom.js";
import { download } from "../lib/download.js";
import { refusalOf } from "../lib/http.js";
import { dialog } from "../lib/widgets.js";
import { state } from "../parcel/store.js";
import { preferences } from "../results/preferences.js";
import { bodyOf } from "../saving/record.js";

/** @param {{name: string, parcels: object[]}} [what] By default, the drawing. */
export function offerFormats(what = { name: state.parcel.name, parcels: [bodyOf(state.parcel)] }) {
  say("download-error", "");
  for (const choice of all("[data-format]")) {
    if (choice.parentElement) choice.parentElement.hidden = "single" in choice.dataset && what.parcels.length > 1;
    choice.onclick = async () => {
      if (choice.ariaBusy === "true") return;
      choice.ariaBusy = "true";
      await download(`/_/export/${choice.dataset.format}`, { ...what, units: preferences.units }).then(
        () => dialog("download-dialog").close(),
        (error) => say("download-error", refusalOf(error).message),
      );
      choice.ariaBusy = "false";
    };
  }
  dialog("download-dialog").showModal();
}
