/** Marks on the page, and in a file. */
import { makeSvg } from "../../web/dom.js";
import { saveFile } from "../../web/download.js";
import { label, mark, PAPER } from "./marks.js";

/** @import { Frame, Mark } from "./marks.js" */

const LOOK = { "stroke-linecap": "round", "stroke-linejoin": "round" };

/** @type {(each: Mark | string) => Node | string} */
const toNode = (each) =>
  typeof each === "string" ? each : makeSvg(each.tag, each.attributes, ...each.children.map(toNode));

/** An SVG that is drawn in the screen's own pixels, so its text is as large on a phone as the text around it. */
export function makePicture() {
  const element = makeSvg("svg", { role: "img", ...LOOK });
  return {
    element,
    /** @returns {Frame} */
    frame() {
      const { width, height } = element.getBoundingClientRect();
      return { width, height, em: Number.parseFloat(getComputedStyle(element).fontSize) };
    },
    /** @type {(frame: Frame, marks: Mark[], name: string) => void} */
    show({ width, height }, marks, name) {
      element.setAttribute("viewBox", `0 0 ${width} ${height}`);
      element.setAttribute("aria-label", name);
      element.replaceChildren(...marks.map(toNode));
    },
  };
}

/**
 * @param {Frame} frame
 * @param {Mark[]} marks
 * @param {string} caption It goes beneath them.
 * @param {string} name
 */
export function savePicture(frame, marks, caption, name) {
  const whole = { ...frame, height: frame.height + 2 * frame.em };
  const { width, height } = whole;
  const picture = mark(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": "system-ui, sans-serif", ...LOOK },
    mark("title", {}, caption),
    mark("rect", { width, height, fill: PAPER }),
    ...marks,
    label(whole, [width / 2, height - frame.em], caption, { size: 0.8 }),
  );
  const text = new XMLSerializer().serializeToString(/** @type {Node} */ (toNode(picture)));
  saveFile(new Blob([text], { type: "image/svg+xml" }), name);
}
