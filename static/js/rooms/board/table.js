/** The table of the drawings' areas, from the smallest to the largest. */

import { make, setAria } from "../../web/dom.js";
import { keyedRows, showText } from "../widgets.js";
import { t } from "../words.js";
import { areaText, marginText, oddityText, percentText, scaleFor } from "./sentences.js";

/** @import { Scale } from "./sentences.js" */
/** @import { Drawing, Spread } from "./spread.js" */
/** @typedef {{drawing: Drawing, spread: Spread, scale: Scale, chosen: string}} Line */

/** @param {Line} line */
function differenceOf({ drawing, spread: { odd, figures } }) {
  const oddity = odd.get(drawing.id);
  if (oddity) return oddityText(oddity);
  return figures ? percentText(drawing.area_m2 / figures.mean - 1, "+") : "–";
}

/**
 * @param {HTMLElement} body
 * @param {(id: string) => unknown} choose
 * @param {(drawing: Drawing) => unknown} remove
 * @returns {(drawings: Drawing[], spread: Spread, scale: Scale, chosen: string) => void}
 */
export function areaTable(body, choose, remove) {
  function makeRow() {
    const name = make("button", { type: "button", className: "quiet", dir: "auto" });
    const cross = make("button", { type: "button", className: "quiet danger" }, "✕");
    const [area, margin, difference] = [make("td"), make("td"), make("td")];
    const row = make("tr", {}, make("th", { scope: "row" }, name), area, margin, difference, make("td", {}, cross));
    /** @param {Line} line */
    function fill(line) {
      const { drawing, spread, chosen } = line;
      const scale = spread.figures && !spread.odd.has(drawing.id) ? line.scale : scaleFor(drawing.area_m2);
      showText(name, drawing.name);
      showText(area, areaText(drawing.area_m2, scale));
      showText(margin, drawing.margin_m2 ? marginText(drawing.margin_m2, scale) : "–");
      showText(difference, differenceOf(line));
      setAria(name, { pressed: drawing.id === chosen });
      setAria(cross, { label: t("Remove the drawing by {name}", { name: drawing.name }) });
      name.onclick = () => choose(drawing.id);
      cross.onclick = () => remove(drawing);
      row.classList.toggle("odd", spread.odd.has(drawing.id));
      row.classList.toggle("chosen", drawing.id === chosen);
    }
    return { row, fill };
  }
  const showRows = keyedRows(body, (/** @type {Line} */ { drawing }) => drawing.id, makeRow);
  return (drawings, spread, scale, chosen) =>
    showRows(
      [...drawings].sort((a, b) => a.area_m2 - b.area_m2).map((drawing) => ({ drawing, spread, scale, chosen })),
    );
}
