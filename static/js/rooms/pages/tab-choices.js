/** What the teacher has chosen inside the tabs: the Farm tab's view, the Methods tab's lists, and the Steps tab's corner and open steps. */

import { chosenView, openFarm } from "../../farm/open.js";
import { set } from "../../parcels/store.js";
import { all, byId } from "../../web/dom.js";

/** @typedef {{farm: string, ellipsoid: string, sides: string, steps: string, corner: string}} Choices */

const LISTS = { ellipsoid: byId("ellipsoid", HTMLSelectElement), sides: byId("side-kind", HTMLSelectElement) };
const steps = () => /** @type {HTMLDetailsElement[]} */ (all("details", byId("panel-steps")));
const cornerField = () => /** @type {HTMLInputElement | undefined} */ (all("#steps-corner")[0]);
/** @type {Partial<Choices> | null} They wait for the Steps tab's content. */
let waiting = null;

/** @returns {Choices} `steps` has a 1 for each that is open. */
export const tabChoices = () => ({
  farm: chosenView,
  ellipsoid: LISTS.ellipsoid.value,
  sides: LISTS.sides.value,
  steps: steps()
    .map(({ open }) => Number(open))
    .join(""),
  corner: cornerField()?.value ?? "",
});

function openSteps() {
  if (waiting === null || !steps().length) return;
  const wanted = steps().filter((_, index) => waiting?.steps?.[index] === "1");
  const newest = wanted.findLast(({ open }) => !open);
  for (const step of steps()) step.open = wanted.includes(step);
  newest?.scrollIntoView();
  const [field, { corner }] = [cornerField(), waiting];
  waiting = null;
  if (!field || !corner || field.value === corner) return;
  field.value = corner;
  field.dispatchEvent(new Event("change", { bubbles: true }));
}
new MutationObserver(openSteps).observe(byId("panel-steps"), { childList: true, subtree: true });

/**
 * @param {string} tab
 * @param {Partial<Choices>} choices
 */
export function showTab(tab, choices) {
  for (const name of /** @type {const} */ (["ellipsoid", "sides"])) {
    const [list, value] = [LISTS[name], choices[name]];
    if (list.value === value || ![...list.options].some((option) => option.value === value)) continue;
    list.value = value ?? "";
    list.dispatchEvent(new Event("change"));
  }
  const { farm } = choices;
  if (tab === "farm" && (farm === "fields" || farm === "divide" || farm === "compare")) openFarm(farm);
  else if (document.getElementById(`tab-${tab}`)) set({ tab });
  waiting = tab === "steps" ? choices : null;
  openSteps();
}

/** @param {() => unknown} listener */
export function onTabChoice(listener) {
  for (const type of ["change", "toggle"])
    byId("details").addEventListener(type, () => queueMicrotask(listener), type === "toggle");
}
