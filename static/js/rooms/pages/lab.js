/** The lab as a page of the room. Its whole state is its query. */

import { current, open, query, subscribe } from "../../lab/state.js";
import { all } from "../../web/dom.js";
import { answerQuestions } from "../pupil/question.js";
import { askQuestions } from "../teacher/question.js";
import { glide } from "./glide.js";

/** A little longer than the time between two places, so that a drag does not halt between them. */
const GLIDE_MS = 130;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
let frame = 0;
/** @type {string | null} */
let shown = null;

/**
 * @param {string} text A query.
 * @param {string | null} big Large type suits a projector, so each screen keeps its own.
 */
const withLargeType = (text, big) =>
  [...text.split("&").filter((member) => member && !member.startsWith("big=")), ...(big ? [`big=${big}`] : [])].join(
    "&",
  );

/** On a phone, the map that the teacher drags may lie below a lesson's words. */
function bringMapIntoView() {
  const maps = all(".world").filter(({ offsetHeight }) => offsetHeight);
  const middles = maps.map((map) => map.getBoundingClientRect()).map(({ top, bottom }) => (top + bottom) / 2);
  if (!middles.some((middle) => middle > 0 && middle < innerHeight * 0.8)) maps[0]?.scrollIntoView();
}

const step = () => String([current().view, current().lesson, current().stage]);

/**
 * @param {import("../places.js").LabPlace} place
 * @param {boolean} afresh
 */
function show(place, afresh) {
  if (place.query === shown && !afresh && !frame) return;
  shown = place.query;
  cancelAnimationFrame(frame);
  const wanted = withLargeType(place.query, new URLSearchParams(query()).get("big"));
  const drag = !afresh && wanted !== query() && glide(query(), wanted);
  const between = !reducedMotion.matches && !document.hidden && drag;
  const before = step();
  const start = performance.now();
  function advance() {
    const share = (performance.now() - start) / GLIDE_MS;
    const isOver = !between || share >= 1;
    open(isOver ? wanted : between(share));
    frame = isOver ? 0 : requestAnimationFrame(advance);
  }
  advance();
  if (drag) bringMapIntoView();
  else if (step() !== before) scrollTo(0, 0);
}

function noteView() {
  // A glide that is cut short leaves `frame` set, so the place is shown again once the hand is off.
  cancelAnimationFrame(frame);
  const shared = () => withLargeType(query(), null);
  const [before, { lesson, stage }] = [shared(), current()];
  // Going on from a guess to trying is part of the lesson, and no way of the pupil's own.
  return () => shared() !== before && (current().lesson !== lesson || current().stage === stage);
}

/** @type {import("../places.js").Page} */
export const labPage = {
  path: () => "/lab",
  place: () => ({ page: "lab", query: withLargeType(query(), null) }),
  show,
  onChange: subscribe,
  noteView,
  enter: (session) => (session.member.key ? askQuestions(session) : answerQuestions(session)),
};
