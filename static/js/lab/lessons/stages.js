/** Moving through a lesson: guess, try, reveal. */

import { change, current } from "../state.js";
import { setGuess } from "./guesses.js";
import { lessonNumbered } from "./table.js";

/** @param {number} number It starts afresh, with no guess. */
export function startLesson(number) {
  setGuess(number, null);
  change(lessonNumbered(number)?.start ?? {});
}

/** @param {"try" | "reveal"} stage */
export function goToStage(stage) {
  const state = current();
  change({ ...(state.stage === "guess" && lessonNumbered(state.lesson)?.trying), stage });
}

export const leaveLesson = () => change({ view: "lessons", lesson: 0, stage: "guess", only: "" });

/** Mend a state that a lesson cannot have, as from an old link, which shows both maps at once, or a mistyped one. */
export function holdLesson() {
  const state = current();
  const lesson = lessonNumbered(state.lesson);
  if (!lesson) return;
  if (state.view !== lesson.start.view) change(lesson.start);
  if (state.stage === "guess") change(lesson.guessing ?? {});
  else if (state.view !== lesson.start.view) goToStage(state.stage);
}
