/** An unsaved drawing as a room's place carries it, and the parcel that pupils make of that. */

import { countVertices, EMPTY } from "../../geo/shape.js";
import { standardError } from "../../geo/uncertainty.js";
import { BLANK } from "../../parcels/store.js";
import { usualSigma } from "../../workbench/results/margin.js";

/** @import { Parts, Vertex } from "../../geo/shape.js" */
/** @import { Parcel } from "../../parcels/store.js" */
/** @typedef {Pick<import("../places.js").DrawingPlace, "geometry" | "name" | "options">} Shown */

/**
 * A place has no room for each corner's own error. This one error for all gives the area the same margin.
 * @param {Parcel} parcel
 */
function commonError({ parts, accuracy }) {
  const rings = parts.flat().filter((ring) => ring.length > 2);
  const marked = rings.flat().find(({ sigma_m }) => sigma_m);
  if (!marked) return {};
  const usual = usualSigma(accuracy);
  /** @param {(vertex: Vertex) => number} sigmaOf */
  const error = (sigmaOf) => standardError(/** @type {any} */ (rings.map((vertices) => ({ vertices }))), sigmaOf);
  const sigma = error(({ sigma_m }) => sigma_m || usual) / error(() => 1);
  return sigma ? { corner_sigma: Number(sigma.toPrecision(9)), corner_source: marked.source ?? "imagery" } : {};
}

/**
 * Neighbours, notes, fields and the field book stay with the teacher.
 * @param {Parcel} parcel
 * @param {number[] | null} open The unfinished ring.
 * @returns {Shown}
 */
export function packDrawing(parcel, open) {
  const { parts, accuracy, deed, altitude_m, name } = parcel;
  const coordinates = parts
    .map((part) =>
      part
        .filter((ring) => ring.length)
        .map((ring) => ring.map(({ lon, lat, height }) => (height === undefined ? [lon, lat] : [lon, lat, height]))),
    )
    .filter((part) => part.length);
  const unit = typeof deed?.unit === "object" ? { unit: deed.unit.name, unit_m2: deed.unit.m2 } : { unit: deed?.unit };
  return {
    geometry: countVertices(parts) ? { type: "MultiPolygon", coordinates } : null,
    name,
    options: {
      ...accuracy,
      ...commonError(parcel),
      ...(deed && { deed: deed.value, ...unit }),
      altitude_m,
      open: open ? String(open) : null,
    },
  };
}

/**
 * @param {Shown} shown
 * @returns {{parcel: Parcel, open: import("../../geo/shape.js").RingRef | null}}
 */
export function unpackDrawing({ geometry, name, options }) {
  const { corner_sigma, corner_source, deed, unit, unit_m2, altitude_m = null, open } = options;
  const { source, sigma_m, pixel_m, unknown } = options.source ? options : BLANK.accuracy;
  const own = corner_sigma && { sigma_m: corner_sigma, source: corner_source };
  /** @type {number[][][][] | undefined} */
  const polygons = geometry?.type === "Polygon" ? [geometry.coordinates] : geometry?.coordinates;
  /** @type {Parts | undefined} */
  const parts = polygons?.map((polygon) =>
    polygon.map((ring) =>
      ring.map(([lon, lat, height]) => ({ lon, lat, ...(height !== undefined && { height }), ...own })),
    ),
  );
  return {
    parcel: {
      ...BLANK,
      parts: parts ?? EMPTY,
      name,
      accuracy: { source, sigma_m, pixel_m, unknown },
      altitude_m,
      deed: deed ? { value: deed, unit: unit_m2 ? { name: unit, m2: unit_m2 } : unit } : null,
    },
    open: open ? open.split(",").map(Number) : null,
  };
}
