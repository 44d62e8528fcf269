/** A map under the keyboard. */
import { shapesOnMap } from "../shapes.js";
import { change, current } from "../state.js";
import { choose, moverOf, steer, tap, zoomBy } from "./actions.js";
import { centredOn, framed, middlePixel } from "./steering.js";

/** @import { Point } from "../query.js" */
/** @import { Grip } from "./grips.js" */
/** @import { WorldMap } from "./map.js" */
/** @import { View } from "./view.js" */

/** Degrees for a key, and for a key with Shift. A move is smaller on a zoomed map. */
const [STEP, FINE_STEP] = [5, 1];
const SLIDE_PX_A_DEGREE = 8;
/** @type {Record<string, [east: number, north: number] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
/** @type {Record<string, number | undefined>} */
const ZOOMS = { "+": 2, "=": 2, "-": 0.5, 0: 0 };

/**
 * @param {View} view
 * @param {Grip | undefined} grip
 * @param {number[]} degrees East and north.
 * @returns {boolean} Whether there was anything to move.
 */
function nudge(view, grip, [east, north]) {
  const state = current();
  /** @type {(point: Point) => Point} */
  const moved = ([lon, lat]) => [lon + east / view.zoom, Math.max(-89.9, Math.min(89.9, lat + north / view.zoom))];
  const shape = grip && shapesOnMap(state).find(({ key }) => key === grip.key);
  const [x, y] = middlePixel(view);
  if (grip?.kind === "point") change({ [grip.key]: moved(state[grip.key]) });
  else if (shape && grip.kind === "turn") moverOf(shape)({ at: shape.at, turn: shape.turn + east + north });
  else if (shape) moverOf(shape)({ at: moved(shape.shape.centre), turn: shape.turn });
  else if (view.kind.centre === "turned") change(centredOn(view, moved(view.centre)));
  else if (view.zoom > 1) steer(framed(view, [x + east * SLIDE_PX_A_DEGREE, y - north * SLIDE_PX_A_DEGREE], [x, y]));
  else return false;
  return true;
}

/** @param {WorldMap} map */
export function setUpKeyboard(map) {
  map.box.addEventListener("keydown", (event) => {
    const shown = map.shown();
    if (!shown || event.ctrlKey || event.metaKey || event.altKey) return;
    const [arrow, times] = [ARROWS[event.key], ZOOMS[event.key]];
    const step = event.shiftKey ? FINE_STEP : STEP;
    if (times !== undefined) zoomBy(shown.view, times);
    else if (event.key === "Enter" && event.target === map.box)
      tap(shown, middlePixel(shown.view), undefined, event.shiftKey);
    else if (
      !arrow ||
      !nudge(
        shown.view,
        map.grips.of(event.target),
        arrow.map((way) => way * step),
      )
    )
      return;
    event.preventDefault();
  });
  // Enter or Space on a shape's name gives it the turning handle.
  map.box.addEventListener("click", ({ target, detail }) => {
    const grip = map.grips.of(target);
    if (!detail && grip?.kind === "shape") choose(grip.key);
  });
}
