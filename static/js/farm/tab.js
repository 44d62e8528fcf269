/** The Farm tab. Each of its three views is fetched when first chosen, and is told when it is shown and hidden. */

import { loadStyles } from "../deeds/styles.js";
import { state, watch } from "../parcels/store.js";
import { byId, make } from "../web/dom.js";
import { withLoadingBar } from "../web/widgets.js";
import { chosenView, openFarm, tabHasLoaded } from "./open.js";
import { t } from "./words.js";

/** @import { View } from "./open.js" */
/** @typedef {{show: (container: HTMLElement) => unknown, hide: () => unknown}} Panel */

/** @type {Record<View, {title: string, load: () => Promise<Panel>}>} */
const VIEWS = {
  fields: { title: t("Fields"), load: () => import("./fields/panel.js") },
  divide: { title: t("Divide"), load: () => import("./divide/panel.js") },
  compare: { title: t("Compare"), load: () => import("./compare/panel.js") },
};

/** @type {View | null} Null while another tab is open. */
let current = null;
/** @type {Panel | null} */
let shown = null;
let turn = 0;
let showing = Promise.resolve();

const views = /** @type {View[]} */ (Object.keys(VIEWS)).map((view) => ({
  view,
  choice: make("input", { type: "radio", name: "farm-view", value: view, onchange: () => openFarm(view) }),
  container: make("div", { id: `farm-${view}`, className: "farm-view", hidden: true }),
}));

function notLoaded() {
  // A browser does not ask again for a module that has failed.
  const reload = make("button", { type: "button", onclick: () => location.reload() }, t("Reload"));
  return [make("p", { className: "note" }, t("This tool could not be loaded. Reload when you have a signal.")), reload];
}

/** @param {View | null} wanted */
async function change(wanted) {
  const [mine, left] = [++turn, shown];
  [current, shown] = [wanted, null];
  left?.hide();
  for (const { view, choice, container } of views)
    [choice.checked, container.hidden] = [view === wanted, view !== wanted];
  byId("map").dataset.farm = wanted ?? "";
  if (!wanted) return;
  const [panel] = await withLoadingBar(Promise.all([VIEWS[wanted].load().catch(() => null), ready]));
  if (mine !== turn) return;
  shown = panel;
  if (panel) await panel.show(byId(`farm-${wanted}`));
  else byId(`farm-${wanted}`).replaceChildren(...notLoaded());
}

function showChosen() {
  const wanted = state.tab === "farm" ? chosenView : null;
  if (wanted !== current) showing = change(wanted);
  return showing;
}

export const ready = loadStyles("farm").then(() => {
  const labels = views.map(({ view, choice }) => make("label", {}, choice, make("span", {}, VIEWS[view].title)));
  const row = make("div", { id: "farm-views", className: "segments", role: "radiogroup", "aria-label": t("Farm") });
  row.append(...labels);
  byId("panel-farm").append(row, ...views.map(({ container }) => container));
});

watch(({ tab }) => [tab], showChosen);
tabHasLoaded(showChosen);
