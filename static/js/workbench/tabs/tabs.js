/** The tabs under the headline. Each loads its script when first opened, and computes only while open. */

import { set, state, watch } from "../../parcels/store.js";
import { byId } from "../../web/dom.js";
import { offline, RETRY_MS } from "../../web/http.js";
import { tablist } from "../../web/tablist.js";
import { toast, withLoadingBar } from "../../web/widgets.js";

/** @type {Record<string, () => Promise<unknown>>} */
const scripts = {
  "area-check": () => import("./area-check.js"),
  farm: () => import("../../farm/tab.js").then((farm) => farm.ready),
  sides: () => import("./sides.js"),
  methods: () => import("./methods.js"),
  steps: () => import("./steps.js"),
};

/** @param {string} tab */
function load(tab) {
  if (state.tab !== tab || !(tab in scripts)) return;
  withLoadingBar(scripts[tab]()).then(
    () => byId(`panel-${tab}`).removeAttribute("inert"),
    () => {
      toast(offline().message);
      setTimeout(load, RETRY_MS, tab);
    },
  );
}

/** @param {string} tab */
function choose(tab) {
  set({ tab });
  // On a phone the tabs are at the foot of the screen, and their panel below it.
  if (byId("tabs").getBoundingClientRect().bottom > innerHeight * 0.8) byId("tabs").scrollIntoView({ block: "center" });
}

export function setUpTabs() {
  const show = tablist("tabs", choose);
  watch(
    ({ tab }) => [tab],
    ({ tab }) => {
      show(tab);
      // On a slow line, what is typed before the tab's script arrives would be lost.
      byId(`panel-${tab}`).inert = tab in scripts;
      load(tab);
    },
  );
}
