/** Where a teacher is, as the room passes it on; and what a page must offer to lead a class or follow one. */

/**
 * @typedef {object} MapView
 * @property {string} tab
 * @property {number[] | null} bounds West, south, east, north.
 * @property {string | null} aspect
 * @property {Record<string, any>} options
 */
/** @typedef {{page: "lab", query: string}} LabPlace */
/** @typedef {{page: "parcel", id: string, version: number | null} & MapView} SavedPlace */
/** @typedef {{page: "drawing", geometry: import("../geo/shape.js").Geometry | null, name: string} & MapView} DrawingPlace */
/** @typedef {LabPlace | SavedPlace | DrawingPlace} Place */
/**
 * @typedef {object} Page
 * @property {() => string} path As `pageOf` gives it for the places that this page can show.
 * @property {(limits: Record<string, number>) => Place | null} place Null where there is nothing to lead pupils to.
 * @property {() => string} [shortfall] What of this page the last place could not carry, in words for the teacher.
 * @property {(place: any, afresh: boolean) => void} show With `afresh`, whatever it has shown before.
 * @property {(listener: () => unknown) => unknown} onChange
 * @property {() => () => boolean} noteView The function returned tells whether the user has since gone their own way.
 * @property {{area: () => number | null, finish: () => object | null}} [drawing] The user's own, to hand in.
 * @property {(session: import("./session.js").Session) => unknown} [enter]
 */

/** The drawing page with the teacher's drawing in it, and no draft. A pupil's own drawing stays at "/". */
export const SHOWN_DRAWING = "/?class";

/** @param {Place} place */
export function pageOf(place) {
  if (place.page === "lab") return "/lab";
  if (place.page === "drawing") return SHOWN_DRAWING;
  return `/p/${encodeURIComponent(place.id)}${place.version ? `/v/${place.version}` : ""}`;
}

/** @param {Place} place */
export const addressOf = (place) => (place.page === "lab" && place.query ? `/lab?${place.query}` : pageOf(place));

/** @type {Page} One that shows only the room's bar. */
export const PLAIN_PAGE = {
  path: () => location.pathname,
  place: () => null,
  show() {},
  onChange() {},
  noteView: () => () => false,
};
