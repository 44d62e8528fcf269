/** A lesson on paper, one page each: a blank worksheet, or the teacher's answers. It needs no request. */

import { all, make } from "../../web/dom.js";
import { onEllipsoid } from "../stations/view.js";
import { t } from "../words.js";
import { solutionOf } from "./verdict.js";
import { WORKINGS } from "./workings.js";

/** @import { State } from "../query.js" */
/** @import { World } from "../shapes.js" */
/** @import { Lesson } from "./table.js" */

/** @param {number} count */
const rules = (count) => make("div", { className: "rules" }, ...Array.from({ length: count }, () => make("div")));

/** @type {(lesson: Lesson, right: number | undefined) => HTMLElement} */
function choices(lesson, right) {
  const items = lesson
    .choices()
    .map((text, index) =>
      make(
        "li",
        index === right ? { className: "right" } : {},
        make("span", {}, index === right ? "✕" : ""),
        `${"ABCD"[index]}) ${text}`,
      ),
    );
  return make("ul", {}, ...items);
}

/** @type {(exercise: import("./workings.js").Exercise, solved: boolean) => HTMLElement} */
function table({ columns, rows }, solved) {
  const body = rows.map(([title, ...cells]) =>
    make("tr", {}, make("th", {}, title), ...cells.map((text) => make("td", {}, solved ? text : ""))),
  );
  return make("table", {}, make("tr", {}, ...columns.map((text) => make("th", {}, text))), ...body);
}

/** @type {(lesson: Lesson, solved: boolean, world: World, state: State) => HTMLElement} */
function page(lesson, solved, world, state) {
  const working = WORKINGS[lesson.number];
  const exercise = working.exercise(state);
  const blanks = [t("Name:"), t("Class:"), t("Date:")].map((text) => make("span", {}, text));
  /** @param {string} text */
  const written = (text) => make("p", { className: "written" }, text);
  return make(
    "article",
    {},
    solved
      ? make("header", {}, make("b", {}, t("Answers, for the teacher")), lesson.level)
      : make("header", { className: "blanks" }, ...blanks),
    make("h2", {}, `${lesson.number}. ${lesson.question()}`),
    make("p", {}, lesson.setting()),
    make("figure", {}, ...working.figures(world, solved, state)),
    make("h3", {}, t("Guess")),
    choices(lesson, solved ? solutionOf(lesson, state)?.right : undefined),
    ...(solved ? [] : [make("p", {}, t("Why do you think so?")), rules(2)]),
    make("h3", {}, t("Try")),
    make("p", {}, lesson.task()),
    table(exercise, solved),
    make("p", {}, exercise.question),
    solved ? written(exercise.answer) : rules(2),
    make("h3", {}, t("Reveal")),
    ...(solved
      ? working.answer(state).map(written)
      : [make("p", {}, t("Was your guess right? What did you learn?")), rules(2)]),
    // The slices are on a sphere, as their answer says.
    solved && lesson.start.view !== "build" ? make("p", { className: "hint" }, onEllipsoid()) : "",
  );
}

const NEXT_USE = ["pointerdown", "keydown"];

function removeHandout() {
  for (const handout of all(".handout")) handout.remove();
  document.body.classList.remove("with-handout");
  for (const name of NEXT_USE) removeEventListener(name, removeHandout, true);
}

/**
 * @param {Lesson[]} lessons
 * @param {boolean} solved
 * @param {World} world
 * @param {State} state The school yard's outline comes from it, while that lesson is open.
 */
export function printHandout(lessons, solved, world, state) {
  removeHandout();
  const pages = lessons.map((lesson) =>
    page(lesson, solved, world, lesson.number === state.lesson ? state : { ...state, ...lesson.start }),
  );
  document.body.append(make("div", { className: "handout" }, ...pages));
  document.body.classList.add("with-handout");
  // A phone lays the pages out after `print` has returned, and may fire `afterprint` before that.
  for (const name of NEXT_USE) addEventListener(name, removeHandout, true);
  print();
}
