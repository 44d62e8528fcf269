/** Points, rings and boxes on the screen or on a map's plane. */

/** @typedef {[x: number, y: number]} XY */
/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** @type {(a: XY, b: XY) => number} */
export const distance = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** @type {(a: XY, b: XY, share: number) => XY} */
export const mix = (a, b, share) => [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];

/** @type {(middle: XY, width: number, height?: number) => Box} */
export const boxAround = ([x, y], width, height = width) => ({
  left: x - width / 2,
  top: y - height / 2,
  right: x + width / 2,
  bottom: y + height / 2,
});

/** @type {(box: Box) => XY} */
export const middleOf = (box) => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];

/** @type {(a: Box, b: Box) => number} The area that they share. */
export const overlap = (a, b) =>
  Math.max(0, Math.min(a.right, b.right) - Math.max(a.left, b.left)) *
  Math.max(0, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));

/** @param {XY[]} points */
export function boundsOf(points) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

/** @param {XY[]} ring Clockwise on the screen is positive. */
export function signedArea(ring) {
  let twice = 0;
  for (let at = 0, last = ring.length - 1; at < ring.length; last = at++)
    twice += ring[last][0] * ring[at][1] - ring[at][0] * ring[last][1];
  return twice / 2;
}

/** @param {XY[]} ring */
export const ringArea = (ring) => Math.abs(signedArea(ring));

/**
 * A line or ring less the points that would not show: those within a pixel or so of the last, and those that lie
 * between two others beyond the same side of the box.
 * @param {XY[]} line
 * @param {XY} size
 */
export function thinned(line, [width, height]) {
  /** @type {(point: XY) => number} A bit for each side. */
  const beyond = (p) => (p[0] < -8 ? 1 : p[0] > width + 8 ? 2 : 0) | (p[1] < -8 ? 4 : p[1] > height + 8 ? 8 : 0);
  let last = line[0];
  return line.filter((point, at) => {
    const between = at > 0 && at < line.length - 1;
    if (between && Math.abs(point[0] - last[0]) + Math.abs(point[1] - last[1]) < 1.5) return false;
    if (between && beyond(last) & beyond(point) & beyond(line[at + 1])) return false;
    last = point;
    return true;
  });
}

/**
 * Whether an odd number of the rings hold the point.
 * @param {XY[][]} rings
 * @param {XY} point
 */
export function holds(rings, [x, y]) {
  let inside = false;
  for (const ring of rings)
    for (let at = 0, last = ring.length - 1; at < ring.length; last = at++) {
      const a = ring[last];
      const b = ring[at];
      if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
    }
  return inside;
}

/**
 * The ring's nearest point, as a share of the way from one vertex to the next.
 * @param {XY[]} ring
 * @param {XY} point
 */
export function nearestOn(ring, point) {
  let best = { from: 0, to: 0, share: 0, gap: Infinity };
  for (let to = 0, from = ring.length - 1; to < ring.length; from = to++) {
    const [a, b] = [ring[from], ring[to]];
    const along = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]);
    const share = clamp(along / distance(a, b) ** 2 || 0, 0, 1);
    const gap = distance(mix(a, b, share), point);
    if (gap < best.gap) best = { from, to, share, gap };
  }
  return best;
}
