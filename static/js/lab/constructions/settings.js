/** What the user sets: the point's latitude, the ellipsoid, and the parcel. */
import { make } from "../../web/dom.js";
import { formatLikePython } from "../../web/language.js";
import { change, DEFAULTS } from "../state.js";
import { ownEllipsoid, readAxis, readFlattening } from "../stations/ellipsoid-text.js";
import { t } from "../words.js";
import { degrees } from "./amounts.js";
import { slider, typedField } from "./fields.js";
import { readLatitude } from "./latitude-text.js";

/** @import { State } from "../query.js" */

export function latitudeSetting() {
  const name = t("Latitude of P");
  const range = slider(name, { min: -90, max: 90, step: 1 }, (lat) => change({ lat }));
  const field = typedField("build-latitude", readLatitude, (lat) => change({ lat }));
  const label = make("label", { htmlFor: field.input.id }, `${name} (°)`);
  return {
    element: make("div", { className: "build-setting" }, label, field.input, range.input, field.error),
    /** @param {State} state */
    update({ lat }) {
      range.show(lat, degrees(lat));
      field.show(formatLikePython(lat, ".10g"));
    },
  };
}

export function ellipsoidSetting() {
  const name = t("Flattening");
  const range = slider(name, { min: 0, max: 0.5, step: 0.005 }, (f) => change({ rf: f && 1 / f }));
  range.input.id = "build-flatten";
  const reading = make("span", {});
  const axis = typedField("build-axis", readAxis, (value) => change({ axis: value }));
  const flattening = typedField("build-flattening", readFlattening, (rf) => change({ rf }));

  function backToEarth() {
    change({ axis: DEFAULTS.axis, rf: DEFAULTS.rf });
    axis.restore();
    flattening.restore();
  }

  const own = make(
    "details",
    {},
    make("summary", {}, t("Type your own a and f")),
    make("label", {}, t("Equatorial radius a, in metres"), axis.input),
    axis.error,
    make("label", {}, t("Flattening, as f or as 1/f"), flattening.input),
    flattening.error,
  );
  const back = make("button", { type: "button", onclick: backToEarth }, t("Back to WGS84"));
  const label = make("label", { htmlFor: range.input.id }, name, " ", reading);
  return {
    element: make("div", { className: "build-setting" }, label, back, range.input, own),
    /** @param {State} state */
    update(state) {
      const [{ a, f }, { rf }] = [ownEllipsoid(state), state];
      reading.textContent = formatLikePython(f, ".3g");
      range.show(f, reading.textContent);
      axis.show(formatLikePython(a, ".12g"));
      flattening.show(rf ? `1/${formatLikePython(rf, ".12g")}` : "0");
    },
  };
}
