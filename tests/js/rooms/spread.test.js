import assert from "node:assert/strict";
import { test } from "node:test";
import { openPage } from "../support/page.js";

const paths = ["rooms/board/spread", "rooms/board/sentences", "rooms/board/dot-plot"];
const { spread, sentences, "dot-plot": plot } = await openPage(paths);
const { spreadOf } = spread;
// A degree along the equator of WGS84.
const DEGREE_M = 111_319.49;

/** A pitch of 105 by 68 m on the equator, so many metres east of a meridian. Its area is as given. */
function pitch(id, area_m2, { east = 0, meridian = -50, size = 1, margin_m2 = 500 } = {}) {
  const ring = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([x, y]) => {
    const lon = meridian + (east + x * size * 34) / DEGREE_M;
    return { lon: lon > 180 ? lon - 360 : lon, lat: (y * size * 52.5) / DEGREE_M };
  });
  return { id, name: id, area_m2, margin_m2, parts: [[ring]] };
}

const AREAS = [6900, 7000, 7100, 7200, 7800];
const usual = (options) => AREAS.map((area, index) => pitch(`p${index}`, area, { east: index - 2, ...options }));
const ids = (drawings) => drawings.map(({ id }) => id);

test("the mean and the sample's deviation are those of a textbook", () => {
  const { figures, odd } = spreadOf(usual());
  assert.equal(odd.size, 0);
  // The squares are 90,000, 40,000, 10,000, 0 and 360,000.
  assert.deepEqual(figures, {
    mean: 7200,
    deviation: Math.sqrt(500_000 / 4),
    least: 6900,
    most: 7800,
    margin: 500,
    withMargin: 5,
    within: 4,
  });
});

test("a drawing far away is left out with its distance, even if it came first", () => {
  const { together, odd, figures } = spreadOf([pitch("far", 7100, { east: 12_000 }), ...usual()]);
  assert.deepEqual(ids(together), ids(usual()));
  assert.equal(figures.mean, 7200);
  assert.ok(Math.abs(odd.get("far").metres - 12_000) < 0.01);
  assert.equal(sentences.oddityText(odd.get("far")), "12\u00a0km from the others");
});

test("the pitch next door is another place", () => {
  assert.deepEqual([...spreadOf([...usual(), pitch("next", 7100, { east: 75 })]).odd.keys()], ["next"]);
});

test("an area that is wildly too large or too small is left out", () => {
  const wild = [pitch("huge", 7100 * 400, { size: 20 }), pitch("half", 3550)];
  const { odd, figures } = spreadOf([...wild, ...usual()]);
  assert.equal(figures.mean, 7200);
  assert.equal(sentences.oddityText(odd.get("huge")), "400 times the usual area");
  assert.equal(sentences.oddityText(odd.get("half")), "only 50% of the usual area");
});

test("a class that disagrees widely keeps all its drawings, and so does one with a single careless drawing", () => {
  for (const areas of [
    [4000, 5500, 7000, 8500, 10_000],
    [7000, 7000, 7000, 7000, 8400],
  ])
    assert.equal(spreadOf(areas.map((area, index) => pitch(`p${index}`, area))).odd.size, 0);
});

test("drawings of different places have no mean", () => {
  const apart = spreadOf([pitch("home", 300), pitch("farm", 90_000, { east: 5000 })]);
  assert.equal(apart.figures, null);
  assert.deepEqual(ids(apart.together), ["home"]);
  assert.match(sentences.spreadSentences(apart, sentences.scaleFor(300))[0], /different places/);
});

test("a pitch across the 180th meridian is one place", () => {
  assert.equal(spreadOf(usual({ meridian: 180 })).together.length, 5);
});

test("one drawing has no spread, and none has no figures", () => {
  assert.equal(spreadOf([pitch("one", 7000)]).figures.deviation, null);
  assert.equal(spreadOf([]).figures, null);
});

test("the sentences give the range, the deviation and how many margins hold the mean", () => {
  const said = (drawings) => sentences.spreadSentences(spreadOf(drawings), sentences.scaleFor(7200)).join(" ");
  assert.match(
    said(usual()),
    /from 6,900\sm² to 7,800\sm².* 354\sm² \(4\.9%\) from the mean.*±\s707\sm².*±\s500\sm².* 4 of 5/,
  );
  assert.doesNotMatch(said(usual({ margin_m2: null })), /margin/);
});

test("an area has four digits or more, in a metric unit", () => {
  const written = [12.345, 7140.4, 161_094.58, 8.5e12].map((m2) => sentences.areaText(m2).replace("\u00a0", " "));
  assert.deepEqual(written, ["12.35 m²", "7,140 m²", "16.11 ha", "8,500,000 km²"]);
});

test("dots that would touch are stacked, and the axis has round numbers", () => {
  assert.deepEqual(plot.stack([50, 0, 4, 8, 11], 10), [0, 0, 1, 2, 0]);
  assert.deepEqual(plot.ticksBetween(6420, 7830), [6500, 7000, 7500]);
});
