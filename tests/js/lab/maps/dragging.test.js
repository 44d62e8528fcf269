import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, page, viewOf, WORLD } from "./support.js";

const { facing, framed, turning } = page.steering;
const { carrying, picked, placed, twisting } = page.carrying;
const { boundsOf, mix } = page.planar;

function drawn(view, home) {
  return page.shapes.drawnShape({ view, picture: view }, { key: "shape", shape: home, home, at: null, turn: 0 });
}
const country = (id) => page.shape.Shape.fromPacked(WORLD.shapes[id].parts);
const along = (from, to) => Array.from({ length: 20 }, (_, step) => mix(from, to, (step + 1) / 20));

for (const id of ["lambert", "orthographic", "stereographic"])
  for (const state of [{}, { zoom: 6, look: [-50, -10] }])
    test(`turning ${id} at zoom ${state.zoom ?? 1} keeps the grabbed place under the finger`, () => {
      const view = viewOf(id, state);
      const turnTo = turning(view, [220, 290]);
      for (const pixel of along([220, 290], [330, 210]))
        assertNear(viewOf(id, { ...state, ...turnTo(pixel) }).place(view.locate([220, 290])), pixel, 0.1);
    });

test("a globe pulled past its pole stops there, and does not flip", () => {
  const turnTo = turning(viewOf("orthographic", { centre: [0, 60] }), [254, 240]);
  assertNear(along([254, 240], [254, 500]).map(turnTo).at(-1).centre, [0, 89.9], 1e-6);
});

for (const id of ["mercator", "lambert", "mollweide"]) {
  test(`on ${id}, the tip of Greenland stays under the finger that grabbed it`, () => {
    const [view, greenland, tip] = [viewOf(id), country("GL"), [-45, 61.5]];
    const carryTo = carrying(view, drawn(view, greenland), view.place(tip));
    for (const pixel of along(view.place(tip), [300, 300])) {
      const { at, turn } = carryTo(pixel);
      assertNear(page.shape.toHome(greenland.at(at, turn), view.locate(pixel)), tip, 1e-3);
      assert.equal(turn, 0);
    }
  });

  test(`a pinch on ${id} keeps the place between the fingers`, () => {
    const view = viewOf(id);
    assertNear(viewOf(id, framed(view, [200, 280], [230, 250], 5)).place(view.locate([200, 280])), [230, 250], 0.1);
  });
}

test("zoom stays from 1 to 64, and a zoomed map does not slide out of its box", () => {
  const view = viewOf("mercator", { zoom: 2, look: [0, 0] });
  assert.deepEqual(framed(view, [0, 0], [0, 0], 0.1), { zoom: 1, look: null });
  assert.equal(framed(view, [0, 0], [0, 0], 100).zoom, 64);
  assertNear(viewOf("mercator", framed(view, [254, 254], [9000, 254])).place([-180, 0]), [4, 254], 0.1);
});

test("a globe turns only as far as it must to show a place", () => {
  assert.deepEqual(facing([0, 0], [30, 0]), [0, 0]);
  assertNear(facing([0, 0], [120, 0]), [70, 0], 1e-9);
});

test("the handle turns a shape clockwise, and snaps it upright", () => {
  const body = { left: 90, top: 90, right: 110, bottom: 110 };
  const twistTo = twisting(viewOf("mercator"), { at: null, turn: 0, body }, [100, 50]);
  assert.deepEqual([twistTo([150, 100]).turn, twistTo([99, 50]).turn], [90, 0]);
});

test("a square of 1 km is drawn 1,000 times larger, and less so when zoomed", () => {
  const side = 1000 / 111_320;
  const ring = [
    [0, 0],
    [side, 0],
    [side, side],
    [0, side],
  ];
  const square = page.shape.Shape.fromGeometry({ type: "Polygon", coordinates: [ring] });
  const { left, right } = boundsOf(drawn(viewOf("mercator"), square).rings[0]);
  assertNear([right - left], [(500 * 1000) / 40_075], 0.1);
  assert.equal(drawn(viewOf("mercator", { zoom: 50, look: [0, 0] }), square).times, 30);
});

test("a shape on the far side of the globe is not drawn", () => {
  assert.deepEqual(drawn(viewOf("orthographic"), country("AU")).rings, []);
});

test("the shape to compare with becomes a further shape when it moves, while there is room for one", () => {
  const [placing, further] = [
    { at: [1, 2], turn: 0 },
    { id: "AU", at: null, turn: 0 },
  ];
  const brazil = { key: "beside", id: "BR" };
  const patch = { beside: "", more: [further, { id: "BR", ...placing }] };
  assert.deepEqual(placed({ more: [further] }, brazil, placing), { key: 1, patch });
  const full = { more: Array(8).fill(further) };
  assert.deepEqual([placed(full, brazil, placing).patch, picked(full, "BR", true)], [{}, {}]);
});
