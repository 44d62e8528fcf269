/** Measures the drawing at each change, for all that shows the result, and says why when it has no area. */

import { measure } from "../../geo/measure.js";
import { Validator } from "../../geo/validity/validator.js";
import { set, state, watch } from "../../parcels/store.js";
import { byId, showMessage } from "../../web/dom.js";
import { t } from "../../web/language.js";
import { noticeOf, overlapWarning } from "./faults.js";

const validator = new Validator();

/** @param {import("../../geo/measure.js").Outcome} outcome */
function whatIsNotCounted({ measured, leftOut }) {
  if (leftOut && measured) return t("The outline being drawn is not counted yet. Keep marking its corners.");
  if (leftOut) return t("Keep marking the corners. The area appears when the dashed line can close the outline.");
  const hasStub = state.parcel.parts.flat().some((ring) => ring.length > 0 && ring.length < 3);
  return measured && hasStub ? t("A part or left-out area with fewer than three corners is not counted yet.") : "";
}

function refresh() {
  const { parcel, open, dragged } = state;
  const outcome = measure(parcel.parts, { open, dragging: Boolean(dragged), validator });
  const fault = outcome.fault && noticeOf(outcome.fault);
  const begun = parcel.parts.some(([outer]) => outer.length > 2);
  byId("welcome").hidden = begun;
  byId("introduction").hidden = begun;
  byId("details").hidden = !begun;
  showMessage("fault", fault?.message ?? "");
  showMessage("unfinished", whatIsNotCounted(outcome));
  showMessage("boundary-note", outcome.overlap_m2 ? overlapWarning(outcome.overlap_m2) : "");
  set({ measured: outcome.measured, fault });
}

export function showResults() {
  watch(({ parcel, open, dragged }) => [parcel.parts, open, Boolean(dragged)], refresh);
}
