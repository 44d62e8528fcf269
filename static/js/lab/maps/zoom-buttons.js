/** The buttons in a map's corner. */
import { make, setAria } from "../../web/dom.js";
import { t } from "../words.js";
import { icon } from "./grips.js";
import { MOST_ZOOM } from "./steering.js";

/** @import { Box, XY } from "./planar.js" */

/** As in the style sheet. */
const BUTTON_PX = 36;
const GLOBE = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18";

/** @param {(times: number) => void} zoomBy */
export function makeZoomButtons(zoomBy) {
  /** @type {(title: string, outline: string, times: number) => HTMLButtonElement} */
  const button = (title, outline, times) =>
    make("button", { type: "button", title, "aria-label": title, onclick: () => zoomBy(times) }, icon(outline));
  const whole = button(t("Show the whole world"), GLOBE, 0);
  const out = button(t("Zoom out"), "M5 12h14", 0.5);
  const into = button(t("Zoom in"), "M5 12h14M12 5v14", 2);
  let shownZoom = 0;
  return {
    element: make("div", { className: "map-zoom" }, whole, out, into),
    /**
     * @param {number} zoom
     * @param {XY} size
     * @returns {Box} The room that they take.
     */
    show(zoom, [width, height]) {
      if (zoom !== shownZoom) {
        if (zoom === 1 && [whole, out].some((each) => each === document.activeElement)) into.focus();
        whole.hidden = out.hidden = zoom === 1;
        setAria(into, { disabled: zoom >= MOST_ZOOM });
      }
      shownZoom = zoom;
      const count = zoom === 1 ? 1 : 3;
      return { left: width - count * (BUTTON_PX + 4) - 2, top: height - BUTTON_PX - 6, right: width, bottom: height };
    },
  };
}
