/** The lessons: their list, and the banner of the one that is open. */

import { all, make } from "../../web/dom.js";
import { toast } from "../../web/widgets.js";
import { loadWorld, shapeById } from "../shapes.js";
import { change, current, refresh, subscribe } from "../state.js";
import { onEllipsoid } from "../stations/view.js";
import { update, watching } from "../update.js";
import { t } from "../words.js";
import { actions, heading, readings, words } from "./banner.js";
import { announceLesson, guessOf, handedIn, onClassChange, revealIsLocked, setGuess } from "./guesses.js";
import { printHandout } from "./handout.js";
import { lessonList } from "./list.js";
import { comeBack, drawLink, leaveToDraw, ownDrawing, yardChoosers } from "./own-yard.js";
import { goToStage, holdLesson, leaveLesson, startLesson, takeFromClass } from "./stages.js";
import { LESSONS, lessonNumbered, YARD } from "./table.js";
import { solutionOf } from "./verdict.js";
import { figures as yardFigures } from "./workings/yard.js";

/** @import { State } from "../query.js" */

const parts = {
  heading: make("header"),
  words: make("div", { className: "lesson-words" }),
  readings: make("div", { className: "lesson-readings", "aria-live": "polite" }),
  yard: make("div", { className: "lesson-yard" }),
  room: make("div", { className: "lesson-room" }),
  actions: make("div", { className: "lesson-actions" }),
};
/** Whether the user has just left what had the focus. A step that the teacher takes does not move a pupil's. */
let movedOn = false;

/**
 * @param {string} number A lesson's, or "" for all.
 * @param {boolean} solved
 */
async function printLessons(number, solved) {
  const world = await loadWorld().catch(() => toast(t("The world map did not load. Check the connection.")));
  const lessons = LESSONS.filter((lesson) => !number || lesson.number === Number(number));
  if (world) printHandout(lessons, solved, world, current());
}

/** @type {Record<string, (value: any) => unknown>} */
const STEPS = { start: (number) => startLesson(Number(number)), stage: goToStage, leave: leaveLesson };
/** @type {Record<string, (value: string) => unknown>} */
const OTHER_ACTIONS = {
  guess: (choice) => setGuess(current().lesson, Number(choice)),
  draw: leaveToDraw,
  worksheet: (number) => printLessons(number, false),
  answers: (number) => printLessons(number, true),
};

/** @param {MouseEvent} event */
function act({ target, detail }) {
  const control = target instanceof Element && target.closest("[data-action]");
  // The second click of a double one would land on the next stage's button, and reveal the answer.
  if (!(control instanceof HTMLElement) || parts.room.contains(control) || detail > 1) return;
  const { action = "", value = "" } = control.dataset;
  movedOn = action in STEPS;
  (STEPS[action] ?? OTHER_ACTIONS[action])(value);
}

/** @param {Event} event */
function choose({ target }) {
  if (target instanceof HTMLSelectElement) change({ [target.dataset.member ?? ""]: target.value });
}

/** @param {State} state None until the world has loaded. */
const openLesson = ({ lesson }) => shapeById("lot") && lessonNumbered(lesson);

/** @type {(banner: HTMLElement, state: State) => void} */
function showBanner(banner, state) {
  const lesson = openLesson(state);
  banner.hidden = !lesson;
  const drawsYard = lesson?.number === YARD && state.stage !== "guess";
  update(parts.heading, lesson ? heading(lesson, state) : []);
  update(parts.words, lesson ? words(lesson, state) : []);
  update(parts.yard, drawsYard ? drawLink(state) : []);
  update(parts.actions, lesson ? actions(lesson, state) : []);
  announceLesson(lesson?.number ?? 0, state.stage, parts.room, (lesson && solutionOf(lesson, state)?.right) ?? null);
}

/** @type {(list: HTMLElement, state: State) => void} The school yard has no maps, so its figure takes the list's place. */
function showList(list, state) {
  if (state.lesson !== YARD) return update(list, state.view === "lessons" ? lessonList() : []);
  const guessed = state.stage !== "guess";
  update(list, [
    make("div", { className: "yard-choosers" }, ...(guessed ? yardChoosers(state) : [])),
    ...yardFigures(null, guessed, state),
    make("p", { className: "hint" }, state.stage === "reveal" ? onEllipsoid() : ""),
  ]);
  for (const select of all("select", list))
    Object.assign(select, { value: state[/** @type {keyof State} */ (select.dataset.member)] });
}

/** @param {State} state All that the lessons' words depend on. A drag changes only the readings. */
const essentials = ({ view, lesson, stage, shape, sigma }) => [
  ...[view, lesson, stage, shape, sigma, guessOf(lesson), revealIsLocked(), handedIn(), ownDrawing()],
  ...[shapeById("lot"), lesson === YARD && shapeById(shape)],
];

/** @param {{banner: HTMLElement, list: HTMLElement}} places */
export function mountLessons({ banner, list }) {
  banner.classList.add("lesson");
  banner.append(...Object.values(parts));
  list.classList.add("lesson-list");
  for (const place of [banner, list]) place.addEventListener("click", act);
  list.addEventListener("change", choose);
  onClassChange(refresh);
  addEventListener("pageshow", ({ persisted }) => persisted && comeBack());
  comeBack();
  // Before the first frame, so that an old link never shows the second map.
  holdLesson();

  const show = watching(essentials, () => {
    showBanner(banner, current());
    showList(list, current());
  });
  subscribe(() => {
    holdLesson();
    takeFromClass(current());
    show(current());
    const lesson = openLesson(current());
    update(parts.readings, lesson ? readings(lesson, current()) : []);
    if (movedOn) all("h2", banner.hidden ? list : banner)[0]?.focus();
    movedOn = false;
  });
}
