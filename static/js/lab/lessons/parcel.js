/** What the lessons say of a parcel's outline. */

import { lambertMap, utmMap } from "../../geo/figures.js";
import { measure } from "../../geo/measure.js";
import { fromGeometry } from "../../geo/shape.js";
import { standardError } from "../../geo/uncertainty.js";
import { zoneOf } from "../../geo/utm.js";

/** @import { Geometry } from "../../geo/shape.js" */
/** @typedef {NonNullable<ReturnType<typeof measureParcel>>} Parcel */

/** @param {Geometry} geometry */
function measureParcel(geometry) {
  const { measured } = measure(fromGeometry(geometry));
  const flat = measured && lambertMap(measured.centre)(measured);
  if (!measured || !flat) return null;
  const { zone, refusal } = zoneOf(measured);
  const rings = measured.parts.flat().map((vertices) => ({ vertices }));
  return {
    geometry,
    parts: measured.parts,
    centre: measured.centre,
    areaM2: measured.area_m2,
    perimeterM: measured.outer_m + measured.holes_m,
    utmM2: refusal ? null : utmMap(zone)(measured).area_m2,
    /** In metres east and north of its centre, on Lambert's map. */
    rings: flat.outlines,
    /** Twice the area's standard error, for each metre of error in a corner. */
    marginPerMetre: 2 * standardError(/** @type {any} */ (rings), () => 1),
  };
}

/** @type {WeakMap<Geometry, Parcel | null>} */
const known = new WeakMap();

/**
 * @param {Geometry} geometry
 * @returns {Parcel | null} Null if it is no valid boundary.
 */
export function parcelOf(geometry) {
  if (!known.has(geometry)) known.set(geometry, measureParcel(geometry));
  return known.get(geometry) ?? null;
}

/** @type {(parcel: Parcel, sigmaM: number) => number} To two digits, as the drawing page gives it. */
export const marginOf = ({ marginPerMetre }, sigmaM) => Number((marginPerMetre * sigmaM).toPrecision(2));
