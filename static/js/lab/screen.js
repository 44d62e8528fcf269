/** Fitting the lab to a screen or a projector: the maps' room, full screen and large type. */
import { all, byId, onClick, setAria } from "../web/dom.js";
import { change, current, subscribe } from "./state.js";
import { watching } from "./update.js";

const { body, documentElement: root } = document;

/** The styles give the maps whatever height is left below this. */
function measureTop() {
  for (const part of all("#boards, #constructions, #lesson-list").filter(({ hidden }) => !hidden))
    part.style.setProperty("--above", `${Math.round(part.getBoundingClientRect().top + scrollY)}px`);
}

/** @param {boolean} on */
function showFullScreen(on) {
  body.classList.toggle("full-screen", on);
  setAria(byId("full-screen"), { pressed: on });
  scrollTo(0, 0);
}

/**
 * Where the browser lacks or refuses full screen, as on an iPhone, the lab still takes all of its window.
 * @param {boolean} on
 */
function setFullScreen(on) {
  showFullScreen(on);
  if (on) root.requestFullscreen?.().catch(() => null);
  else if (document.fullscreenElement) document.exitFullscreen();
}

/** @param {boolean} big */
function showLargeType(big) {
  body.classList.toggle("large", big);
  root.classList.toggle("large-type", big);
  setAria(byId("large-type"), { pressed: big });
}

export function setUpScreen() {
  onClick("full-screen", () => setFullScreen(!body.classList.contains("full-screen")));
  document.addEventListener("fullscreenchange", () => showFullScreen(Boolean(document.fullscreenElement)));
  document.addEventListener("keydown", ({ key }) => {
    if (key === "Escape" && body.classList.contains("full-screen") && !all("dialog[open]").length) setFullScreen(false);
  });
  onClick("large-type", () => change({ big: !current().big }));
  subscribe(watching(({ big }) => [big], showLargeType));
  // Whatever moves the maps down changes the body's height. Measuring a frame later keeps the observer out of a loop.
  const observer = new ResizeObserver(() => requestAnimationFrame(measureTop));
  for (const element of [body, byId("lesson"), ...all(".lab-bar")]) observer.observe(element);
  subscribe(watching(({ view, lesson, stage, big }) => [view, lesson, stage, big], measureTop));
}
