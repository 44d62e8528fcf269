import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { areaOnMap } from "../../../../static/js/geo/atlas/areas.js";
import { figureOf } from "../../../../static/js/geo/atlas/figures-of-earth.js";
import { projectionFor } from "../../../../static/js/geo/atlas/projections.js";
import { centreFor, Shape, toHome } from "../../../../static/js/geo/atlas/shape.js";
import { solveSide } from "../../../../static/js/geo/geodesics.js";

const { shapes } = JSON.parse(readFileSync(new URL("../../../../static/data/world.json", import.meta.url)));
const region = (id) => Shape.fromPacked(shapes[id].parts);
const polygon = (...rings) => Shape.fromGeometry({ type: "Polygon", coordinates: rings });
const apart = (a, b) => solveSide({ lon: a[0], lat: a[1] }, { lon: b[0], lat: b[1] }).length;
const kindOf = (id, more) => ({ id, keeps: "neither", centre: [0, 0], radius: null, box: [180, 90], ...more });
const near = (found, expected, share) => assert.ok(Math.abs(found / expected - 1) < share, `${found}, not ${expected}`);
const square = (lon, lat, side) => [
  [lon, lat],
  [lon + side, lat],
  [lon + side, lat + side],
  [lon, lat + side],
];

test("a tap finds the regions that hold it, across 180°, at a pole and in a hole", () => {
  const all = Object.keys(shapes).map((id) => [id, region(id)]);
  const holding = (lon, lat) => all.filter(([, shape]) => shape.contains(lon, lat)).map(([id]) => id);
  assert.deepEqual(holding(-53, -24.2).sort(), ["005", "BR", "BR-PR"]);
  assert.deepEqual(holding(28.2, -29.6).sort(), ["002", "LS"]);
  assert.ok(holding(-177, 67).includes("RU"));
  assert.deepEqual(holding(0, -90), ["AQ"]);
  assert.deepEqual(holding(0, 90), []);
  assert.deepEqual(holding(-30, 0), []);
});

test("a turned shape holds what it now covers, and turns clockwise", () => {
  const pointingNorth = polygon([
    [-1, 0],
    [1, 0],
    [0, 9],
  ]);
  const turned = pointingNorth.at([100, 0], 90);
  assert.deepEqual([turned.contains(105, 0), turned.contains(95, 0), turned.contains(0, 3)], [true, false, false]);
  assert.ok(pointingNorth.at(null, 180).contains(0, -2));
  assert.ok(turned.at(null).contains(0, 8));
});

test("copies that lie still are not worked out again while another is carried", () => {
  const circle = Shape.circle(1e6);
  const copies = () => Array.from({ length: 9 }, (_, index) => circle.at([10 * index, 0]));
  const first = copies();
  for (let step = 1; step < 30; step++) {
    circle.at([0, step]);
    assert.ok(copies().every((copy, index) => copy === first[index]));
  }
});

test("a plot of a few metres holds its middle and not its antipode", () => {
  const plot = polygon(square(-53, -24, 2e-5).reverse());
  assert.ok(plot.contains(-53 + 1e-5, -24 + 1e-5));
  assert.ok(!plot.contains(-53 + 2.1e-5, -24 + 1e-5));
  assert.ok(!plot.contains(127 + 1e-5, 24 - 1e-5));
});

test("a parcel of many points is thinned, but keeps its corners, its area and its ratio on a map", () => {
  const corners = square(10, 59, 0.1);
  const south = Array.from({ length: 4000 }, (_, index) => [10 + index / 40_000, 59]);
  const [plain, dense] = [polygon(corners), polygon([...south, ...corners.slice(1), south[0]])];
  assert.ok(dense.rings[0].length < 2000);
  for (const corner of corners) assert.ok(dense.rings[0].some((point) => apart(point, corner) < 1e-3));
  // The parallel runs south of the geodesic by a parabola of area L³ tan φ / 12N.
  near(dense.areaM2 - plain.areaM2, (apart(corners[0], corners[1]) ** 3 * 1.6643) / (12 * 6_393_900), 1e-3);
  const mercator = projectionFor(kindOf("mercator", { box: [180, 85] }));
  near(areaOnMap(dense, mercator) / dense.areaM2, areaOnMap(plain, mercator) / plain.areaM2, 1e-4);
});

