/** A tab's answer, which the server words while the tab is open. */

import { EMPTY } from "../../geo/shape.js";
import { bodyOf } from "../../parcels/record.js";
import { state, watch } from "../../parcels/store.js";
import { all, byId, make, setAria } from "../../web/dom.js";
import { fetchJson, isHeldUp, oneAtATime, refusalOf, retryDelay } from "../../web/http.js";
import { onPreferences, preferences } from "../../web/preferences.js";

/**
 * Keep a tab's answer in step with the drawing.
 * @param {string} name
 * @param {() => object} [choices] What the tab's own controls add to the request.
 * @param {(slot: HTMLElement, html: string) => unknown} [put] Replaces the last answer.
 * @returns {() => void} Call this when those change.
 */
export function keepTabUpdated(name, choices = () => ({}), put = (slot, html) => (slot.innerHTML = html)) {
  const [slot] = all("[data-answer]", byId(`panel-${name}`));
  let [revision, shown, retry] = [0, -1, 0];
  const answer = oneAtATime(async () => {
    const asked = revision;
    if (state.tab !== name || state.dragged || shown === asked) return;
    const body = {
      ...bodyOf({ ...state.parcel, parts: state.measured?.parts ?? EMPTY, fields: [], references: [] }),
      units: preferences.units,
      ...choices(),
    };
    const { html = "", fault } = state.measured
      ? await fetchJson("POST", `/_/tabs/${name}`, body).catch((error) => ({ fault: refusalOf(error) }))
      : {};
    if (asked !== revision) return;
    put(slot, html);
    if (fault) slot.append(make("p", { className: "note" }, fault.message));
    else shown = asked;
    clearTimeout(retry);
    if (fault && isHeldUp(fault)) retry = setTimeout(answer, retryDelay(fault));
    setAria(slot, { busy: false });
  });
  const refresh = () => {
    revision++;
    setAria(slot, { busy: true });
    answer();
  };
  watch(({ parcel, measured }) => [parcel, measured], refresh);
  watch(({ tab, dragged }) => [tab, dragged], answer);
  onPreferences(refresh);
  return refresh;
}
