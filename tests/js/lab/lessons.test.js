// The expected numbers are from PROJ and GeographicLib, on the same outlines.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { openPage } from "../support/page.js";

const kind = (id, keeps, more) => ({ id, title: id, keeps, centre: [0, 0], radius: null, box: [180, 90], ...more });
const CONFIG = {
  projections: [
    kind("mercator", "shapes", { box: [180, 85] }),
    kind("cylindrical", "areas"),
    kind("lambert", "areas", { centre: "turned", radius: 180 }),
    kind("orthographic", "neither", { centre: "turned", radius: 90 }),
    kind("globe", "all", { centre: "turned", radius: 90 }),
  ],
  scales: { 100000: [1800, 1800] },
};
const MODULES = ["table", "guesses", "stages", "verdict", "workings"].map((name) => `lab/lessons/${name}`);
/** 50.8 m by 33.2 m: 1,688.55 m², and 1,688.80 m² on UTM's grid. */
const YARD = "d~-52930000~-24150000~500~0~0~300~-500~0";

/** That yard, stretched to the east. */
function yardTimes(times) {
  const [west, south, east, north] = [-52.93, -24.15, -52.93 + 0.0005 * times, -24.1497];
  return {
    type: "Polygon",
    coordinates: [
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
        [west, south],
      ],
    ],
  };
}

async function openLab(search = "", language = "en") {
  Object.assign(globalThis, {
    window: {},
    location: new URL(`http://localhost/lab${search}`),
    history: { replaceState() {} },
    requestAnimationFrame: () => 1,
    MutationObserver: class {
      observe() {}
    },
    fetch: async (url) => new Response(await readFile(url)),
  });
  const page = await openPage(["lab/state", "lab/shapes", ...MODULES], language, CONFIG);
  await page.shapes.loadWorld();
  const { current } = page.state;
  const working = () => page.workings.WORKINGS[current().lesson];
  const plain = (lines) => lines.join("\n").replaceAll("\u00a0", " ");
  return {
    ...page.state,
    ...page.stages,
    ...page.guesses,
    ...page.table,
    answer: () => plain(working().answer(current())),
    readings: () => plain(working().readings(current())),
    rows: () =>
      plain(
        working()
          .exercise(current())
          .rows.map((row) => row.join(" | ")),
      ),
    verdict: (guess) => page.verdict.verdictOn(page.table.lessonNumbered(current().lesson), current(), guess),
  };
}

const ANSWERS = [
  [1, "Brazil is larger", /3\.9 times.*8,509,000 km².*2,206,000 km².*16\.4 times.*1\.06/s],
  [2, "No flat map can", /by 3\.98\..*up to 73\.4°/s],
  [3, "No, the curve is shorter", /13,588 km.*16,024 km: 2,436 km more/s],
  [4, "Part of the way to each edge", /180 km.*takes 8\.0 m².*adds 19\.6 m²/s],
  [5, "Yes, as far as the clicks can tell", /161,095 m².*803 m² less.*161,898 m².*±1,900 m².*0\.86 m/s],
  [7, "They have the same", /51,010,000 km².*by 2,783 km.*by 1,276 km/s],
];
const MEDDLING = {
  ...{
    shape: "circle",
    beside: "AR",
    at: [100, 70],
    turn: 40,
    left: "orthographic",
    right: "globe",
    centre: [170, -80],
  },
  ...{ point: [10, 0], a: [0, 0], b: [0, 0], km: 300, sigma: 0.1, lat: 0, axis: 1000, rf: 3, figure: "strips" },
};

for (const [number, choice, numbers] of ANSWERS)
  test(`lesson ${number} has its true answer, whatever the class has changed`, async () => {
    const lab = await openLab();
    lab.startLesson(number);
    lab.goToStage("reveal");
    assert.match(lab.answer(), numbers);
    lab.change(MEDDLING);
    assert.match(lab.answer(), numbers);
    assert.equal(lab.verdict(null).answer, `Answer: ${choice}.`);
  });

test("the deed's reveal also judges the error that the class has chosen", async () => {
  const lab = await openLab("?lesson=5&sigma=0.5");
  assert.match(lab.answer(), /0\.5 m, the margin is ±470 m²\. The difference is more than the drawing can explain/);
});

test("the reveal tells a right guess from a wrong one, and from none", async () => {
  const lab = await openLab("?lesson=1");
  assert.deepEqual(
    [2, 0, null, 9].map((guess) => lab.verdict(guess).kind),
    ["right", "wrong", "none", "none"],
  );
  assert.match(lab.verdict(0).said, /Greenland is larger/);
});

