/** The tabs under the headline. Each loads its script when first opened, and computes only while open. */
import { byId } from "../lib/dom.js";
import { offline } from "../lib/http.js";
import { tablist } from "../lib/tablist.js";
import { toast } from "../lib/widgets.js";
import { set, watch } from "../parcel/store.js";

/** @type {Record<string, () => Promise<unknown>>} */
const scripts = {
  deed: () => import("./deed.js"),
  sides: () => import("./sides.js"),
  methods: () => import("./methods.js"),
  steps: () => import("./steps.js"),
};

export function offerTabs() {
  const show = tablist("tabs", (tab) => set({ tab }));
  watch(
    ({ tab }) => [tab],
    ({ tab }) => {
      show(tab);
      // On a slow line, what is typed before the tab's script arrives would be lost.
      const panel = byId(`panel-${tab}`);
      panel.inert = tab in scripts;
      scripts[tab]?.().then(
        () => panel.removeAttribute("inert"),
        () => toast(offline().message),
      );
    },
  );
}
