/** The drawings that pupils have handed in, kept in step with the room. */

import { fromGeometry } from "../../geo/shape.js";
import { isTransient, oneAtATime, retryDelay } from "../../web/http.js";
import { nameOf } from "../widgets.js";

/** @typedef {import("../board/spread.js").Drawing & {geometry: import("../../geo/shape.js").Geometry}} HandIn */

/**
 * @param {import("../session.js").Session} session
 * @param {(handIns: HandIn[]) => unknown} listener Called once they are known, and when they change.
 */
export function watchHandIns(session, listener) {
  /** @type {Map<string, HandIn>} */
  let known = new Map();
  /** @type {unknown} The server's, of `known`. */
  let version = null;
  /** @type {unknown} The one that the room had announced when `known` was asked for. */
  let announced = null;

  const refresh = oneAtATime(async () => {
    const wanted = session.class?.hand_ins_version;
    if (wanted === undefined || wanted === announced || session.ended) return;
    const answer = await session
      .request("GET", `/hand-ins${version === null ? "" : `?after=${version}`}`)
      .catch((refusal) => void (isTransient(refusal) && setTimeout(refresh, retryDelay(refusal))));
    if (!answer) return;
    /** @type {HandIn[]} */
    const handIns = answer.hand_ins.map((/** @type {any} */ row) => {
      const [id, { area_m2, margin_m2 = null }] = [String(row.number), row];
      const geometry = row.geometry ?? known.get(id)?.geometry;
      return { id, name: nameOf(row), area_m2, margin_m2, geometry, parts: fromGeometry(geometry) };
    });
    [known, version, announced] = [new Map(handIns.map((each) => [each.id, each])), answer.version, wanted];
    listener(handIns);
  });
  session.watch(refresh);
}