test("the readings follow the class, and say when a map does not show the point", async () => {
  const lab = await openLab("?lesson=4&km=-300");
  assert.match(lab.readings(), /At 300 km.* \+14\.3 m²/);
  lab.open("lesson=5&sigma=0.5");
  assert.match(lab.readings(), /803 m².*±470 m²/s);
  lab.open("lesson=2&point=135,-60&right=orthographic");
  assert.match(lab.readings(), /60° S.*×3\.98.*orthographic: The point is off/s);
  lab.open("lesson=1&right=orthographic&centre=135,-60");
  assert.match(lab.readings(), /36,260,000 km²\n.*: –/);
  lab.open("lesson=7&lat=0");
  assert.match(lab.readings(), /of A .* 1,276 km wide.*of B .* 1,276 km wide/s);
  lab.open("lesson=3&a=0,0&b=90,0");
  assert.match(lab.readings(), /dashed line: 10,019 km\n.*solid line: 10,019 km/);
});

test("the answers' tables hold what the class reads off", async () => {
  const lab = await openLab("?lesson=4");
  assert.equal(lab.rows(), "0 | −8.0\n100 | −5.5\n200 | +1.9\n300 | +14.3");
  lab.open("lesson=5");
  assert.equal(lab.rows(), "2 m | ±1,900 m² | Yes\n1 m | ±940 m² | Yes\n0.5 m | ±470 m² | No");
});

test("an old link hides its second map until the guess", async () => {
  const lab = await openLab("?lesson=3&view=routes&right=globe&centre=35,-60&tissot=0");
  lab.holdLesson();
  assert.equal(lab.current().only, "left");
  lab.goToStage("try");
  lab.holdLesson();
  assert.deepEqual([lab.current().only, lab.current().right], ["", "globe"]);
});

test("a link with only a lesson's number and stage opens that lesson there", async () => {
  const lab = await openLab("?lesson=3&stage=reveal");
  lab.holdLesson();
  const { view, stage, only, right } = lab.current();
  assert.deepEqual([view, stage, only, right], ["routes", "reveal", "", "globe"]);
});

test("starting a lesson forgets the guess and what was moved, and keeps the size of type", async () => {
  const lab = await openLab("?lesson=1&stage=reveal&at=0,0&left=globe&zoom=4&big=1");
  const heard = [];
  lab.onGuess((...guess) => heard.push(guess));
  lab.setGuess(1, 0);
  lab.startLesson(1);
  assert.deepEqual([heard, lab.guessOf(1)], [[[1, 0]], null]);
  assert.equal(lab.query(), "lesson=1&big=1&only=left&tissot=0");
});

test("the yard has no answer without the class's own outline", async () => {
  for (const shape of ["GL", "lot", "circle", "d~0~0~100~100~0~-100~-100~100"]) {
    const lab = await openLab(`?lesson=6&shape=${shape}`);
    assert.equal(lab.verdict(2), null, shape);
    assert.match(lab.answer(), /none yet/);
  }
});

test("the yard's reveal gives its area, its margin, and UTM's small part", async () => {
  const lab = await openLab(`?lesson=6&shape=${YARD}`);
  assert.match(lab.answer(), /1,689 m², give or take 240 m².*2\.1 times a futsal.*168 m fence.*only 0\.25 m²/s);
  assert.deepEqual(
    [1, 2, 3].map((guess) => lab.verdict(guess).kind),
    ["wrong", "right", "wrong"],
  );
});

test("a guess that the yard's margin reaches is not called wrong", async () => {
  const lab = await openLab(`?lesson=6&shape=${YARD}&sigma=10`);
  assert.deepEqual(
    [0, 1, 2].map((guess) => lab.verdict(guess).kind),
    ["wrong", "close", "right"],
  );
});

test("the class's middle outline is the yard, however wild another is, and goes into the link", async () => {
  const lab = await openLab("?lesson=6&stage=try");
  lab.setHandedIn([100, 0.5, 1].map(yardTimes));
  lab.takeFromClass(lab.current());
  assert.equal(lab.current().shape, YARD);
  assert.match(lab.answer(), /has 1,689 m².*3 outlines run from 844 m² to 168,855 m²/s);
});

test("a reveal in Portuguese has Brazil's numbers", async () => {
  const lab = await openLab("?lesson=1", "pt-BR");
  assert.match(lab.answer(), /3,9 vezes.*8\.509\.000 km²/);
});
