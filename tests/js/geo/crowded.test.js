import assert from "node:assert/strict";
import { test } from "node:test";
import { openPage } from "../support/page.js";

const { Contacts } = (await openPage(["geo/validity/contacts"])).contacts;

/** A closed ring of slanted teeth, in metres, with each read of a segment's start counted. */
function zigzag(count, change = () => {}) {
  const points = Array.from({ length: count - 2 }, (_, at) => ({ x: at / 10 + (at % 2) * 500, y: (at % 2) * 500 }));
  points.push({ x: 1000, y: -100 }, { x: 0, y: -100 });
  change(points);
  const ring = { closed: true, drawing: {}, reads: 0 };
  ring.segments = points.map((a, position) => ({
    get a() {
      ring.reads++;
      return a;
    },
    b: points[(position + 1) % count],
    ring,
    position,
  }));
  return ring;
}

test("the work on a dense zigzag grows in step with its corners", () => {
  const [usual, large] = [zigzag(300), zigzag(3000)];
  for (const ring of [usual, large]) assert.deepEqual(new Contacts().among([ring]), { contacts: [] });
  assert.ok(large.reads < 20 * usual.reads, `${large.reads} reads against ${usual.reads}`);
});

test("a tooth that leans over its neighbour is found, far into a dense zigzag", () => {
  // The tip passes the next one, which is 0.2 m away, and not the one after.
  const ring = zigzag(1000, (points) => Object.assign(points[901], { x: points[901].x + 0.3 }));
  const { contacts } = new Contacts().among([ring]);
  const pairs = contacts.map(({ first, second }) => `${first.position}-${second.position}`).sort();
  assert.deepEqual(pairs, ["900-902", "900-903", "901-903"]);
});
