/** The grip on the point P. Only a finger on it drags: anywhere else in the figure, a finger scrolls the page. */
import { make, setAria } from "../../web/dom.js";
import { change, current } from "../state.js";
import { t } from "../words.js";
import { degrees } from "./amounts.js";
import { clamp } from "./marks.js";

/** @import { Drawing } from "./figure.js" */
/** @import { Point } from "./marks.js" */

/** @type {Record<string, number>} */
const KEYS = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -180,
  End: 180,
};

/** @param {Element} picture */
export function makeHandle(picture) {
  const element = make("div", { className: "build-handle", role: "slider", tabIndex: 0, "aria-label": t("Point P") });
  setAria(element, { valuemin: -90, valuemax: 90, orientation: "vertical" });
  /** @type {Drawing["handle"]} */
  let handle;
  /** @type {Point} From the finger to P, so that P does not jump when it is grabbed. */
  let offset = [0, 0];

  /** @type {(event: PointerEvent) => Point} */
  function inPicture({ clientX, clientY }) {
    const { left, top } = picture.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  element.addEventListener("pointerdown", (event) => {
    if (!handle || event.button) return;
    const [x, y] = inPicture(event);
    offset = [handle.at[0] - x, handle.at[1] - y];
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", (event) => {
    if (!handle || !element.hasPointerCapture(event.pointerId)) return;
    const [x, y] = inPicture(event);
    change({ lat: Math.round(2 * handle.latitudeAt([x + offset[0], y + offset[1]])) / 2 });
  });
  element.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(KEYS, event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    change({ lat: clamp(Math.round(current().lat) + KEYS[event.key], -90, 90) });
  });

  return {
    element,
    /** @type {(drawn: Drawing["handle"], lat: number) => void} */
    update(drawn, lat) {
      handle = drawn;
      element.hidden = !drawn;
      if (drawn) Object.assign(element.style, { left: `${drawn.at[0]}px`, top: `${drawn.at[1]}px` });
      setAria(element, { valuenow: lat, valuetext: degrees(lat) });
    },
  };
}
