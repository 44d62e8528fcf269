/** The parcel whose strips are drawn: the lab's shape if that is a parcel, and else Lot 1. */
import { stripsOf } from "../../geo/constructions/strips.js";
import { fromGeometry } from "../../geo/shape.js";
import { make } from "../../web/dom.js";
import { ownParcels } from "../chooser.js";
import { isRegion, shapeById, whyMissing } from "../shapes.js";
import { change } from "../state.js";
import { t } from "../words.js";

/** @import { Geometry } from "../../geo/shape.js" */
/** @import { State } from "../query.js" */

const EXAMPLE = "lot";
/** @type {WeakMap<Geometry, ReturnType<typeof stripsOf>>} */
const solved = new WeakMap();

/** @param {State} state */
const chosen = ({ shape }) => shapeById(isRegion(shape) || shape === "circle" ? EXAMPLE : shape);

/**
 * @param {State} state
 * @returns Undefined while the parcel loads.
 */
export function parcelOf(state) {
  const geometry = chosen(state)?.geometry;
  if (geometry && !solved.has(geometry)) solved.set(geometry, stripsOf(fromGeometry(geometry)));
  return geometry && solved.get(geometry);
}

/** @param {State} state */
export const parcelName = (state) => chosen(state)?.name ?? "";

export function parcelSetting() {
  const select = make("select", { onchange: () => change({ shape: select.value, at: null, turn: 0, t: 0 }) });
  const missing = make("p", { className: "note", role: "status", hidden: true });
  const hint = make("p", { className: "hint" }, t("Draw or save a parcel on the map, and it is offered here."));
  let listed = "";
  return {
    element: make("div", { className: "stack" }, make("label", {}, t("Which parcel"), select), missing, hint),
    /** @param {State} state */
    update(state) {
      const [parcel, offered] = [chosen(state), ownParcels(state.shape)];
      if (listed !== JSON.stringify(offered)) {
        listed = JSON.stringify(offered);
        select.replaceChildren(...offered.map(({ id, name }) => new Option(name, id)));
      }
      if (parcel && select.value !== parcel.id) select.value = parcel.id;
      const why = whyMissing(state.shape);
      const reason = why ? `${why} ${t("Lot 1 is shown in its place.")}` : "";
      if (missing.textContent !== reason) Object.assign(missing, { textContent: reason, hidden: !reason });
      hint.hidden = offered.length > 1;
    },
  };
}
