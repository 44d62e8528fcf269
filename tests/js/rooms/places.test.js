import assert from "node:assert/strict";
import { test } from "node:test";
import { openPage } from "../support/page.js";

const paths = ["rooms/pages/glide", "rooms/pages/shown-drawing", "parcels/store", "geo/uncertainty"];
const { glide, "shown-drawing": shown, store, uncertainty } = await openPage(paths);

const halfway = (from, to) => Object.fromEntries(new URLSearchParams(glide.glide(from, to)(0.5)));

test("a drag glides, and the digits of a shape's id stay as they are", () => {
  assert.deepEqual(halfway("left=hammer&at=-40,70&more=002,10,0,0;150", "left=hammer&at=-50,60&more=002,20,0,0;150"), {
    left: "hammer",
    at: "-45.0000,65.0000",
    more: "002,15.0000,0,0;150",
  });
});

test("another shape, another projection, and a step across 180° are shown at once", () => {
  for (const [from, to] of [
    ["at=0,0", "at=1,1&left=hammer"],
    ["more=BR,0,0,0", "more=GL,1,1,0"],
    ["more=142,0,0,0", "more=150,1,1,0"],
    ["centre=179,0", "centre=-179,0"],
    ["", "at=1,1"],
  ])
    assert.equal(glide.glide(from, to), null, to);
});

const RING = [
  { lon: -52, lat: -24, sigma_m: 9, source: "imagery", neighbour: "Dona Maria" },
  { lon: -51.999, lat: -24 },
  { lon: -51.999, lat: -23.998, sigma_m: 4, source: "imagery", height: 510 },
  { lon: -52, lat: -23.999 },
];
const PARCEL = {
  ...store.BLANK,
  parts: [[RING, [{ lon: -51.9995, lat: -23.9995 }]]],
  name: "Quadra",
  notes: "Private",
  deed: { value: 3, unit: { name: "litro", m2: 605 } },
  altitude_m: 500,
};
const sent = (parcel, open) => JSON.stringify(shown.packDrawing(parcel, open));

test("pupils get the teacher's corners, unfinished ring, deed and margin", () => {
  const { parcel, open } = shown.unpackDrawing(JSON.parse(sent(PARCEL, [0, 1])));
  const positions = ({ parts }) => parts[0].map((ring) => ring.map(({ lon, lat, height }) => [lon, lat, height]));
  assert.deepEqual(positions(parcel), positions(PARCEL));
  assert.deepEqual([parcel.name, parcel.deed, parcel.altitude_m, open], ["Quadra", PARCEL.deed, 500, [0, 1]]);
  const error = ({ parts }) => uncertainty.standardError([{ vertices: parts[0][0] }], ({ sigma_m = 2 }) => sigma_m);
  assert.ok(Math.abs(error(parcel) / error(PARCEL) - 1) < 1e-8);
});

test("neighbours and notes stay with the teacher", () => {
  assert.doesNotMatch(sent(PARCEL, null), /Maria|Private/);
});

test("an empty drawing stays empty", () => {
  assert.deepEqual(shown.unpackDrawing(JSON.parse(sent(store.BLANK, null))), { parcel: store.BLANK, open: null });
});
