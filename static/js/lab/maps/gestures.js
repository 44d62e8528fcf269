/** A map under a mouse, a wheel, and one or two fingers. */
import { dragFrom, steer, tap } from "./actions.js";
import { bearing } from "./carrying.js";
import { distance, mix } from "./planar.js";
import { framed } from "./steering.js";

/** @import { Drag } from "./actions.js" */
/** @import { Grip } from "./grips.js" */
/** @import { WorldMap } from "./map.js" */
/** @import { XY } from "./planar.js" */
/** @import { View } from "./view.js" */

/** A press that moves less than this many pixels is a tap. */
const TAP_PX = { touch: 8, mouse: 4 };
/** Two fingers on a shape turn it or zoom the map, by which of these they pass first. */
const [TWIST_DEGREES, PINCH_TIMES] = [10, 1.15];
/** A map that covers more of the screen's height than this leaves no other place to scroll by. */
const MOST_OF_SCREEN = 0.85;
const DOUBLING_WHEEL_PX = 100;

/** @param {HTMLElement} box Whether a finger on it could scroll anything. */
function canScroll(box) {
  for (let parent = box.parentElement; parent; parent = parent.parentElement) {
    const { overflowY } = getComputedStyle(parent);
    const scrolls = parent === document.documentElement ? overflowY !== "hidden" : /auto|scroll/.test(overflowY);
    if (scrolls && parent.scrollHeight > parent.clientHeight + 1) return true;
  }
  return false;
}

/**
 * Whether a finger belongs to the map whichever way it goes. If not, going up or down scrolls the page, and only a
 * start sideways drags.
 * @param {HTMLElement} box
 * @param {View} view
 * @param {Drag | null} drag
 */
function claims(box, view, drag) {
  if (drag?.holds !== "map") return Boolean(drag);
  const roomToScroll = view.size[1] < MOST_OF_SCREEN * innerHeight;
  return ((view.zoom > 1 || Boolean(document.fullscreenElement)) && roomToScroll) || !canScroll(box);
}

/**
 * @param {View} view
 * @param {XY[]} start
 * @param {Drag | null} drag The first finger's.
 * @returns {(now: XY[]) => void}
 */
function twoFingers(view, [first, second], drag) {
  /** @type {"twist" | "pinch" | ""} */
  let doing = drag?.holds === "shape" ? "" : "pinch";
  return ([a, b]) => {
    const times = distance(a, b) / (distance(first, second) || 1);
    const twist = ((bearing(a, b) - bearing(first, second) + 540) % 360) - 180;
    if (!doing && Math.abs(twist) > TWIST_DEGREES) doing = "twist";
    if (!doing && Math.max(times, 1 / times) > PINCH_TIMES) doing = "pinch";
    if (doing === "twist") drag?.move(a, twist);
    if (doing === "pinch") steer(framed(view, mix(first, second, 0.5), mix(a, b, 0.5), times));
  };
}

/** @param {WorldMap} map */
export function setUpGestures(map) {
  const { box } = map;
  /** @type {Map<number, XY>} */
  const pointers = new Map();
  /** @type {{start: XY, grip: Grip | undefined, drag: Drag | null, moved: boolean, claimed: boolean} | null} */
  let press = null;
  /** @type {((now: XY[]) => void) | null} */
  let pair = null;
  /** Read once for a gesture, since reading it after the page has changed costs a layout. */
  let frame = new DOMRect();

  /** @type {(event: MouseEvent) => XY} */
  const pixelOf = ({ clientX, clientY }) => [clientX - frame.left, clientY - frame.top];
  /** @param {Event} event */
  const onControls = ({ target }) => target instanceof Element && Boolean(target.closest(".map-zoom"));

  /** @param {PointerEvent} event */
  function down(event) {
    const shown = map.shown();
    if (event.isPrimary) pointers.clear();
    if (!shown || event.button !== 0 || onControls(event) || pointers.size > 1) return;
    frame = box.getBoundingClientRect();
    const start = pixelOf(event);
    pointers.set(event.pointerId, start);
    box.setPointerCapture(event.pointerId);
    if (pointers.size === 2) {
      pair = twoFingers(shown.view, [...pointers.values()], press?.drag ?? null);
      press = null;
      return;
    }
    const grip = map.grips.of(event.target);
    const byFinger = event.pointerType !== "mouse";
    const drag = dragFrom(shown, start, grip, byFinger);
    press = { start, grip, drag, moved: false, claimed: byFinger && claims(box, shown.view, drag) };
    pair = null;
  }

  /** @param {PointerEvent} event */
  function hover(event) {
    const shown = map.shown();
    frame = box.getBoundingClientRect();
    box.dataset.holds = (shown && dragFrom(shown, pixelOf(event), undefined, false)?.holds) ?? "";
  }

  /** @param {PointerEvent} event */
  function move(event) {
    const byMouse = event.pointerType === "mouse";
    if (!pointers.has(event.pointerId)) return byMouse && hover(event);
    const pixel = pixelOf(event);
    pointers.set(event.pointerId, pixel);
    if (pair && pointers.size === 2) pair([...pointers.values()]);
    if (!press) return;
    const [across, down] = pixel.map((value, axis) => Math.abs(value - (press?.start[axis] ?? 0)));
    if (!press.moved && Math.hypot(across, down) < TAP_PX[byMouse ? "mouse" : "touch"]) return;
    // The browser is about to scroll.
    if (!press.moved && !byMouse && !press.claimed && down > across) press.drag = null;
    press.moved = true;
    press.drag?.move(pixel);
  }

  /** @param {PointerEvent} event */
  function up(event) {
    if (!pointers.delete(event.pointerId)) return;
    const shown = map.shown();
    if (shown && press && !press.moved && event.type === "pointerup")
      tap(shown, press.start, press.grip, event.shiftKey);
    [press, pair] = [null, null];
  }

  /** @param {TouchEvent} event It comes just after the pointer's, and alone can keep the browser from scrolling. */
  function keepFromBrowser(event) {
    if ((press?.claimed || pair) && event.cancelable && !onControls(event)) event.preventDefault();
  }

  /** @param {WheelEvent} event A pinch on a touchpad comes as a wheel with Ctrl. */
  function wheel(event) {
    const view = map.shown()?.view;
    if (!view || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    frame = box.getBoundingClientRect();
    const pixels = Math.max(-50, Math.min(50, event.deltaY * (event.deltaMode ? 20 : 1)));
    steer(framed(view, pixelOf(event), pixelOf(event), 2 ** (-pixels / DOUBLING_WHEEL_PX)));
  }

  box.addEventListener("pointerdown", down);
  box.addEventListener("pointermove", move);
  box.addEventListener("pointerup", up);
  box.addEventListener("pointercancel", up);
  box.addEventListener("touchstart", keepFromBrowser, { passive: false });
  box.addEventListener("touchmove", keepFromBrowser, { passive: false });
  box.addEventListener("wheel", wheel, { passive: false });
}
