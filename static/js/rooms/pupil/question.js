/** A pupil's side of a lesson's question: the guess goes to the teacher, and the answer waits for the teacher. */

import { guessOf, lockReveal, onGuess, onLesson, rightOf, setGuess } from "../../lab/lessons/guesses.js";
import { goToStage, startLesson } from "../../lab/lessons/stages.js";
import { lessonNumbered } from "../../lab/lessons/table.js";
import { current } from "../../lab/state.js";
import { make } from "../../web/dom.js";
import { isHeldUp, oneAtATime, retryDelay } from "../../web/http.js";
import { recallInTab, rememberInTab } from "../../web/storage.js";
import { guessChart } from "../guess-chart.js";
import { showText } from "../widgets.js";
import { t } from "../words.js";

/** @import { Question, Session } from "../session.js" */

/**
 * A question that is asked again starts afresh. A guess made just before it was first asked counts.
 * @param {string} roomId
 * @param {Question} question
 */
function meet(roomId, { lesson, number, revealed }) {
  const [name, asked] = [`room-asked.${lesson}`, `${roomId} ${number}`];
  if (![null, asked].includes(recallInTab(name, null))) setGuess(lesson, null);
  rememberInTab(name, asked);
  if (!revealed && current().lesson === lesson && current().stage === "reveal") startLesson(lesson);
}

/** @param {Session} session */
export function answerQuestions(session) {
  /** @type {Question | null} */
  let known = null;
  const chart = guessChart();
  const status = make("p", { className: "hint", role: "status" });
  const box = make("div", { className: "room-question" }, status, chart.element);

  const sendGuess = oneAtATime(async () => {
    const choice = known && guessOf(known.lesson);
    if (!known || known.revealed || session.ended || !session.me || choice === null || choice === session.me.guess)
      return;
    await session.request("PUT", "/guess", { question: known.number, choice }).catch((refusal) => {
      if (isHeldUp(refusal)) setTimeout(sendGuess, retryDelay(refusal));
    });
  });

  /** @param {Question} question */
  function statusOf({ lesson, revealed }) {
    const [mine, theirs] = [guessOf(lesson), session.me?.guess ?? null];
    if (revealed) return t("The class's guesses");
    if (mine !== null && mine !== theirs) return t("Sending your guess…");
    return theirs === null ? t("The teacher is waiting for your guess.") : t("The teacher has your guess.");
  }

  function render() {
    const { lesson, stage } = current();
    const open = !session.ended && known?.lesson === lesson ? known : null;
    lockReveal(!session.ended);
    box.hidden = !open;
    showText(status, open && statusOf(open));
    chart.show(lessonNumbered(lesson)?.choices() ?? [], open?.counts, stage === "reveal" ? rightOf(lesson) : null);
  }

  session.watch(() => {
    const before = known;
    known = session.room?.question ?? null;
    if (known && known.number !== before?.number) meet(session.member.id, known);
    // Also for a pupil who went off to try it, and no longer follows.
    if (known?.revealed && before?.revealed === false && current().lesson === known.lesson) goToStage("reveal");
    sendGuess();
    render();
  });
  onGuess(() => {
    sendGuess();
    render();
  });
  onLesson((_lesson, _stage, slot) => {
    if (box.parentNode !== slot) slot.replaceChildren(box);
    render();
  });
}
