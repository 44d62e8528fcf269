/** A boundary at its own place, made ready to be carried. */

import { DEGREE } from "../ellipsoid.js";
import { pointsAlong, ringSize, sidesOf, stepWithin } from "../geodesics.js";
import { lambertAzimuthal } from "../lambert.js";
import { viewpoint } from "../viewpoint.js";
import { AUTHALIC_RADIUS } from "./latitudes.js";
import { direction, frameAt, intoFrame, mix, signedArea, vectorOf } from "./sphere.js";

/** @import { Vertex } from "../shape.js" */
/** @import { Frame, Place, Vector } from "./sphere.js" */
/**
 * @typedef {object} Outline
 * @property {Vector[][]} rings Anticlockwise, with short sides, in the frame of the centre.
 * @property {number[]} signs
 * @property {Place} centre
 * @property {Frame} frame
 * @property {number} areaM2 Of the whole boundary.
 * @property {number} drawnM2 Of `rings`, which may leave out some of its points.
 * @property {number} sizeM
 */

const STEP_M = 50_000;
const MOST_ADDED_POINTS = 1000;
const MOST_POINTS = 2500;
const FEWEST_OF_A_RING = 12;

/** @param {Vertex[][]} rings */
const pointCount = (rings) => rings.reduce((count, ring) => count + ring.length, 0);

/**
 * @param {Vertex[][]} rings
 * @param {number[]} signs 1 for an outer ring, and −1 for a hole.
 * @returns {Outline}
 */
export function outlineOf(rings, signs) {
  const areas = rings.map((ring, index) => signs[index] * Math.abs(ringSize(ring).area));
  const dense = withShortSides(thinned(rings));
  const centre = centreOf(dense, areas, viewpoint(rings));
  const frame = frameAt(centre, 0);
  let drawn = 0;
  const carried = dense.map((ring, index) => {
    const vectors = ring.map(({ lon, lat }) => intoFrame(frame, vectorOf([lon, lat])));
    const area = signedArea(vectors, [1, 0, 0]);
    drawn += signs[index] * Math.abs(area);
    return area < 0 ? vectors.reverse() : vectors;
  });
  return {
    rings: carried,
    signs,
    centre,
    frame,
    areaM2: areas.reduce((sum, area) => sum + area),
    drawnM2: drawn * AUTHALIC_RADIUS ** 2,
    sizeM: 2 * AUTHALIC_RADIUS * longestChord(centre, dense.flat()),
  };
}

/**
 * On the unit sphere, taking the latitudes as spherical.
 * @param {Place} centre
 * @param {Vertex[]} points
 */
function longestChord(centre, points) {
  const from = direction(centre[0] * DEGREE, centre[1] * DEGREE);
  const chords = points.map(({ lon, lat }) => Math.hypot(...mix(1, direction(lon * DEGREE, lat * DEGREE), -1, from)));
  return chords.reduce((a, b) => Math.max(a, b));
}

/**
 * Leaves out each point that lies within a short step of the last one kept, so long sides keep their corners.
 * @param {Vertex[][]} rings
 */
function thinned(rings) {
  if (pointCount(rings) <= MOST_POINTS) return rings;
  const step = rings.reduce((sum, ring) => sum + ringSize(ring).length, 0) / MOST_POINTS;
  return rings.map((ring) => {
    const [sides, longest] = [sidesOf(ring), Math.min(step, ringSize(ring).length / FEWEST_OF_A_RING)];
    let walked = Infinity;
    return ring.filter((_, index) => {
      const kept = walked + sides[index].length > longest;
      walked = (kept ? 0 : walked) + sides[index].length;
      return kept;
    });
  });
}

/** @param {Vertex[][]} rings */
function withShortSides(rings) {
  const share = MOST_ADDED_POINTS / pointCount(rings);
  return rings.map((ring) => {
    const step = stepWithin(sidesOf(ring), STEP_M, share * ring.length);
    return sidesOf(ring).flatMap(({ from, to, length }) => [from, ...pointsAlong(from, to, Math.ceil(length / step))]);
  });
}

/**
 * The centre of the area on Lambert's map from a viewpoint, as areacore's `Boundary` has it.
 * @param {Vertex[][]} rings
 * @param {number[]} areas Negative for a hole.
 * @param {Vertex} from
 * @returns {Place}
 */
function centreOf(rings, areas, from) {
  const map = lambertAzimuthal(from);
  const moment = { x: 0, y: 0, area: 0 };
  for (const [index, ring] of rings.entries()) {
    const { x, y, area } = centroid(ring.map(map.forward));
    if (Math.abs(area) > map.sphere.area / 2) return [from.lon, from.lat];
    if (!area) continue;
    moment.x += x * areas[index];
    moment.y += y * areas[index];
    moment.area += areas[index];
  }
  const { lon, lat } = moment.area > 0 ? map.inverse({ x: moment.x / moment.area, y: moment.y / moment.area }) : from;
  return [lon, lat];
}

/** @param {{x: number, y: number}[]} ring */
function centroid(ring) {
  const [origin] = ring;
  let [x, y, twiceArea] = [0, 0, 0];
  for (let index = 2; index < ring.length; index++) {
    const [ax, ay] = [ring[index - 1].x - origin.x, ring[index - 1].y - origin.y];
    const [bx, by] = [ring[index].x - origin.x, ring[index].y - origin.y];
    const twice = ax * by - ay * bx;
    x += (ax + bx) * twice;
    y += (ay + by) * twice;
    twiceArea += twice;
  }
  return { x: origin.x + x / (3 * twiceArea), y: origin.y + y / (3 * twiceArea), area: twiceArea / 2 };
}
