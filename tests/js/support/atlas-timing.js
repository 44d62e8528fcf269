/** Prints the processor time that the lab's numbers take in a frame: `node tests/js/support/atlas-timing.js`. */
import { readFileSync } from "node:fs";
import { areaOnMap } from "../../../static/js/geo/atlas/areas.js";
import { projectionFor } from "../../../static/js/geo/atlas/projections.js";
import { centreFor, Shape } from "../../../static/js/geo/atlas/shape.js";

const FRAMES = 200;
const world = JSON.parse(readFileSync(new URL("../../../static/data/world.json", import.meta.url)));
const kindOf = (id, more) => ({ id, keeps: "neither", centre: [0, 0], radius: null, box: [180, 90], ...more });
const MERCATOR = kindOf("mercator", { box: [180, 85] });
const LAMBERT = kindOf("lambert", { keeps: "areas", centre: "turned", radius: 180 });
const STEREOGRAPHIC = kindOf("stereographic", { centre: "turned", radius: 120 });
const ORTHOGRAPHIC = kindOf("orthographic", { centre: "turned", radius: 90 });
const UTM = kindOf("utm", { centre: "zone", box: [60, 90] });

function report(title, work, repeats = FRAMES) {
  if (repeats > 1) for (let frame = 0; frame < repeats; frame++) work(frame);
  const before = process.cpuUsage();
  for (let frame = 0; frame < repeats; frame++) work(frame);
  const { user, system } = process.cpuUsage(before);
  console.log(`${((user + system) / 1000 / repeats).toFixed(2).padStart(8)} ms  ${title}`);
}

const all = new Map(Object.entries(world.shapes).map(([id, { parts }]) => [id, Shape.fromPacked(parts)]));
const continents = [...all.keys()].filter((id) => world.shapes[id].kind === "continent");
const ten = [...continents, "RU", "CA", "BR", "GL"].slice(0, 10).map((id) => all.get(id));
const points = (shape) => shape.rings.flat().length;
const tap = (frame) => [...all.values()].filter((shape) => shape.contains(frame - 50, -10));

report("The first tap, which asks every region", tap, 1);
report("A later tap", tap, 20);
report("Making ten shapes ready", () => ten.map(points), 1);
const largest = ten.reduce((a, b) => (points(a) > points(b) ? a : b));
console.log(
  `The ten have ${ten.reduce((sum, each) => sum + points(each), 0)} points, and the largest ${points(largest)}.`,
);

for (const [name, shape] of [
  ["Greenland", all.get("GL")],
  ["the largest", largest],
]) {
  for (const kinds of [
    [MERCATOR, LAMBERT],
    [kindOf("robinson"), kindOf("polyconic")],
    [UTM, STEREOGRAPHIC],
  ]) {
    report(`Carrying ${name} among the ten, on ${kinds.map(({ id }) => id).join(" and ")}`, (frame) => {
      const { at, turn } = centreFor(shape, shape.centre, [-51 + frame / 100, frame / 100]);
      const shapes = [shape.at(at, turn), ...ten.filter((each) => each !== shape)];
      for (const kind of kinds) for (const each of shapes) [each.rings, areaOnMap(each, projectionFor(kind, [-51, 0]))];
    });
  }
}
for (const kinds of [
  [MERCATOR, LAMBERT],
  [ORTHOGRAPHIC, STEREOGRAPHIC],
]) {
  report(`Turning ${kinds.map(({ id }) => id).join(" and ")} under the ten`, (frame) => {
    for (const kind of kinds) for (const each of ten) areaOnMap(each, projectionFor(kind, [frame - 100, 50]));
  });
}
