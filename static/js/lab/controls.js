/** The tabs, and the controls whose name is a member of the state. */
import { all, make } from "../web/dom.js";
import { formatLikePython, formatNumber } from "../web/language.js";
import { tablist } from "../web/tablist.js";
import { answersHidden } from "./answers.js";
import { config } from "./config.js";
import { change, current, refresh, subscribe } from "./state.js";
import { watching } from "./update.js";

const controls = /** @type {HTMLInputElement[]} */ (all("#station [name]:not([name=shape], [name=beside])"));
const parts = all("#station :is([data-views], [data-telling])");

/** @param {string} name */
const named = (name) => controls.filter((control) => control.name === name);

/** @param {boolean} grouped By what each keeps. */
function listProjections(grouped) {
  /** @param {import("./config.js").MapKind[]} kinds */
  const options = (kinds) => kinds.map(({ id, title }) => new Option(title, id));
  const groups = () =>
    Object.entries(config.groups).map(([keeps, label]) =>
      make("optgroup", { label }, ...options(config.projections.filter((kind) => kind.keeps === keeps))),
    );
  const byTitle = [...config.projections].sort((a, b) => a.title.localeCompare(b.title));
  for (const select of [...named("left"), ...named("right")])
    select.replaceChildren(...(grouped ? groups() : options(byTitle)));
}

/** @param {string} view */
function showParts(view) {
  for (const part of parts) {
    const elsewhere = part.dataset.views?.split(" ").includes(view) === false;
    part.hidden = elsewhere || ("telling" in part.dataset && answersHidden());
  }
}

/** @param {Record<string, any>} state */
function showValues(state) {
  for (const control of controls) {
    const value = state[control.name];
    const typing = control.type === "number" && control === document.activeElement;
    if (control.type === "checkbox") control.checked = value;
    else if (!typing && control.value !== String(value)) control.value = value;
  }
  for (const output of all("#station .controls [data-shows]")) {
    const text = formatLikePython(state[output.dataset.shows ?? ""], "g");
    if (output.textContent !== text) output.textContent = text;
  }
}

export function setUpControls() {
  // A lesson may have put the second map away.
  const showTab = tablist("stations", (view) =>
    change({ view, lesson: 0, stage: "guess", only: current().lesson ? "" : current().only }),
  );
  const scales = Object.keys(config.scales).sort((a, b) => Number(b) - Number(a));
  named("scale")[0].append(...scales.map((scale) => new Option(`1:${formatNumber(Number(scale))}`, scale)));
  for (const control of controls) {
    control.oninput = () => change({ [control.name]: control.type === "checkbox" ? control.checked : control.value });
    // A zone that does not exist gives way to the one that is drawn.
    control.onblur = refresh;
  }
  subscribe(watching(() => [!answersHidden()], listProjections));
  subscribe(watching((state) => [state.lesson || state.view === "lot" ? "lessons" : state.view], showTab));
  subscribe(watching(({ view }) => [view, answersHidden()], showParts));
  subscribe(showValues);
}
