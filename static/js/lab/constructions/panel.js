/** The lab's view of the constructions: which one, its figure with the player, its settings and its numbers. */
import { make } from "../../web/dom.js";
import { answersHidden } from "../answers.js";
import { loadWorld } from "../shapes.js";
import { change, current, refresh, subscribe } from "../state.js";
import { t } from "../words.js";
import { chord } from "./chord.js";
import { cylinder } from "./cylinder.js";
import { ellipse } from "./ellipse.js";
import { flatLand } from "./globe.js";
import { makeHandle } from "./handle.js";
import { parcelName, parcelOf, parcelSetting } from "./parcel-setting.js";
import { makePicture, savePicture } from "./picture.js";
import { makePlayer } from "./player.js";
import { makeReadout } from "./readout.js";
import { ellipsoidSetting, latitudeSetting } from "./settings.js";
import { strips } from "./strips.js";

/** @import { Subject } from "./figure.js" */
/** @import { State } from "../query.js" */

const FIGURES = { chord, cylinder, ellipse, strips };
const DOWNLOAD_FRAME = { width: 960, height: 680, em: 22 };

/** @type {Subject["land"]} */
let land = [];
/** @type {ReturnType<typeof makePanel> | undefined} */
let panel;
/** @type {(() => void) | undefined} */
let unsubscribe;

/** @type {(state: State) => Subject} */
const subjectOf = (state) => ({
  state,
  hidden: answersHidden(),
  land,
  parcel: state.figure === "strips" ? parcelOf(state) : undefined,
});

/** @param {Subject} subject */
const isLoading = ({ state, parcel }) => state.figure === "strips" && !parcel;

function download() {
  const subject = subjectOf(current());
  if (isLoading(subject)) return;
  const { figure } = subject.state;
  const { marks, caption } = FIGURES[figure].draw(DOWNLOAD_FRAME, subject);
  savePicture(DOWNLOAD_FRAME, marks, caption, `${figure}.svg`);
}

function makeChooser() {
  const inputs = Object.keys(FIGURES).map((figure) =>
    make("input", { type: "radio", name: "construction", value: figure, onchange: () => change({ figure, t: 0 }) }),
  );
  const labels = Object.values(FIGURES).map(({ title }, at) => make("label", {}, inputs[at], make("span", {}, title)));
  return {
    element: make("div", { className: "segments", role: "radiogroup", "aria-label": t("Construction") }, ...labels),
    /** @param {State} state */
    update({ figure }) {
      for (const input of inputs) input.checked = input.value === figure;
    },
  };
}

function makeInset() {
  const picture = makePicture();
  const caption = make("figcaption", { className: "hint" });
  const element = make("figure", { className: "build-inset" }, picture.element, caption);
  return {
    element,
    /** @param {Subject} subject */
    update(subject) {
      const { inset } = FIGURES[subject.state.figure];
      const shown = inset && !subject.hidden && !isLoading(subject);
      element.hidden = !shown;
      const frame = picture.frame();
      const drawn = shown ? inset(frame, subject) : { marks: [], caption: "" };
      picture.show(frame, drawn.marks, drawn.caption);
      caption.textContent = drawn.caption;
    },
  };
}

function makePanel() {
  const [chooser, picture, player, readout, inset] = [
    makeChooser(),
    makePicture(),
    makePlayer(),
    makeReadout(),
    makeInset(),
  ];
  const handle = makeHandle(picture.element);
  const settings = { latitude: latitudeSetting(), ellipsoid: ellipsoidSetting(), parcel: parcelSetting() };
  const title = make("h2", { className: "build-title" });
  const caption = make("p", { className: "build-caption" });
  const save = make(
    "button",
    { type: "button", className: "build-save", onclick: download },
    t("Download this figure (SVG)"),
  );
  const stage = make("div", { className: "build-stage" }, picture.element, handle.element);
  const controls = make(
    "div",
    { className: "build-settings" },
    ...Object.values(settings).map(({ element }) => element),
  );
  const element = make(
    "div",
    { className: "build" },
    chooser.element,
    title,
    make("div", { className: "build-main" }, stage, player.element, caption),
    make("div", { className: "build-side" }, controls, readout.numbers, inset.element, readout.reasons, save),
  );
  new ResizeObserver(refresh).observe(stage);

  /** @param {State} state */
  function updateControls(state) {
    const { figure } = state;
    const shown = { latitude: figure !== "strips", ellipsoid: figure === "ellipse", parcel: figure === "strips" };
    element.dataset.figure = figure;
    title.textContent = figure === "strips" ? `${strips.title}: ${parcelName(state)}` : FIGURES[figure].title;
    chooser.update(state);
    const guessing = state.lesson > 0 && state.stage === "guess";
    chooser.element.hidden = player.element.hidden = guessing;
    if (guessing) player.pause();
    for (const name of /** @type {const} */ (["latitude", "ellipsoid", "parcel"])) {
      settings[name].element.hidden = !shown[name];
      if (shown[name]) settings[name].update(state);
    }
  }

  /** @param {State} state */
  function update(state) {
    const [figure, subject] = [FIGURES[state.figure], subjectOf(state)];
    updateControls(state);
    player.update(state.t, figure.steps(subject), figure.seconds(subject));
    readout.update(subject.hidden || isLoading(subject) ? null : figure.results(subject));
    inset.update(subject);
    const frame = picture.frame();
    if (!frame.width) return;
    const drawing = isLoading(subject) ? { marks: [], caption: t("Loading…") } : figure.draw(frame, subject);
    picture.show(frame, drawing.marks, `${figure.title}. ${drawing.caption}`);
    handle.update(drawing.handle, state.lat);
    // Thirty sides in a run are too many to read out.
    caption.setAttribute("aria-live", player.isPlaying() && state.figure === "strips" ? "off" : "polite");
    if (caption.textContent !== drawing.caption) caption.textContent = drawing.caption;
  }

  return { element, update, pause: player.pause };
}

/** @param {HTMLElement} container */
export function show(container) {
  if (unsubscribe) return;
  panel ??= makePanel();
  container.replaceChildren(panel.element);
  unsubscribe = subscribe(panel.update);
  if (land.length) return;
  loadWorld().then(
    (world) => {
      land = flatLand(world.rough);
      refresh();
    },
    // The page says why the world is missing, and the figures work without their land.
    () => {},
  );
}

export function hide() {
  panel?.pause();
  panel?.element.remove();
  unsubscribe?.();
  unsubscribe = undefined;
}
