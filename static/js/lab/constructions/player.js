/** Play, pause, single steps and the scrubber. Each only changes the state's `t`. */
import { make, makeSvg } from "../../web/dom.js";
import { change, current, refresh } from "../state.js";
import { t } from "../words.js";
import { slider } from "./fields.js";
import { stepped, stepsDone } from "./timeline.js";

const ICONS = { play: "M8 5v14l11-7z", pause: "M8 5v14M16 5v14", back: "m14 6-6 6 6 6", next: "m10 6 6 6-6 6" };
/** With reduced motion, a run is at most so many stills, each held so long. */
const MOST_STILLS = 30;
const STILL_MS = 1500;
/** A frame counts for no longer than this, so a run resumes where it was when its tab comes back. */
const LONGEST_FRAME_MS = 250;

/** @param {keyof typeof ICONS} name */
const icon = (name) =>
  makeSvg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, makeSvg("path", { d: ICONS[name] }));

export function makePlayer() {
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  let run = { steps: 1, seconds: 1 };
  /** @type {{frame: number, at: number, held: number, t: number, figure: string} | null} */
  let playing = null;
  /** @type {boolean | undefined} */
  let shownPlaying;

  function pause() {
    if (!playing) return;
    cancelAnimationFrame(playing.frame);
    playing = null;
    refresh();
  }

  /** @param {number} now */
  function advance(now) {
    // Anything else that moves the figure, such as a lesson or the teacher, ends the run.
    if (!playing || current().t !== playing.t || current().figure !== playing.figure) return pause();
    const elapsed = Math.min(Math.max(now - playing.at, 0), LONGEST_FRAME_MS);
    playing.at = now;
    playing.held += elapsed;
    if (!reducedMotion.matches) change({ t: Math.min(playing.t + elapsed / 1000 / run.seconds, 1) });
    else if (playing.held >= STILL_MS) {
      playing.held = 0;
      change({ t: stepped(playing.t, run.steps, Math.ceil(run.steps / MOST_STILLS)) });
    }
    playing.t = current().t;
    if (playing.t === 1) return pause();
    playing.frame = requestAnimationFrame(advance);
  }

  function play() {
    const again = stepsDone(current().t, run.steps) === run.steps;
    if (again) change({ t: 0 });
    const { t: time, figure } = current();
    const held = again ? 0 : STILL_MS;
    playing = { frame: requestAnimationFrame(advance), at: performance.now(), held, t: time, figure };
    refresh();
  }

  /** @param {number} time */
  function goTo(time) {
    pause();
    change({ t: time });
  }

  /** @type {(name: string, picture: "back" | "next", by: number) => HTMLButtonElement} */
  const stepButton = (name, picture, by) =>
    make(
      "button",
      { type: "button", title: name, "aria-label": name, onclick: () => goTo(stepped(current().t, run.steps, by)) },
      icon(picture),
    );

  const toggle = make("button", { type: "button", className: "primary", onclick: () => (playing ? pause() : play()) });
  const scrubber = slider(t("How far the construction has gone"), { min: 0, max: 1, step: "any" }, goTo);
  const [back, next] = [stepButton(t("Step back"), "back", -1), stepButton(t("Step forward"), "next", 1)];
  return {
    element: make("div", { className: "build-player" }, toggle, back, scrubber.input, next),
    pause,
    isPlaying: () => playing !== null,
    /** @type {(time: number, steps: number, seconds: number) => void} */
    update(time, steps, seconds) {
      run = { steps, seconds };
      scrubber.show(time, t("Step {step} of {steps}", { step: Math.ceil(stepsDone(time, steps)), steps }));
      if (shownPlaying === Boolean(playing)) return;
      shownPlaying = Boolean(playing);
      toggle.replaceChildren(icon(playing ? "pause" : "play"), playing ? t("Pause") : t("Play"));
    },
  };
}
