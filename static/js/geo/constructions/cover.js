/** What is left of signed strips once they have cancelled, on a plane whose line y = 0 is the equator. */

/** @typedef {[x: number, y: number]} Point */
/** @typedef {{left: Point, right: Point, weight: number}} Edge */
/** @typedef {{corners: Point[], count: number}} Patch `count` is how often it is added, less how often taken away. */

/**
 * @param {Edge | undefined} edge The equator if there is none.
 * @param {number} x
 */
function heightAt(edge, x) {
  if (!edge) return 0;
  const { left, right } = edge;
  return left[1] + ((right[1] - left[1]) * (x - left[0])) / (right[0] - left[0]);
}

/**
 * A segment's pieces on each side of the equator.
 * @param {Point} from
 * @param {Point} to
 * @param {number} sense
 * @returns {Edge[]}
 */
function edgesOf(from, to, sense) {
  if (from[1] * to[1] < 0) {
    /** @type {Point} */
    const crossing = [from[0] + ((to[0] - from[0]) * from[1]) / (from[1] - to[1]), 0];
    return [...edgesOf(from, crossing, sense), ...edgesOf(crossing, to, sense)];
  }
  const weight = sense * Math.sign(to[0] - from[0]) * Math.sign(from[1] + to[1]);
  if (!weight) return [];
  return [from[0] < to[0] ? { left: from, right: to, weight } : { left: to, right: from, weight }];
}

/**
 * Sweep one hemisphere from left to right. Between two neighbouring edges the count is that of all the edges beyond.
 * @param {Edge[]} edges They do not cross.
 * @returns {Patch[]}
 */
function sweep(edges) {
  const waiting = [...edges].sort((p, q) => q.left[0] - p.left[0]);
  const xs = [...new Set(edges.flatMap(({ left, right }) => [left[0], right[0]]))].sort((p, q) => p - q);
  /** @typedef {{outer: Edge, inner?: Edge, count: number, from: number, to: number}} Run */
  /** @type {Run[]} */
  const runs = [];
  /** @type {Map<Edge, Run>} */
  const latest = new Map();
  /** @type {Edge[]} */
  let active = [];
  xs.slice(1).forEach((to, slab) => {
    const [from, middle] = [xs[slab], (xs[slab] + to) / 2];
    active = active.filter(({ right }) => right[0] > from);
    while (waiting.at(-1)?.left[0] === from) active.push(...waiting.splice(-1));
    active.sort((p, q) => Math.abs(heightAt(q, middle)) - Math.abs(heightAt(p, middle)));
    let count = 0;
    active.forEach((outer, index) => {
      count += outer.weight;
      const [inner, run] = [active[index + 1], latest.get(outer)];
      if (run && run.inner === inner && run.count === count) run.to = to;
      else latest.set(outer, runs[runs.push({ outer, inner, count, from, to }) - 1]);
    });
  });
  return runs
    .filter(({ count }) => count)
    .map(({ outer, inner, count, from, to }) => ({
      count,
      corners: [
        [from, heightAt(outer, from)],
        [to, heightAt(outer, to)],
        [to, heightAt(inner, to)],
        [from, heightAt(inner, from)],
      ],
    }));
}

/**
 * @param {{line: Point[], sense: number}[]} strips With a sense of 1, a strip adds where it runs right above y = 0.
 * @returns {Patch[]} Trapezia that do not overlap.
 */
export function coverOf(strips) {
  const edges = strips.flatMap(({ line, sense }) => line.slice(1).flatMap((to, at) => edgesOf(line[at], to, sense)));
  return [1, -1].flatMap((side) => sweep(edges.filter(({ left, right }) => Math.sign(left[1] + right[1]) === side)));
}