test("a shape that holds all that a map leaves out is partly off it", () => {
  const wide = Shape.circle(4e6);
  const stereographic = projectionFor(kindOf("stereographic", { centre: "turned", radius: 150 }), [180, 0]);
  assert.equal(areaOnMap(wide, stereographic), null);
  assert.equal(areaOnMap(wide.at([0, -90]), projectionFor(kindOf("mercator", { box: [180, 85] }))), null);
  assert.equal(areaOnMap(wide.at([0, 90]), projectionFor(kindOf("utm", { centre: "zone", box: [60, 90] }))), null);
});

test("a shape that holds both poles covers the rest of a whole map", () => {
  // All the meridians within 30° of Greenwich, and the caps beyond 80°.
  const run = (count, point) => Array.from({ length: count }, (_, index) => point(index));
  const half = [...run(160, (i) => [30, i - 80]), ...run(600, (i) => [30 + i / 2, 80])];
  const shape = polygon([...half, ...half.map(([lon, lat]) => [-lon, -lat])]);
  const degree = (6_378_137 * Math.PI) / 180;
  near(areaOnMap(shape, projectionFor(kindOf("plate_carree"))), (360 * 180 - 300 * 160) * degree ** 2, 1e-4);
});

test("what is no shape, no map or no ellipsoid is refused with its cause", () => {
  assert.throws(() => Shape.fromGeometry({ type: "Point", coordinates: [0, 0] }), /A Point has no area/);
  assert.throws(() => polygon(), /empty part/);
  assert.throws(() => polygon(square(0, 0, 9), square(1, 1, 0)), /Part 1, ring 2: a ring needs 3/);
  assert.throws(() => polygon(square(0, 85, 9)), /Part 1, ring 1, point 3/);
  assert.throws(() => projectionFor(kindOf("constructor")), /No projection has the id "constructor"/);
  assert.throws(() => figureOf(6e6, 1), /1\/f must be above 1/);
  assert.throws(() => figureOf(Number.NaN, 300), /radius a must be above 0/);
});

/** Drags one corner along a path, and gives the shape after each move. */
function drag(shape, corner, path) {
  const grabbed = toHome(shape, shape.rings[0][corner]);
  let last = shape;
  return path.map((finger) => {
    const { at, turn } = centreFor(shape, grabbed, finger, shape.turn, last);
    last = shape.at(at, turn);
    assert.ok(apart(last.rings[0][corner], finger) < 1e-3, `The corner left the finger at ${finger}.`);
    return last;
  });
}

test("the grabbed place stays under the finger, and the turn is kept", () => {
  const path = Array.from({ length: 50 }, (_, step) => [-50 + 7 * step, 40 * Math.sin(step / 5)]);
  for (const shape of [region("BR"), region("BR").at([20, 10], -35), polygon(square(-53, -24, 1e-3))])
    for (const each of drag(shape, 2, path)) assert.equal(each.turn, shape.turn);
});

test("grabbing a shape does not move it, even beyond a pole", () => {
  for (const shape of [region("AQ"), region("GL").at([30, 88], 40), region("GL").at([30, 90])])
    for (let corner = 0; corner < shape.rings[0].length; corner += 20) {
      const [same] = drag(shape, corner, [shape.rings[0][corner]]);
      assert.ok(apart(same.rings[0][7], shape.rings[0][7]) < 1e-3);
    }
});

test("a shape dragged over a pole never jumps, and has north up again after it", () => {
  const STEP = 0.5;
  const home = Shape.circle(1e6);
  for (const pole of [1, -1])
    for (let corner = pole > 0 ? 0 : 20; corner < 180; corner += 45) {
      const shape = home.at([0, 40 * pole]);
      const [lon, lat] = shape.rings[0][corner];
      const path = Array.from({ length: 220 }, (_, step) => lat + pole * step * STEP).map((along) =>
        Math.abs(along) <= 90 ? [lon, along] : [lon + 180, 180 * pole - along],
      );
      const moves = drag(shape, corner, path);
      const opposite = moves.map(({ rings }) => rings[0][(corner + 90) % 180]);
      // The far side is 18° away, and may swing round the finger 12 times as fast as that moves.
      for (let step = 1; step < moves.length; step++) assert.ok(apart(opposite[step - 1], opposite[step]) < 280_000);
      assert.equal(moves.at(-1).turn, 0);
    }
});

test("with no earlier placing, a place is put even where north up cannot reach", () => {
  const shape = region("BR");
  const grabbed = shape.rings[0][0];
  for (const finger of [[10, 90], [10, -89], [grabbed[0] + 180, -grabbed[1]], grabbed]) {
    const { at, turn } = centreFor(shape, grabbed, finger, 25);
    assert.ok(apart(shape.at(at, turn).rings[0][0], finger) < 1e-3);
  }
});
