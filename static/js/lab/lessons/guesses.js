/** This tab's guesses, and all that passes between the lessons and a class room. It has no DOM of its own. */

import { recallInTab, rememberInTab } from "../../web/storage.js";
import { lessonNumbered } from "./table.js";

/** @import { Geometry } from "../../geo/shape.js" */
/** @typedef {(lesson: number, stage: string, slot: HTMLElement) => unknown} LessonListener */

/** @type {((lesson: number, choice: number) => unknown)[]} */
const guessListeners = [];
/** @type {LessonListener[]} */
const lessonListeners = [];
/** @type {(() => unknown)[]} */
const changeListeners = [];
/** @type {Parameters<LessonListener> | null} */
let shown = null;
/** @type {number | null} */
let shownRight = null;
let locked = false;
/** @type {Geometry[]} */
let outlines = [];

function noteChange() {
  for (const listener of changeListeners) listener();
}

/**
 * @param {number} lesson
 * @returns {number | null}
 */
export const guessOf = (lesson) => recallInTab(`guess.${lesson}`, /** @type {number | null} */ (null));

/**
 * @param {number} lesson
 * @param {number | null} choice Null forgets the guess, which `onGuess` does not report.
 */
export function setGuess(lesson, choice) {
  if (choice === guessOf(lesson)) return;
  rememberInTab(`guess.${lesson}`, choice);
  if (choice !== null) for (const listener of guessListeners) listener(lesson, choice);
  noteChange();
}

/** @param {(lesson: number, choice: number) => unknown} listener */
export const onGuess = (listener) => guessListeners.push(listener);

/**
 * The right choice. The school yard's is known only while that lesson is open and has an outline.
 * @param {number} lesson
 */
export const rightOf = (lesson) => lessonNumbered(lesson)?.right ?? (shown?.[0] === lesson ? shownRight : null);

/** @param {boolean} isLocked Whether this is a pupil's screen, which leaves revealing to the teacher. */
export function lockReveal(isLocked) {
  if (locked === isLocked) return;
  locked = isLocked;
  noteChange();
}

export const revealIsLocked = () => locked;

/** @param {Geometry[]} geometries The outlines that pupils have handed in, for the lesson on the school yard. */
export function setHandedIn(geometries) {
  outlines = geometries;
  noteChange();
}

export const handedIn = () => outlines;

/**
 * @param {LessonListener} listener Called now if the banner is up, and whenever the lesson, its stage or its right
 *   choice changes. The lesson is 0 once it is left. The slot is always the same element, and is the listener's to fill.
 */
export function onLesson(listener) {
  lessonListeners.push(listener);
  if (shown) listener(...shown);
}

/**
 * The banner's side of `onLesson`.
 * @param {number} lesson
 * @param {string} stage
 * @param {HTMLElement} slot
 * @param {number | null} right
 */
export function announceLesson(lesson, stage, slot, right) {
  if (shown?.[0] === lesson && shown[1] === stage && shownRight === right) return;
  [shown, shownRight] = [[lesson, stage, slot], right];
  for (const listener of lessonListeners) listener(lesson, stage, slot);
}

/** @param {() => unknown} listener Called when a guess, the lock or the handed-in outlines change. */
export const onClassChange = (listener) => changeListeners.push(listener);
