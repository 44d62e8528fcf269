import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, KINDS, page, SIZE, viewOf, WORLD } from "./support.js";

const { between } = page.view;
const { boundsOf, holds, ringArea } = page.planar;
const geography = page.geography.geographyOf(WORLD);
const SPHERE = { type: "Sphere" };
const PLACES = [-170, -95, -50, -10, 30, 120].flatMap((lon) => [-82, -40, -3, 35, 70].map((lat) => [lon, lat]));

test("Lambert's map puts a place a quarter of the way round at sin 45° of its radius", () => {
  const view = viewOf("lambert", { centre: [10, 0] });
  assertNear(view.place([100, 0]), [254 + 250 * Math.SQRT1_2, 254], 0.1);
  assertNear(view.place([10, 90]), [254, 254 - 250 * Math.SQRT1_2], 0.1);
});

for (const id of Object.keys(KINDS)) {
  test(`${id} fills its box, and draws places where its numbers have them`, () => {
    const view = viewOf(id);
    const { left, top, right, bottom } = boundsOf(view.rings(SPHERE).flat());
    assertNear([(left + right) / 2, (top + bottom) / 2, Math.max(right - left, bottom - top)], [254, 254, 500], 1.5);
    const map = page.projections.projectionFor(KINDS[id], [-45, 25], 22);
    for (const place of PLACES) {
      assert.equal(view.shows(place), map.shows(...place), `${place}`);
      const [x, y] = map.forward(...place);
      const expected = [view.origin[0] + x * view.scale, view.origin[1] - y * view.scale];
      // A round map is drawn from a sphere.
      if (view.shows(place)) assertNear(view.place(place), expected, view.radius ? 5 : 1e-6, place);
    }
  });

  test(`${id} finds the place at a pixel, and the nearest one for a pixel off the map`, () => {
    const view = viewOf(id);
    for (const place of PLACES.filter(view.shows)) assertNear(view.locate(view.place(place)), place, 1e-3);
    const [edge] = view.rings(SPHERE);
    for (const pixel of [-40, 560].flatMap((x) => [-30, 200, 600].map((y) => [x, y]))) {
      const found = view.pixelAt(...view.localAt(pixel));
      assert.ok(!view.covers(pixel));
      assertNear([page.planar.distance(found, pixel)], [page.planar.nearestOn(edge, pixel).gap], 1.5, pixel);
    }
  });

  test(`${id} bends into Mercator's map with land still land, and nothing flung out of the box`, () => {
    for (const share of [0.02, 0.3, 0.7, 0.98]) {
      const picture = between(viewOf(id), viewOf("mercator"), share);
      const land = picture.rings(geography.roughLand);
      for (const value of land.flat(2)) assert.ok(value >= 0 && value <= SIZE[0], `${value} at ${share}`);
      assert.ok(holds(land, picture.place([-55, -10])), `Brazil at ${share}`);
      assert.ok(!holds(land, picture.place([-25, -20])), `the Atlantic at ${share}`);
    }
  });
}

test("a bend starts on one map and ends on the other", () => {
  const [from, to] = [viewOf("lambert"), viewOf("robinson")];
  assertNear(between(from, to, 0).place([30, 35]), from.place([30, 35]), 1e-6);
  assertNear(between(from, to, 1).place([30, 35]), to.place([30, 35]), 1e-6);
});

test("land covers its 29% of an equal-area map, even with a continent opposite the centre", () => {
  for (const view of [viewOf("mollweide"), viewOf("lambert", { centre: [-90, -45] }), viewOf("lambert_south")]) {
    const [land, edge] = [view.rings(geography.land), view.rings(SPHERE)];
    const pixels = Array.from({ length: 51 * 51 }, (_, at) => [(at % 51) * 10 + 3, Math.floor(at / 51) * 10 + 3]);
    const share = (pixels.filter((pixel) => holds(land, pixel)).length * 100) / ringArea(edge[0]);
    assertNear([share], [0.29], 0.025, view.kind.id);
  }
});

test("Tissot's ellipse at 60° on Mercator's map is a circle twice the size, at the cut too", () => {
  const view = viewOf("mercator");
  for (const lon of [0, 179.999]) {
    const [east, north] = view.axes([lon, 60]).map((axis) => axis.map((part) => part / view.scale));
    assertNear([...east, ...north], [2, 0, 0, -2], 0.02);
  }
});

test("Mercator's map doubles areas beyond 45°, and Lambert's nowhere", () => {
  const [rings] = page.distortion.distortionRings(KINDS.mercator, "area", [2]);
  const northing = (lat) => 6378137 * Math.asinh(Math.tan((lat * Math.PI) / 180));
  const inside = [-46, -44.5, 44.5, 46].map((lat) => holds(rings, [1e6, northing(lat)]));
  assert.deepEqual(inside, [true, false, false, true]);
  assert.deepEqual(page.distortion.distortionRings(KINDS.lambert, "area", [1.01]), [[]]);
});

test("a tap finds a country, an enclave, and a state once zoomed in", () => {
  const at = geography.regionAt;
  const found = [
    at([-51, -24.5], 1),
    at([-51, -24.5], 4),
    at([28.3, -29.5], 4),
    at([-47.8, -15.8], 8),
    at([-25, 0], 1),
  ];
  assert.deepEqual(found, ["BR", "BR-PR", "LS", "BR-DF", undefined]);
});

test("land against sea has a contrast of 3 to 1, from the globe's lit side to its rim", () => {
  const { SHADED_LAND, SHADED_SEA } = page.palette;
  // WCAG 2's relative luminance.
  const luminance = (colour) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const part = Number.parseInt(colour.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
      return sum + weight * ((part + 0.055) / 1.055) ** 2.4;
    }, 0);
  for (const [at, land] of SHADED_LAND.entries())
    assert.ok(luminance(land) + 0.05 >= 3 * (luminance(SHADED_SEA[at]) + 0.05), land);
});

test("a name is left out where there is no room, and a shape's label moves to where there is", () => {
  const room = page.room.roomIn([200, 100], [{ left: 0, top: 0, right: 50, bottom: 50 }]);
  const box = (left, right) => ({ left, top: 10, right, bottom: 30 });
  assert.deepEqual([box(40, 90), box(60, 110), box(100, 150), box(180, 230)].map(room.claim), [
    false,
    true,
    false,
    false,
  ]);
  const places = [
    [80, 20],
    [500, 70],
  ];
  assert.deepEqual(room.claimBest(places, { width: 40, height: 20 }), [180, 70]);
});

for (const id of ["lambert", "orthographic", "stereographic"])
  test(`however ${id} is turned, land is land and sea is sea`, () => {
    const ashore = [
      [-55, -10],
      [20, 10],
      [90, 50],
      [134, -25],
      [-100, 45],
      [60, -80],
    ];
    const afloat = [
      [-25, -20],
      [-140, 0],
      [80, -25],
      [170, 25],
      [0, 88],
    ];
    for (let lon = -180; lon < 180; lon += 23)
      for (let lat = -89; lat < 90; lat += 22) {
        const view = viewOf(id, { centre: [lon, lat] });
        const land = view.rings(geography.roughLand);
        // By the rim, a continent is thinner than a pixel.
        for (const place of [...ashore, ...afloat].filter(
          (each) => page.planar.distance(view.place(each), view.origin) < 235,
        ))
          assert.equal(holds(land, view.place(place)), ashore.includes(place), `${place} from ${lon}, ${lat}`);
      }
  });
