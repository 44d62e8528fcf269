/** The teacher's side of a lesson's question: asking it, the guesses as they arrive, and the reveal. */

import { onLesson, rightOf, setHandedIn } from "../../lab/lessons/guesses.js";
import { startLesson } from "../../lab/lessons/stages.js";
import { lessonNumbered, YARD } from "../../lab/lessons/table.js";
import { make } from "../../web/dom.js";
import { isHeldUp, oneAtATime, refusalOf, retryDelay } from "../../web/http.js";
import { spreadOf } from "../board/spread.js";
import { guessChart } from "../guess-chart.js";
import { actionButton, showText } from "../widgets.js";
import { t } from "../words.js";
import { watchHandIns } from "./hand-ins.js";

/** @param {import("../session.js").Session} session */
export function askQuestions(session) {
  let [lesson, stage] = [0, ""];
  /** The number of the question that was open when this page reached the answer, or left its lesson. */
  let [toReveal, toPutAway] = [0, 0];
  const chart = guessChart();
  const tally = make("p", { className: "hint", role: "status" });
  const ask = actionButton("", askClass);
  const box = make("div", { className: "room-question", tabIndex: -1 }, tally, chart.element, ask);

  function question() {
    const open = session.room?.question;
    return open?.lesson === lesson ? open : null;
  }

  async function askClass() {
    const asked = lessonNumbered(lesson);
    if (!asked) return;
    await session.request("POST", "/question", { lesson, choices: asked.choices().length });
    box.focus({ preventScroll: true }); // The button is about to go.
    if (stage === "reveal") startLesson(lesson);
  }

  const tellRoom = oneAtATime(async () => {
    const open = session.room?.question;
    if (!open || session.ended) return;
    try {
      if (open.number === toPutAway) await session.request("DELETE", "/question");
      else if (open.number === toReveal && !open.revealed) await session.request("POST", "/reveal", {});
    } catch (error) {
      const refusal = refusalOf(error);
      if (isHeldUp(refusal)) setTimeout(tellRoom, retryDelay(refusal));
    }
  });

  function render() {
    const open = question();
    const counts = open && (open.counts ?? session.class?.counts);
    const [count, all] = [counts?.reduce((sum, each) => sum + each, 0) ?? 0, session.class?.pupils.length ?? 0];
    box.hidden = !lesson || Boolean(session.ended);
    showText(tally, open && t("Guesses: {count} of {all}", { count, all }));
    chart.show(lessonNumbered(lesson)?.choices() ?? [], counts, stage === "reveal" ? rightOf(lesson) : null);
    showText(ask, !open ? t("Ask the class") : open.revealed && t("Ask again"));
    ask.classList.toggle("primary", !open && stage !== "reveal");
  }

  let isWatching = false;
  onLesson((next, nextStage, slot) => {
    if (session.ended) return;
    const number = question()?.number ?? 0;
    if (next !== lesson) toPutAway = number;
    else if (nextStage === "reveal") toReveal = number;
    [lesson, stage] = [next, nextStage];
    if (box.parentNode !== slot) slot.replaceChildren(box);
    if (lesson === YARD && !isWatching) {
      isWatching = true;
      watchHandIns(session, (handIns) => {
        const { together } = spreadOf(handIns);
        setHandedIn(handIns.filter((each) => together.includes(each)).map(({ geometry }) => geometry));
      });
    }
    tellRoom();
    render();
  });
  session.watch(render);
  session.on(["ended"], () => setHandedIn([]));
  // The page may have been reloaded between the teacher's click and its request.
  session.on(["reached"], () => {
    if (stage === "reveal") toReveal = question()?.number ?? 0;
    tellRoom();
  });
}
