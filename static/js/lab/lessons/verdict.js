/** Whether a guess was right. */

import { t } from "../words.js";
import { choicesFor } from "./workings/yard.js";

/** @import { State } from "../query.js" */
/** @import { Lesson } from "./table.js" */

/**
 * @param {Lesson} lesson
 * @param {State} state
 * @returns {{right: number, possible: number[]} | null} Null while the school yard has no outline.
 */
export const solutionOf = ({ right }, state) => (right === null ? choicesFor(state) : { right, possible: [right] });

/**
 * @param {Lesson} lesson
 * @param {State} state
 * @param {number | null} guess
 * @returns {{kind: "right" | "close" | "wrong" | "none", said: string, answer: string} | null}
 */
export function verdictOn(lesson, state, guess) {
  const [solution, choices] = [solutionOf(lesson, state), lesson.choices()];
  if (!solution) return null;
  const answer = t("Answer: {choice}.", { choice: choices[solution.right] });
  if (guess === null || !choices[guess]) return { kind: "none", said: "", answer };
  if (guess === solution.right) return { kind: "right", said: t("You guessed right!"), answer };
  const facts = { choice: choices[guess] };
  return solution.possible.includes(guess)
    ? { kind: "close", said: t("Your guess, “{choice}”, is within the margin too.", facts), answer }
    : { kind: "wrong", said: t("Not this time: you guessed “{choice}”.", facts), answer };
}
