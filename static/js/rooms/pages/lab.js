/** The lab as a page of the room. Its whole state is its query. */

import { current, open, query, subscribe } from "../../lab/state.js";
import { answerQuestions } from "../pupil/question.js";
import { askQuestions } from "../teacher/question.js";
import { glide } from "./glide.js";

/** A little longer than the time between two places, so that a drag does not halt between them. */
const GLIDE_MS = 130;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
let frame = 0;
/** @type {string | null} */
let shown = null;

const bareQuery = () => query().replace(/^\?/, "");

/**
 * @param {import("../places.js").LabPlace} place
 * @param {boolean} afresh
 */
function show(place, afresh) {
  if (place.query === shown && !afresh && !frame) return;
  shown = place.query;
  cancelAnimationFrame(frame);
  const between = !afresh && !reducedMotion.matches && !document.hidden && glide(bareQuery(), place.query);
  const start = performance.now();
  function step() {
    const share = (performance.now() - start) / GLIDE_MS;
    const isOver = !between || share >= 1;
    open(isOver ? place.query : between(share));
    frame = isOver ? 0 : requestAnimationFrame(step);
  }
  step();
}

function noteView() {
  // A glide that is cut short leaves `frame` set, so the place is shown again once the hand is off.
  cancelAnimationFrame(frame);
  const [before, { lesson, stage }] = [query(), current()];
  // Going on from a guess to trying is part of the lesson, and no way of the pupil's own.
  return () => query() !== before && (current().lesson !== lesson || current().stage === stage);
}

/** @type {import("../places.js").Page} */
export const labPage = {
  address: () => "/lab",
  place: () => ({ page: "lab", query: bareQuery() }),
  show,
  onChange: subscribe,
  noteView,
  enter: (session) => (session.member.key ? askQuestions(session) : answerQuestions(session)),
};
