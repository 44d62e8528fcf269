/** The drawing page as a page of the room: a saved parcel, the teacher's drawing, or the user's own. */

import { holdTabsDrafts } from "../../drafts/tab-draft.js";
import { countVertices } from "../../geo/shape.js";
import { setFollowing, viewShowsUser } from "../../map/following.js";
import { fit, map } from "../../map/map.js";
import { draft } from "../../parcels/draft.js";
import { bodyOf, isFinished } from "../../parcels/record.js";
import { BLANK, canEdit, hasWork, set, state, watch } from "../../parcels/store.js";
import { finishRunningTool } from "../../tools/tools.js";
import { byId } from "../../web/dom.js";
import { onPreferences, preferences, showAspect } from "../../web/preferences.js";
import { recallInTab, rememberInTab } from "../../web/storage.js";
import { toast } from "../../web/widgets.js";
import { membership } from "../membership.js";
import { SHOWN_DRAWING } from "../places.js";
import { startRoom } from "../start.js";
import { t } from "../words.js";
import { packDrawing, unpackDrawing } from "./shown-drawing.js";
import { onTabChoice, showTab, tabChoices } from "./tab-choices.js";

/** @import { DrawingPlace, SavedPlace } from "../places.js" */

/** With no key it can only be viewed, and no draft is opened for it. */
const TEACHERS = { id: "", url: `${location.origin}/`, version: 0, parcel: BLANK, whole: false };

/** What the page opens in place of its draft, when a pupil has come to see the teacher's drawing. */
export const shownRecord = () =>
  location.pathname === "/" && new URLSearchParams(location.search).has("class") && membership()?.token
    ? TEACHERS
    : null;

const isTeachers = () => state.record === TEACHERS;
let mostVertices = Infinity;
/** @type {Record<string, string>} Each part of the place that was last shown, as JSON. */
let shown = {};

const savedId = () => (state.sync.kind === "deleted" ? "" : state.record?.id);
const isTooLarge = () => !savedId() && countVertices(state.parcel.parts) > mostVertices;

/** @returns {number[] | null} Null where the view would tell where the teacher stands. */
function bounds() {
  const view = map.getBounds();
  const edges = [view.getWest(), view.getSouth(), view.getEast(), view.getNorth()];
  return viewShowsUser(view) ? null : edges.map((degrees) => Number(degrees.toFixed(7)));
}

/**
 * @param {Record<string, number>} limits
 * @returns {SavedPlace | DrawingPlace}
 */
function place(limits) {
  mostVertices = limits.drawing_vertices;
  const view = { tab: state.tab, bounds: bounds(), aspect: preferences.aspect };
  const id = savedId();
  const version = Number(/\/v\/(\d+)$/.exec(location.pathname)?.[1]) || null;
  if (id) return { page: "parcel", id, version, ...view, options: tabChoices() };
  const drawing = isTooLarge() ? packDrawing(BLANK, null) : packDrawing(state.parcel, state.open);
  return { page: "drawing", ...drawing, ...view, options: { ...drawing.options, ...tabChoices() } };
}

/** @param {number[]} edges */
function lookAt([west, south, east, north]) {
  setFollowing(false);
  map.fitBounds(L.latLngBounds([south, west], [north, east]), { animate: false });
}

/**
 * @param {SavedPlace | DrawingPlace} next
 * @param {boolean} afresh
 */
function show(next, afresh) {
  const { farm, ellipsoid, sides, steps, corner, ...options } = next.options;
  const choices = { farm, ellipsoid, sides, steps, corner };
  const drawing = next.page === "drawing" && { geometry: next.geometry, name: next.name, options };
  const before = afresh ? {} : shown;
  const parts = { drawing, tab: next.tab, choices, bounds: next.bounds };
  shown = Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, JSON.stringify(part)]));

  if (drawing && shown.drawing !== before.drawing) {
    const { parcel, open } = unpackDrawing(drawing);
    set({ parcel: { ...parcel, name: parcel.name || t("The teacher's drawing") }, open });
  }
  if (next.aspect) showAspect(next.aspect);
  if (next.bounds && shown.bounds !== before.bounds) lookAt(next.bounds);
  else if (!next.bounds && shown.drawing !== before.drawing) fit(state.parcel.parts);
  // A phone has the tabs below the map, and shows whichever the teacher has just used.
  if (shown.tab !== before.tab && (!afresh || next.tab !== "figures")) scrollToTabs();
  else if (shown.bounds !== before.bounds || shown.drawing !== before.drawing) scrollTo(0, 0);
  if (shown.tab !== before.tab || shown.choices !== before.choices) showTab(next.tab, choices);
}

function scrollToTabs() {
  const tabs = byId("tabs");
  if (tabs.getBoundingClientRect().left >= byId("map").getBoundingClientRect().right) return;
  // Until the tab's content has come, the page would be too short to scroll there.
  byId("details").classList.add("followed");
  tabs.scrollIntoView();
}

function noteView() {
  function note() {
    // The steps are left out: they also change when their content arrives.
    const { farm, ellipsoid, sides } = tabChoices();
    return JSON.stringify([state.tab, farm, ellipsoid, sides, state.tool, state.record?.id, preferences.aspect]);
  }
  const [before, centre, zoom] = [note(), map.getCenter(), map.getZoom()];
  // A change of the map's size moves its centre by a pixel.
  const hasPanned = () => map.project(centre).distanceTo(map.project(map.getCenter())) > 4;
  return () => note() !== before || map.getZoom() !== zoom || hasPanned();
}

/** @param {() => unknown} listener */
function onChange(listener) {
  watch(
    ({ parcel, open, measured, tab, tool, record, sync }) => [parcel, open, measured, tab, tool, record, sync],
    listener,
  );
  map.on("move moveend", listener);
  onPreferences(listener);
  onTabChoice(listener);
}

/** Finish the outline, and give it as the room takes it. If that cannot be, the pupil is told why. */
function finishDrawing() {
  if (state.open) finishRunningTool();
  const { measured, parcel, fault } = state;
  if (!measured || !isFinished(state)) {
    toast(fault?.message ?? t("Finish the outline before you hand it in."));
    return null;
  }
  const { geometry, accuracy } = bodyOf(parcel);
  return { geometry: { type: geometry?.type, coordinates: geometry?.coordinates }, accuracy };
}

/** @type {import("../places.js").Page} */
const page = {
  path: () => (isTeachers() ? SHOWN_DRAWING : location.pathname),
  place,
  shortfall: () => (isTooLarge() ? t("Too many corners to show. Save the parcel first") : ""),
  show,
  onChange,
  noteView,
  drawing: { area: () => (canEdit() && state.measured?.area_m2) || null, finish: finishDrawing },
};

/** An empty drawing starts at the last land that the teacher showed. */
function startAtTeachersLand() {
  const land = recallInTab("room-bounds", /** @type {number[] | null} */ (null));
  if (!land || state.record || hasWork()) return;
  rememberInTab("room-bounds", null);
  lookAt(land);
}

export async function enterRoom() {
  if (document.body.classList.contains("embed")) return;
  if (isTeachers()) holdTabsDrafts();
  watch(
    () => [isTeachers()],
    () => document.body.classList.toggle("teachers-drawing", isTeachers()),
  );
  await startRoom(page);
  watch(() => [draft], startAtTeachersLand);
}
