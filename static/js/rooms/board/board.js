/** The teacher's page of the class's drawings: together on a map, as dots, and in a table. */

import { map, openMap } from "../../map/map.js";
import { showTiles } from "../../map/tiles.js";
import { byId, onClick, pageConfig, showMessage } from "../../web/dom.js";
import { startRoom } from "../start.js";
import { watchHandIns } from "../teacher/hand-ins.js";
import { collectButton } from "../teacher/switches.js";
import { actionButton, confirmFirst } from "../widgets.js";
import { t } from "../words.js";
import { dotPlot } from "./dot-plot.js";
import { drawOutlines, frame } from "./outlines.js";
import { areaText, marginText, oddityText, scaleFor, spreadSentences } from "./sentences.js";
import { spreadOf } from "./spread.js";
import { areaTable } from "./table.js";

/** @import { Session } from "../session.js" */
/** @import { Drawing } from "./spread.js" */

const MOST_NAMED = 5;
/** @type {Drawing[]} */
let drawings = [];
let spread = spreadOf(drawings);
let chosen = "";
/** Whether the map keeps the drawings in view as they arrive. It stops once the teacher moves it. */
let framing = true;
/** @type {ReturnType<typeof areaTable>} */
let showTable = () => {};

/** @param {string} id */
function choose(id) {
  const wasApart = chosen && !spread.together.some((each) => each.id === chosen);
  chosen = id === chosen ? "" : id;
  const apart = drawings.filter((each) => each.id === chosen && !spread.together.includes(each));
  if (apart.length || wasApart) frame(apart.length ? apart : spread.together);
  if (apart.length || wasApart) framing = !apart.length;
  render();
}

function leftOutText() {
  const named = drawings.flatMap(({ id, name }) => {
    const oddity = spread.odd.get(id);
    return oddity ? [`${name} (${oddityText(oddity)})`] : [];
  });
  if (named.length > MOST_NAMED)
    return t("Left out of the mean: {count}, marked in the table.", { count: named.length });
  return named.length ? t("Left out of the mean: {drawings}.", { drawings: named.join("; ") }) : "";
}

function render() {
  const { together, figures, odd } = spread;
  const scale = scaleFor(figures?.mean ?? together[0]?.area_m2 ?? 1);
  byId("no-drawings").hidden = drawings.length > 0;
  byId("drawings").hidden = !drawings.length;
  byId("figures").hidden = !figures;
  if (figures) {
    showMessage("mean-label", t("Mean of {count}", { count: together.length }));
    showMessage("mean", areaText(figures.mean, scale));
    showMessage("deviation", figures.deviation === null ? "–" : areaText(figures.deviation, scale));
    showMessage("stated", figures.margin ? marginText(figures.margin, scale) : "–");
  }
  const options = { scale, width: byId("dots").clientWidth, chosen, choose };
  byId("dots").replaceChildren(...(figures ? [dotPlot(together, figures, options)] : []));
  showMessage("spread", spreadSentences(spread, scale).join(" "));
  showMessage("left-out", leftOutText());
  byId("same-picture").hidden = together.length < 2 || !figures;
  showTable(drawings, spread, scale, chosen);
  drawOutlines(drawings, odd, chosen, choose);
}

/** @param {Drawing[]} arrived */
function receive(arrived) {
  [drawings, spread] = [arrived, spreadOf(arrived)];
  if (chosen && !drawings.some(({ id }) => id === chosen)) [chosen, framing] = ["", true];
  if (framing) frame(spread.together);
  render();
}

/** @param {Session} session */
function showBoard(session) {
  /** @param {Drawing} drawing */
  const remove = ({ id, name }) =>
    confirmFirst(t("Remove the drawing by {name}?", { name }), t("The pupil keeps it, and can hand it in again."), [
      t("Remove"),
      () => session.request("DELETE", `/hand-ins/${id}`),
    ]);
  const removeAll = () =>
    confirmFirst(t("Remove all the drawings?"), t("The pupils keep theirs, and can hand them in again."), [
      t("Remove all"),
      () => session.request("DELETE", "/hand-ins"),
    ]);
  showTable = areaTable(byId("areas"), choose, remove);
  byId("board-actions").append(collectButton(session));
  byId("drawings").append(actionButton(t("Remove all"), removeAll, "danger"));
  watchHandIns(session, receive);
  session.on(["ended"], () => byId("board").classList.add("ended"));
  new ResizeObserver(() => drawings.length && render()).observe(byId("board"));
}

openMap(pageConfig().start);
showTiles(pageConfig().tiles);
for (const type of ["pointerdown", "wheel", "keydown"])
  map.getContainer().addEventListener(type, () => {
    framing = !drawings.length;
  });
for (const id of ["zoom-in", "zoom-out"])
  onClick(id, () => {
    framing = !drawings.length;
  });
onClick("fit", () => {
  framing = true;
  frame(spread.figures ? spread.together : drawings);
});

const room = await startRoom();
const isTeacher = Boolean(room?.session.member.key) && room?.session.member.code === pageConfig().code;
if (room && isTeacher) showBoard(room.session);
byId("not-teacher").hidden = isTeacher;
document.body.dataset.ready = "";
