/** The buttons that bring an outline to compare. What each needs is fetched when it is pressed. */

import { state } from "../../parcels/store.js";
import { make, pageConfig } from "../../web/dom.js";
import { offline } from "../../web/http.js";
import { toast, withLoadingBar } from "../../web/widgets.js";
import { t } from "../words.js";

const unreachable = () => toast(offline().message);

/** @type {(id: string, text: string, onclick?: () => unknown) => HTMLElement} */
const button = (id, text, onclick) => make("button", { type: "button", id: `compare-${id}`, onclick }, text);

const saved = button("saved", t("Saved parcel"), () =>
  withLoadingBar(import("./saved.js")).then((m) => m.chooseParcel(), unreachable),
);
const version = button("version", t("Earlier version"), () =>
  withLoadingBar(import("./saved.js")).then((m) => m.chooseVersion(), unreachable),
);
// files/triggers.js answers these two, as it does the page's own.
const [car, file] = [button("car", t("Find in CAR")), button("file", t("Deed or file"))];
[car.dataset.action, file.dataset.action] = ["car", "on-top"];
car.hidden = !pageConfig().car;

export const SOURCES = [car, file, saved, version];

export function showSources() {
  version.hidden = !state.record?.key;
}
