/** The list of lessons, with what can be printed. */

import { make } from "../../web/dom.js";
import { t } from "../words.js";
import { actionButton } from "./buttons.js";
import { revealIsLocked } from "./guesses.js";
import { LESSONS } from "./table.js";

/** @param {import("./table.js").Lesson} lesson */
function row({ number, question, level }) {
  /** @type {(action: string, text: string) => HTMLElement} */
  const print = (action, text) =>
    actionButton(
      action,
      number,
      { className: "quiet", "aria-label": t("{paper}: print lesson {number}", { paper: text, number }) },
      text,
    );
  const title = make("span", {}, make("b", {}, question()), " ", make("small", {}, level));
  return make(
    "li",
    {},
    actionButton("start", number, { className: "lesson-start" }, make("i", {}, `${number}`), " ", title),
    print("worksheet", t("Worksheet")),
    ...(revealIsLocked() ? [] : [print("answers", t("Answers"))]),
  );
}

export const lessonList = () => [
  make("h2", { tabIndex: -1 }, t("Seven short lessons")),
  make("p", {}, t("In each, the class guesses, tries it out, and then sees the answer worked from true numbers.")),
  make("ol", { className: "lessons" }, ...LESSONS.map(row)),
  make(
    "div",
    { className: "row" },
    actionButton("worksheet", "", {}, t("Print all the worksheets")),
    ...(revealIsLocked() ? [] : [actionButton("answers", "", {}, t("Print all the answers"))]),
  ),
];
