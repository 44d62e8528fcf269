/** The buttons that lie over what can be dragged. They take the focus, and name the thing to a screen reader. */
import { make, makeSvg } from "../../web/dom.js";

/** @import { ShapeOnMap } from "../shapes.js" */
/** @import { PointName } from "./marks.js" */
/** @import { XY } from "./planar.js" */
/**
 * @typedef {({kind: "shape" | "turn", key: ShapeOnMap["key"]} | {kind: "point", key: PointName}) &
 *   {title: string, middle: XY | null, width: number, height: number, colour?: string}} Grip
 *   `middle` is null while the thing is out of sight.
 */

/** @param {string} outline */
export const icon = (outline) =>
  makeSvg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, makeSvg("path", { d: outline }));

/** @type {(grip: Grip) => string} The one turning handle serves whichever shape is chosen. */
const nameOf = ({ kind, key }) => (kind === "turn" ? kind : String(key));

/** @param {Grip} grip */
function buttonFor(grip) {
  const button = make("button", { type: "button", className: `map-grip for-${grip.kind}` });
  button.dataset.grip = nameOf(grip);
  if (grip.kind === "turn") button.append(icon("M19 12a7 7 0 1 1-2.3-5.2M18 3v5h-5"));
  return button;
}

export function makeGrips() {
  const element = make("div", { className: "map-grips" });
  /** @type {Map<string, {grip: Grip, button: HTMLButtonElement}>} */
  const shown = new Map();

  /** @param {Grip} grip */
  function place(grip) {
    const last = shown.get(nameOf(grip));
    const button = last?.button ?? element.appendChild(buttonFor(grip));
    shown.set(nameOf(grip), { grip, button });
    const { middle, width, height, title, colour = "" } = grip;
    if (last?.grip.title !== title) {
      button.setAttribute("aria-label", title);
      button.title = title;
    }
    // One that the arrow keys took out of sight keeps the focus, so that they can bring it back.
    const hidden = !middle && document.activeElement !== button;
    if (button.hidden !== hidden) button.hidden = hidden;
    Object.assign(button.style, { width: `${width}px`, height: `${height}px`, color: colour });
    if (middle)
      button.style.transform = `translate(${Math.round(middle[0] - width / 2)}px, ${Math.round(middle[1] - height / 2)}px)`;
  }

  return {
    element,
    /** @param {Grip[]} grips */
    show(grips) {
      grips.forEach(place);
      for (const [name, { grip: gone, button }] of shown) {
        if (grips.some((grip) => nameOf(grip) === name)) continue;
        // A shape's key changes when it becomes one of the further shapes.
        const heir = [...shown.values()].find(({ grip }) => grip !== gone && grip.title === gone.title)?.button;
        if (document.activeElement === button) (heir ?? element.parentElement)?.focus({ preventScroll: true });
        button.remove();
        shown.delete(name);
      }
    },
    /** @param {EventTarget | null} target */
    of: (target) => [...shown.values()].find(({ button }) => target instanceof Node && button.contains(target))?.grip,
  };
}
