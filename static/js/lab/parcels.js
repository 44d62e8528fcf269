/** Parcels as shapes for the lab: saved ones by their id, and a small drawing by its coordinates. */
import { measure } from "../geo/measure.js";
import { copyOf } from "../offline/copies.js";
import { fetchJson, refusalOf } from "../web/http.js";
import { t } from "./words.js";

/** @import { Geometry, Parts } from "../geo/shape.js" */

// An unsaved drawing travels in the address, which a QR code must be able to hold.
const LONGEST_DRAWING = 800;

/**
 * @param {Parts} parts
 * @returns {string | null} "d", then millionths of a degree, each point a step from the last. Null unless the drawing
 *   is one small ring.
 */
export function drawingId(parts) {
  const rings = parts.flat();
  const points = (rings[0] ?? []).map(({ lon, lat }) => [Math.round(lon * 1e6), Math.round(lat * 1e6)]);
  const steps = points.flatMap((point, index) =>
    point.map((value, axis) => value - (index && points[index - 1][axis])),
  );
  const id = ["d", ...steps].join("~");
  return rings.length === 1 && points.length > 2 && id.length <= LONGEST_DRAWING ? id : null;
}

/**
 * @param {string} id From `drawingId`.
 * @returns {Geometry | null} Null if it is no valid boundary.
 */
export function drawingFrom(id) {
  if (!/^d(~-?\d{1,10}~-?\d{1,10}){3,}$/.test(id)) return null;
  const steps = id.split("~").slice(1).map(Number);
  const ring = [];
  for (let index = 0, east = 0, north = 0; index < steps.length; index += 2) {
    east += steps[index];
    north += steps[index + 1];
    ring.push({ lon: east / 1e6, lat: north / 1e6 });
  }
  if (!measure([[ring]]).measured) return null;
  return { type: "Polygon", coordinates: [[...ring, ring[0]].map(({ lon, lat }) => [lon, lat])] };
}

/**
 * From the server, or else from this device's copy.
 * @param {string} id
 * @returns {Promise<{name: string, geometry: Geometry} | string>} The parcel, or why it cannot be had.
 */
export async function savedParcel(id) {
  const gone = t("The shape in this link does not exist, or was deleted.");
  if (!/^[A-Za-z0-9]{7,}$/.test(id)) return gone;
  try {
    return await fetchJson("GET", `/api/v1/parcels/${id}`);
  } catch (error) {
    const { code, message } = refusalOf(error);
    if (code === "not_found" || code === "deleted") return gone;
    const reason = code === "offline" ? t("There is no signal, and this device has no copy of that parcel.") : message;
    return (await copyOf(id))?.saved ?? reason;
  }
}
