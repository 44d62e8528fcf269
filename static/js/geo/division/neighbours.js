/** Who lies beyond each side of each piece: another piece along a cut, and the parcel's neighbour along its boundary. */

import { pointsAlong, ringSize } from "../geodesics.js";
import { boundaryOutlines, keyOf } from "../snapping/outlines.js";
import { SideIndex } from "../snapping/side-index.js";

/** @import { Parts, Vertex } from "../shape.js" */

/** A neighbour holds until the next is named, so one that is not known needs a blank to be filled in by hand. */
const UNKNOWN = "_".repeat(24);

/**
 * With the corners of other pieces that lie on its sides, where a neighbour changes.
 * @param {Vertex[]} ring
 * @param {SideIndex} index
 */
const withJunctions = (ring, index) =>
  ring.flatMap((from, at) => {
    const between = index.cornersOn(from, ring[(at + 1) % ring.length]);
    return [from, ...between.sort((a, b) => a.share - b.share).map(({ vertex }) => vertex)];
  });

/**
 * Each side as its ends' keys, in the direction that has the piece on its left.
 * @param {Vertex[]} ring
 * @param {boolean} isHole
 */
function sideKeys(ring, isHole) {
  const forwards = ringSize(ring).area > 0 !== isHole;
  return ring.map((from, at) => {
    const ends = [from, ring[(at + 1) % ring.length]].map(keyOf);
    return forwards ? ends : ends.reverse();
  });
}

/** @param {Parts} boundary */
function outerNeighbours(boundary) {
  const outlines = boundaryOutlines(boundary).filter(({ vertices }) => vertices.some(({ neighbour }) => neighbour));
  const index = new SideIndex(outlines);
  /** @type {(from: Vertex, to: Vertex) => string} */
  return (from, to) => {
    const [place] = outlines.length ? index.placesOf(pointsAlong(from, to, 2)[0]) : [];
    for (let at = place?.side ?? -1; at >= 0; at--) {
      const { neighbour } = place.outline.vertices[at];
      if (neighbour) return neighbour;
    }
    return "";
  };
}

/**
 * @param {Parts} boundary
 * @param {{name: string, parts: Parts}[]} pieces
 * @returns {Parts[]} Their shapes, with a `neighbour` on each vertex where a new one starts.
 */
export function withNeighbours(boundary, pieces) {
  const index = new SideIndex(pieces.flatMap(({ parts }) => boundaryOutlines(parts)));
  const shapes = pieces.map(({ parts }) =>
    parts.map((part) =>
      part.map((vertices, r) => {
        const ring = withJunctions(vertices, index);
        return { ring, keys: sideKeys(ring, r > 0) };
      }),
    ),
  );
  const owners = new Map(
    shapes.flatMap((shape, at) =>
      shape.flat().flatMap(({ keys }) => keys.map((ends) => [String(ends), pieces[at].name])),
    ),
  );
  const outside = outerNeighbours(boundary);
  /** @param {{ring: Vertex[], keys: string[][]}} sides */
  function named({ ring, keys }) {
    let last = UNKNOWN;
    return ring.map((from, at) => {
      const { neighbour: _, ...vertex } = from;
      const across = owners.get(String([keys[at][1], keys[at][0]]));
      const [before, neighbour] = [last, across || outside(from, ring[(at + 1) % ring.length]) || UNKNOWN];
      last = neighbour;
      return neighbour === before ? vertex : { ...vertex, neighbour };
    });
  }
  return shapes.map((shape) => shape.map((part) => part.map(named)));
}
