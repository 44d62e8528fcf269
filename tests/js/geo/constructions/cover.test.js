import assert from "node:assert/strict";
import { test } from "node:test";
import { coverOf } from "../../../../static/js/geo/constructions/cover.js";

/** A ring from "x y, x y, …", as one strip for each side. */
function stripsOf(text, sense = 1) {
  const points = text.split(",").map((point) => point.trim().split(" ").map(Number));
  return points.map((from, at) => ({ line: [from, points[(at + 1) % points.length]], sense }));
}

/** The area covered so many times, by that number. */
function areas(strips) {
  const found = {};
  for (const { count, corners } of coverOf(strips)) {
    const [[left, a], [right, b], [, c], [, d]] = corners;
    found[count] = (found[count] ?? 0) + ((right - left) * Math.abs(a + b - c - d)) / 2;
  }
  return found;
}

test("one side covers its whole strip, and the opposite side cancels all but the box", () => {
  const box = stripsOf("0 10, 4 10, 4 7, 0 7");
  assert.deepEqual(areas(box.slice(0, 1)), { 1: 40 });
  assert.deepEqual(areas(box.slice(2, 3)), { "-1": 28 });
  assert.deepEqual(areas(box), { 1: 12 });
});

test("a hole is left bare, in the south too", () => {
  assert.deepEqual(areas([...stripsOf("0 -2, 6 -2, 6 -8, 0 -8"), ...stripsOf("1 -3, 3 -3, 3 -5, 1 -5", -1)]), {
    1: 32,
  });
});

test("a side across the equator adds on one side of it and takes away on the other", () => {
  const triangle = stripsOf("0 -2, 6 4, 6 -2");
  assert.deepEqual(areas(triangle.slice(0, 1)), { 1: 8, "-1": 2 });
  assert.deepEqual(areas(triangle), { 1: 18 });
});

test("a shape that doubles back is covered once", () => {
  assert.deepEqual(areas(stripsOf("0 6, 5 6, 5 5, 1 5, 1 2, 5 2, 5 1, 0 1")), { 1: 13 });
});
