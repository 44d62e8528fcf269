/** Which segments touch or cross. The spatial index is kept, so a drag tests only the segments that move. */

import Flatbush from "flatbush";
import { boxesMeet, boxOf, distance, distanceTo, meetings, SAME_POINT_M } from "./plane.js";

/** @import { ChartRing, Segment } from "./chart.js" */
/** @import { Box, Point } from "./plane.js" */
/** @typedef {{first: Segment, second: Segment, points: Point[]}} Contact */

// With more new segments than this, a new index costs less than testing them against each other.
const MOST_OUTSIDE_INDEX = 64;
// A scribble meets itself n² times. Past this many contacts, the rest are not looked for.
const MOST_CONTACTS = 10_000;
// Once upright boxes have met this often for each segment, turned ones cost less.
const MOST_BOXES_MET = 50;

/**
 * @param {Segment} s
 * @param {Segment} t
 */
const leadsTo = (s, t) =>
  s.ring === t.ring && t.position === (s.ring.closed ? (s.position + 1) % s.ring.segments.length : s.position + 1);

/**
 * @param {Segment} first
 * @param {Segment} second
 * @returns {Contact | undefined}
 */
function contactOf(first, second) {
  // Neighbours always share an end. They count only if one runs back along the other.
  if (leadsTo(first, second) || leadsTo(second, first)) {
    const [s, t] = leadsTo(first, second) ? [first, second] : [second, first];
    if (distanceTo(s, t.b) > SAME_POINT_M && distanceTo(t, s.a) > SAME_POINT_M) return;
  }
  const points = meetings(first, second);
  return points.length ? { first, second, points } : undefined;
}

/**
 * A search for the segments that may meet one. In a dense zigzag most upright boxes meet, so these boxes are turned to
 * lie along the segments that they hold, as in areacore/validity/contacts.py.
 * @param {Segment[]} segments
 * @param {number[]} positions Of those to search among.
 * @returns {(segment: Segment) => number[]}
 */
function turnedBoxes(segments, positions) {
  if (positions.length < 8) return () => positions;
  const half = positions.length >> 1;
  const { a, b } = segments[positions[half]];
  const length = distance(a, b) || 1;
  const [cos, sin] = [(b.x - a.x) / length, (b.y - a.y) / length];
  const turned = (/** @type {Point} */ { x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin });
  const boxFor = (/** @type {Segment} */ { a, b }) => boxOf({ a: turned(a), b: turned(b) }, SAME_POINT_M);
  const boxes = positions.map((position) => boxFor(segments[position]));
  const whole = /** @type {Box} */ (
    boxes[0].map((first, side) => boxes.reduce((most, box) => (side < 2 ? Math.min : Math.max)(most, box[side]), first))
  );
  // Halve the box the way that cuts the fewer segments.
  const [along, across] = [0, 1].map(
    (axis) => boxes.reduce((sum, box) => sum + box[axis + 2] - box[axis], 0) / (whole[axis + 2] - whole[axis]),
  );
  const axis = along < across ? 0 : 1;
  const sorted = [...boxes.keys()].sort((p, q) => boxes[p][axis] - boxes[q][axis]).map((at) => positions[at]);
  const [low, high] = [sorted.slice(0, half), sorted.slice(half)].map((some) => turnedBoxes(segments, some));
  return (segment) => (boxesMeet(whole, boxFor(segment)) ? low(segment).concat(high(segment)) : []);
}

export class Contacts {
  constructor() {
    /** @type {Flatbush | undefined} */
    this.index = undefined;
    /** @type {Segment[]} */
    this.indexed = [];
    /** @type {Segment[]} Those drawn since the index was made. */
    this.fresh = [];
    /** @type {object | undefined} */
    this.drawing = undefined;
    /** @type {Contact[]} Among the indexed segments. */
    this.found = [];
  }

  /**
   * @param {ChartRing[]} rings All that were last drawn on the chart.
   * @returns {{contacts: Contact[], scribble?: ChartRing}} With a scribble, only some of the contacts.
   */
  among(rings) {
    this.drawing = rings[0].drawing;
    this.fresh = rings.flatMap(({ segments }) => segments.filter(({ index }) => index !== this.index));
    if (!this.index || this.fresh.length > MOST_OUTSIDE_INDEX)
      return this.rebuild(rings.flatMap(({ segments }) => segments));
    const contacts = this.found.filter(({ first, second }) => this.isDrawn(first) && this.isDrawn(second));
    const tested = new Set();
    for (const segment of this.fresh) {
      tested.add(segment);
      for (const other of this.near(boxOf(segment, SAME_POINT_M))) {
        const contact = !tested.has(other) && contactOf(other, segment);
        if (contact) contacts.push(contact);
      }
    }
    return { contacts };
  }

  /** @param {Segment} segment */
  isDrawn(segment) {
    return segment.ring.drawing === this.drawing && segment.ring.segments[segment.position] === segment;
  }

  /**
   * The segments whose boxes meet a box.
   * @param {Box} box
   */
  near(box) {
    const indexed = (this.index?.search(...box) ?? []).map((found) => this.indexed[found]);
    const fresh = this.fresh.filter((segment) => boxesMeet(box, boxOf(segment, 0)));
    return [...indexed.filter((segment) => this.isDrawn(segment)), ...fresh];
  }

  /** @param {Segment[]} segments */
  rebuild(segments) {
    /** @type {Contact[]} */
    const contacts = [];
    if (!segments.length) return { contacts };
    const index = new Flatbush(segments.length);
    for (const segment of segments) index.add(...boxOf(segment, 0));
    index.finish();
    let [ownContacts, boxesMet] = [0, 0];
    let search;
    for (const [position, segment] of segments.entries()) {
      if (!segment.position) ownContacts = 0;
      if (boxesMet > MOST_BOXES_MET * segments.length) search ??= turnedBoxes(segments, [...segments.keys()]);
      for (const other of search?.(segment) ?? index.search(...boxOf(segment, SAME_POINT_M))) {
        boxesMet++;
        const contact = other > position && contactOf(segment, segments[other]);
        if (!contact) continue;
        contacts.push(contact);
        if (contact.second.ring === segment.ring) ownContacts++;
      }
      if (ownContacts > MOST_CONTACTS + segment.ring.segments.length / 2) return { contacts, scribble: segment.ring };
    }
    for (const segment of segments) segment.index = index;
    Object.assign(this, { index, indexed: segments, fresh: [], found: contacts });
    return { contacts };
  }
}
