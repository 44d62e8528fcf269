/** Moving through a lesson: guess, try, reveal. */

import { drawingId } from "../parcels.js";
import { change, current } from "../state.js";
import { setGuess } from "./guesses.js";
import { lessonNumbered, NO_YARD, YARD } from "./table.js";
import { middleOutline } from "./workings/yard.js";

/** @type {import("./parcel.js").Parcel | undefined} The last middle outline, after which the teacher may choose another. */
let taken;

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

/**
 * Put the class's middle outline in the state, which pupils' screens follow. One too long for a link stays on this one.
 * @param {import("../query.js").State} state
 */
export function takeFromClass({ lesson, stage }) {
  const middle = lesson === YARD && stage !== "guess" ? middleOutline() : undefined;
  if (middle && middle !== taken) change({ shape: drawingId(middle.parts) ?? NO_YARD });
  taken = middle;
}
