import assert from "node:assert/strict";
import { test } from "node:test";
import { openPage } from "../support/page.js";

const MODULES = ["lab/stations/ellipsoid-text", "lab/parcels"];
const [english, portuguese] = [await openPage(MODULES, "en", {}), await openPage(MODULES, "pt-BR", {})];

for (const [language, page] of Object.entries({ english, portuguese })) {
  const { readAxis, readFlattening } = page["ellipsoid-text"];

  test(`a flattening means the same however it is written, in ${language}`, () => {
    for (const text of ["1/298.257", "1/298,257", " 1 : 298,257 ", "298.257", "298,257"])
      assert.deepEqual(readFlattening(text), { value: 298.257 }, text);
    for (const text of ["0,004", "0.004", ",004", "4e-3"]) assert.deepEqual(readFlattening(text), { value: 250 }, text);
    assert.deepEqual(readFlattening("0"), { value: 0 });
  });

  test(`a radius takes either mark, and kilometres, in ${language}`, () => {
    for (const text of ["6378160", "6.378.160", "6,378,160", "6 378 160 m", "6378160,0", "6378,16 km", "6378.16km"])
      assert.deepEqual(readAxis(text), { value: 6378160 }, text);
  });
}

test("a slip is told apart from a value out of range", () => {
  const { readAxis, readFlattening } = english["ellipsoid-text"];
  for (const text of ["", "km", "big", "6.3.7"]) assert.match(readAxis(text).error, /number of metres/, text);
  for (const text of ["0", "-5", "2000000 km"]) assert.match(readAxis(text).error, /from 1 m to/, text);
  for (const text of ["", "1/", "flat", "2/3"]) assert.match(readFlattening(text).error, /such as/, text);
  for (const text of ["1", "0.6", "1/0", "1/1.5", "-0.003"]) assert.match(readFlattening(text).error, /to 1\/2/, text);
  assert.match(readFlattening("1e-12").error, /Type 0/);
});

test("a drawing in a link is read only if it is a valid boundary", () => {
  const { drawingFrom } = english.parcels;
  assert.deepEqual(drawingFrom("d~-53000000~-24000000~4000~0~0~4000").coordinates, [
    [
      [-53, -24],
      [-52.996, -24],
      [-52.996, -23.996],
      [-53, -24],
    ],
  ]);
  const [cutShort, crossed, pastThePole] = ["d~1~2~4000~0~0", "d~0~0~900~900~0~-900~-900~900", "d~0~95000000~9~0~0~9"];
  for (const id of [cutShort, crossed, pastThePole, "d~", "d~a~b~c~d~e~f"]) assert.equal(drawingFrom(id), null, id);
});
