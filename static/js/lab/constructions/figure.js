/** What each construction gives the panel. None of them touches the page. */

/** @import { Frame, Mark, Point } from "./marks.js" */
/**
 * @typedef {object} Subject
 * @property {import("../query.js").State} state
 * @property {boolean} hidden Whether a lesson's answer is still to come. No area may then be drawn or told.
 * @property {Point[][]} land From `flatLand`.
 * @property {ReturnType<typeof import("../../geo/constructions/strips.js").stripsOf>} [parcel]
 */
/**
 * @typedef {object} Drawing
 * @property {Mark[]} marks
 * @property {string} caption What is happening at this moment.
 * @property {{at: Point, latitudeAt: (point: Point) => number}} [handle] The point that can be dragged.
 */
/**
 * @typedef {object} Results
 * @property {string} verdict
 * @property {string} surface Which surface the numbers are on.
 * @property {string[][]} rows A name, then its values.
 * @property {string[]} [columns]
 * @property {string[]} reasons Why it works, a sentence or a formula each.
 */
/**
 * @typedef {object} Figure
 * @property {string} title
 * @property {(subject: Subject) => number} steps How many equal steps make up the run.
 * @property {(subject: Subject) => number} seconds
 * @property {(frame: Frame, subject: Subject) => Drawing} draw
 * @property {(frame: Frame, subject: Subject) => {marks: Mark[], caption: string}} [inset]
 * @property {(subject: Subject) => Results} results Never asked for while the answer is hidden.
 */

export {};
