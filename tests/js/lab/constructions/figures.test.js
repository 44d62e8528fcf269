import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { openPage } from "../../support/page.js";

const NAMES = ["chord", "cylinder", "ellipse", "strips"];
const modules = [...NAMES, "globe", "strips-layout", "timeline", "latitude-text", "amounts"];
const page = await openPage(modules.map((name) => `lab/constructions/${name}`));
const { stripsOf } = (await openPage(["geo/constructions/strips"])).strips;

const world = JSON.parse(readFileSync(new URL("../../../../static/data/world.json", import.meta.url)));
const land = page.globe.flatLand(world.rough);
const PHONE = { width: 340, height: 360, em: 15 };
const ring = (text) => text.split(",").map((point) => point.trim().split(" ").map(Number));
const parcel = (...rings) => stripsOf([rings.map((text) => ring(text).map(([lon, lat]) => ({ lon, lat })))]);
const PARCELS = {
  south: parcel("-53 -24, -52.99 -24, -52.99 -24.005, -53 -24.005"),
  north: parcel("10 60, 10.001 60, 10.001 60.01"),
  equator: parcel("-51 -0.01, -50.98 0.02, -50.97 -0.02"),
  antimeridian: parcel("179.9 -17, -179.9 -17, -179.9 -17.2, 179.9 -17.2", "-179.95 -17.1, 179.95 -17.1, 180 -17.15"),
  pole: parcel("0 -89.9, 120 -89.9, -120 -89.9"),
};

const subject = (state, more) => ({
  state: { lat: -24, t: 0, axis: 6378137, rf: 298.257223563, ...state },
  hidden: false,
  land,
  parcel: PARCELS.south,
  ...more,
});
const draw = (name, state, more) => page[name][name].draw(PHONE, subject(state, more));
const texts = (marks) => marks.flatMap((mark) => (typeof mark === "string" ? mark : texts(mark.children)));

test("no figure tells an area or an equality while a lesson's answer is hidden", () => {
  const TELLING = /m²|area|equivalent|equal(?!ly thick)/i;
  for (const name of NAMES) {
    const said = (hidden) =>
      [0, 0.2, 0.4, 0.6, 0.9, 1].flatMap((t) => {
        const { marks, caption } = draw(name, { t }, { hidden });
        return [page[name][name].title, caption, ...texts(marks)];
      });
    assert.doesNotMatch(said(true).join("\n"), TELLING);
    assert.match(said(false).join("\n"), TELLING);
  }
});

test("P stays in the figure, and is dragged to the latitude at which it is drawn", () => {
  for (const name of ["chord", "cylinder", "ellipse"])
    for (const lat of [-90, -24, 0, 60, 90])
      for (const [t, rf] of [0, 2, 298].map((each, at) => [at / 2, each])) {
        const { marks, handle } = draw(name, { lat, t, rf });
        const [x, y] = handle.at;
        assert.doesNotMatch(JSON.stringify(marks), /NaN|Infinity|null/);
        assert.ok(x > 0 && x < PHONE.width && y > 0 && y < PHONE.height, `${name} ${lat} ${t}`);
        assert.ok(Math.abs(handle.latitudeAt(handle.at) - lat) < 1e-9);
      }
});

test("every parcel is drawn whole, with the equator on its proper side", () => {
  for (const [name, each] of Object.entries(PARCELS)) {
    const { outline, equator } = page["strips-layout"].layOut(PHONE, each.strips);
    const points = outline.flat();
    assert.ok(
      points.every(([x, y]) => x > 0 && x < PHONE.width && y > 0 && y < PHONE.height),
      name,
    );
    const sides = new Set(points.map(([, y]) => (y < equator ? "north" : "south")));
    assert.deepEqual([...sides].sort(), { north: ["north"], equator: ["north", "south"] }[name] ?? ["south"]);
    for (const t of [0, 0.37, 1])
      assert.doesNotMatch(JSON.stringify(draw("strips", { t }, { parcel: each })), /NaN|Infinity/);
  }
});

test("a parcel across 180° is as wide as it is on the ground", () => {
  const [[west], [east]] = page["strips-layout"]
    .layOut(PHONE, PARCELS.antimeridian.strips)
    .outline.slice(0, 2)
    .map(([start]) => start);
  const { bar } = page["strips-layout"].layOut(PHONE, PARCELS.antimeridian.strips);
  // 0.2° along the parallel of 17.1° is 21,286 m. The figure is a sketch, and narrows meridians as a sphere does.
  assert.ok(Math.abs(((east - west) * bar.metres) / bar.pixels / 21_286 - 1) < 0.01);
});

test("the break in scale says how much it leaves out, and there is none at the equator", () => {
  // The meridian from the equator to 24° is 2,655.2 km, and about half a kilometre of it is drawn.
  assert.ok(texts(draw("strips", {}).marks).includes("2,655 km of each strip left out here"));
  assert.doesNotMatch(texts(draw("strips", {}, { parcel: PARCELS.equator }).marks).join(), /left out/);
});

test("stepping lands on whole steps, also from a link's rounded t", () => {
  const { stepped } = page.timeline;
  assert.deepEqual(
    [stepped(0.333, 3, 1), stepped(0.667, 3, -1), stepped(0.5, 3, 1), stepped(0.5, 3, -1)],
    [2 / 3, 1 / 3, 2 / 3, 1 / 3],
  );
  assert.deepEqual([stepped(1, 3, 1), stepped(0, 3, -1)], [1, 0]);
});

test("a latitude is read with either decimal mark or its hemisphere, and anything else is refused", () => {
  const read = (text) => page["latitude-text"].readLatitude(text).value;
  assert.deepEqual(["−24,150", "24.150° s", " 60N", "+,5", "-90"].map(read), [-24.15, -24.15, 60, 0.5, -90]);
  for (const text of ["", "91", "-5 N", "1,2,3", "north", "-"]) assert.equal(read(text), undefined, text);
});

test("seconds that round to sixty are carried", () => {
  assert.deepEqual([-23.999999, 0.128, -1e-9].map(page.amounts.sexagesimal), [
    "−24°00′00.0″",
    "0°07′40.8″",
    "0°00′00.0″",
  ]);
});

test("a parcel of many corners is drawn with few, and its sum still counts them all", () => {
  const corners = Array.from({ length: 6000 }, (_, at) => (at * Math.PI) / 3000);
  const round = stripsOf([[corners.map((angle) => ({ lon: Math.cos(angle) / 100, lat: 1 + Math.sin(angle) / 100 }))]]);
  assert.ok(page["strips-layout"].layOut(PHONE, round.strips).outline.length < 600);
  // An ellipse with half-axes of 0.01° at 1° north: 1,113.026 m by 1,105.746 m.
  const area = texts(draw("strips", { t: 1 }, { parcel: round }).marks).find((text) => text.startsWith("Area"));
  assert.ok(Math.abs(Number(area.replace(/[^\d.]/g, "")) - Math.PI * 1113.026 * 1105.746) < 5, area);
});
