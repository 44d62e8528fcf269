/** What the open lesson says and offers at each stage. */

import { make } from "../../web/dom.js";
import { t } from "../words.js";
import { actionButton } from "./buttons.js";
import { guessOf, revealIsLocked } from "./guesses.js";
import { lessonNumbered } from "./table.js";
import { solutionOf, verdictOn } from "./verdict.js";
import { WORKINGS } from "./workings.js";

/** @import { State } from "../query.js" */
/** @import { Lesson } from "./table.js" */

const PRIMARY = { className: "primary" };

/** @param {string} text A number keeps its unit on the same line. */
const paragraph = (text) => make("p", {}, text.replace(/(\d) (k?m)\b/g, "$1\u00a0$2"));

/** @type {(lesson: Lesson, state: State) => HTMLElement[]} */
export function heading(lesson, { stage }) {
  const stages = Object.entries({ guess: t("Guess"), try: t("Try"), reveal: t("Reveal") });
  const steps = stages.map(([name, title]) => make("li", name === stage ? { "aria-current": "step" } : {}, title));
  return [
    make("ol", { className: "lesson-stages" }, ...steps),
    make("h2", { id: "lesson-question", tabIndex: -1 }, `${lesson.number}. ${lesson.question()}`),
  ];
}

/** @param {Lesson} lesson */
function choices({ number, choices }) {
  const buttons = choices().map((text, index) =>
    actionButton(
      "guess",
      index,
      { "aria-pressed": index === guessOf(number) },
      make("b", {}, "ABCD"[index]),
      " ",
      text,
    ),
  );
  return make("div", { className: "lesson-choices", role: "group", "aria-labelledby": "lesson-question" }, ...buttons);
}

/** @type {(lesson: Lesson, state: State) => HTMLElement[]} */
export function readings({ number }, state) {
  const lines = state.stage === "try" ? WORKINGS[number].readings(state) : [];
  return lines.map(paragraph);
}

/** @param {Lesson} lesson */
function trying(lesson) {
  const guess = lesson.choices()[guessOf(lesson.number) ?? -1];
  const task = [make("p", {}, lesson.task())];
  if (guess) return [...task, make("p", { className: "hint" }, t("Your guess: {choice}.", { choice: guess }))];
  // A pupil who came late can still answer the teacher's question.
  return revealIsLocked() ? [...task, choices(lesson)] : task;
}

/** @type {(lesson: Lesson, state: State) => HTMLElement[]} */
function revealing(lesson, state) {
  const verdict = verdictOn(lesson, state, guessOf(lesson.number));
  const paragraphs = WORKINGS[lesson.number].answer(state).map(paragraph);
  const working = make("div", { id: "lesson-answer" }, ...paragraphs);
  if (!verdict) return [working];
  const { kind, said, answer } = verdict;
  return [make("p", { className: `lesson-verdict ${kind}` }, said && `${said} `, make("b", {}, answer)), working];
}

/** @type {(lesson: Lesson, state: State) => HTMLElement[]} */
export function words(lesson, state) {
  if (state.stage === "guess") return [paragraph(lesson.setting()), choices(lesson)];
  return state.stage === "try" ? trying(lesson) : revealing(lesson, state);
}

/** @type {(lesson: Lesson, state: State) => HTMLElement} */
function onward(lesson, state) {
  if (state.stage === "guess") {
    const guessed = guessOf(lesson.number) !== null;
    return actionButton("stage", "try", guessed ? PRIMARY : {}, guessed ? t("Try it") : t("Go on without guessing"));
  }
  if (state.stage === "try")
    return actionButton(
      "stage",
      "reveal",
      { ...PRIMARY, disabled: !solutionOf(lesson, state) },
      t("Reveal the answer"),
    );
  return lessonNumbered(lesson.number + 1)
    ? actionButton("start", lesson.number + 1, PRIMARY, t("Next lesson"))
    : make("a", { className: "button primary", href: "/" }, t("Measure your own land"));
}

/** @type {(lesson: Lesson, state: State) => HTMLElement[]} */
export function actions(lesson, state) {
  if (revealIsLocked())
    return state.stage === "reveal" ? [] : [make("p", { className: "hint" }, t("The teacher will reveal the answer."))];
  const quiet = { className: "quiet" };
  return [
    onward(lesson, state),
    state.stage === "guess"
      ? actionButton("leave", "", quiet, t("All lessons"))
      : actionButton("start", lesson.number, quiet, t("Start again")),
    ...(state.stage === "reveal" ? [actionButton("answers", lesson.number, quiet, t("Print the answers"))] : []),
  ];
}
