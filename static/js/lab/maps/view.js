/** A map in its box: turned, fitted and zoomed. d3 cuts the globe's shapes at the map's edge, and curves their sides. */
import { geoPath, geoProjection, geoRotation } from "d3-geo";
import { projectionFor } from "../../geo/atlas/projections.js";
import { DEGREE } from "../../geo/ellipsoid.js";
import { besideLongitude } from "../../geo/longitude.js";
import { pathOf } from "./layer.js";
import { clamp, middleOf, mix, thinned } from "./planar.js";
import { planeOf } from "./plane.js";
import { roundTracer } from "./round-tracer.js";

/** @import { MultiLineString, MultiPolygon } from "geojson" */
/** @import { MapKind } from "../config.js" */
/** @import { Point, State } from "../query.js" */
/** @import { XY } from "./planar.js" */
/** @import { Plane } from "./plane.js" */
/** @typedef {MultiPolygon | MultiLineString | {type: "Sphere"}} Geometry */
/** @typedef {(geometry: Geometry) => XY[][]} Tracer Gives its rings or lines in pixels. */
/** @typedef {ReturnType<typeof pictureOf>} Picture All that drawing needs. */
/** @typedef {ReturnType<typeof viewOf>} View A picture at rest, which can also say what lies at a pixel. */

const MARGIN_PX = 4;
const PRECISION_PX = 0.7;
const SMALL_STEP = 1e-3;
const LEAP_PX = 1;
const METRES_A_DEGREE = 111_195;
/** While a round map bends, it is slit open along the meridian behind its centre, this many degrees each way. */
const SLIT = 0.5;

/** @param {Point} centre */
export const rotationFor = ([lon, lat]) => geoRotation([-lon, -lat]);

/**
 * @param {Point} centre
 * @param {number | null} radius
 * @param {(lon: number, lat: number) => XY} pixelAt From local coordinates.
 * @returns {Tracer}
 */
function d3Tracer(centre, radius, pixelAt) {
  const projection = geoProjection((lon, lat) => {
    const pixel = pixelAt(lon / DEGREE, lat / DEGREE);
    pixel[1] = -pixel[1];
    return pixel;
  })
    .scale(1)
    .translate(pixelAt(0, 0))
    .rotate([-centre[0], -centre[1]])
    .clipAngle(radius)
    .precision(PRECISION_PX);
  return (geometry) => {
    /** @type {XY[][]} */
    const lines = [];
    /** @type {(x: number, y: number) => unknown} */
    const lineTo = (x, y) => lines[lines.length - 1].push([x, y]);
    const recorder = { lineTo, closePath() {}, beginPath() {}, arc() {} };
    geoPath(projection, { ...recorder, moveTo: (x, y) => lines.push([[x, y]]) })(geometry);
    return lines;
  };
}

/** @type {WeakMap<Plane, {inputs: string, trace: Tracer, traced: WeakMap<Geometry, XY[][]>}>} */
const tracings = new WeakMap();

/**
 * A cut map does not turn, so what was traced once is only slid and scaled, until the scale has doubled.
 * @param {Plane} plane
 * @param {Point} centre
 * @param {number} scale
 * @param {XY} origin
 * @returns {Tracer}
 */
function cutTracer(plane, centre, scale, [left, top]) {
  const tracedScale = 2 ** Math.ceil(Math.log2(scale));
  const inputs = [centre, tracedScale].join();
  let tracing = tracings.get(plane);
  if (tracing?.inputs !== inputs) {
    const trace = d3Tracer(centre, null, (lon, lat) => mix([0, 0], plane.place(lon, lat), tracedScale));
    tracing = { inputs, trace, traced: new WeakMap() };
    tracings.set(plane, tracing);
  }
  const { trace, traced } = tracing;
  const times = scale / tracedScale;
  return (geometry) => {
    const lines = traced.get(geometry) ?? trace(geometry);
    traced.set(geometry, lines);
    return lines.map((line) => line.map((point) => [left + point[0] * times, top + point[1] * times]));
  };
}

/**
 * @param {{centre: Point, radius: number | null, size: XY}} frame
 * @param {(lon: number, lat: number) => XY} pixelAt From local coordinates.
 * @param {(lon: number, lat: number) => boolean} showsLocal
 * @param {Tracer} trace
 */
function pictureOf({ centre, radius, size }, pixelAt, showsLocal, trace) {
  const rotation = rotationFor(centre);
  /** @param {Geometry} geometry */
  const rings = (geometry) => trace(geometry).map((line) => thinned(line, size));
  /** @param {Point} point One that is hidden goes to the edge. */
  const place = (point) => pixelAt(...rotation(point));
  return {
    centre,
    radius,
    pixelAt,
    showsLocal,
    place,
    /** @param {Point} point */
    shows: (point) => showsLocal(...rotation(point)),
    size,
    rings,
    /** @param {Geometry} geometry */
    path: (geometry) => pathOf(rings(geometry), geometry.type !== "MultiLineString"),
    /**
     * The pixels that a metre east and a metre north of a point become.
     * @param {Point} point
     * @returns {[east: XY, north: XY]}
     */
    axes([lon, lat]) {
      const here = place([lon, lat]);
      /** @type {(dLon: number, dLat: number) => XY} */
      const towards = (dLon, dLat) => {
        // One of the two steps may leave the map, or leap across its cut.
        /** @type {XY} */
        let step = [0, 0];
        for (const way of [1, -1]) {
          const local = rotation([lon + way * dLon, lat + way * dLat]);
          if (!showsLocal(local[0], local[1])) continue;
          const [there, metres] = [pixelAt(local[0], local[1]), way * SMALL_STEP * METRES_A_DEGREE];
          step = [(there[0] - here[0]) / metres, (there[1] - here[1]) / metres];
          if (Math.abs(there[0] - here[0]) + Math.abs(there[1] - here[1]) < LEAP_PX) break;
        }
        return step;
      };
      return [towards(SMALL_STEP / Math.cos(lat * DEGREE), 0), towards(0, SMALL_STEP)];
    },
  };
}

/**
 * @param {MapKind} kind
 * @param {Pick<State, "centre" | "zone" | "zoom" | "look">} state
 * @param {XY} size Of the box, in CSS pixels.
 */
export function viewOf(kind, state, size) {
  const plane = planeOf(kind);
  const { bounds } = plane;
  const { centre } = projectionFor(kind, state.centre, state.zone);
  const rotation = rotationFor(centre);
  const extent = [bounds.right - bounds.left, bounds.bottom - bounds.top];
  const fit = Math.min(...size.map((length, axis) => Math.max(length - 2 * MARGIN_PX, 1) / extent[axis]));
  const scale = fit * state.zoom;

  /**
   * The point of the plane that is nearest the wanted one and, at the box's middle, wastes none of the box.
   * @param {XY} wanted
   * @param {number} zoom
   */
  const allowedMiddle = (wanted, zoom) =>
    /** @type {XY} */ (
      middleOf(bounds).map((value, axis) => {
        const play = Math.max(0, extent[axis] - (size[axis] - 2 * MARGIN_PX) / (fit * zoom)) / 2;
        return clamp(wanted[axis], value - play, value + play);
      })
    );
  const middle = state.look ? allowedMiddle(plane.place(...rotation(state.look)), state.zoom) : middleOf(bounds);
  const [left, top] = [size[0] / 2 - middle[0] * scale, size[1] / 2 - middle[1] * scale];
  /** @type {(lon: number, lat: number) => XY} */
  const pixelAt = (lon, lat) => {
    const point = plane.place(lon, lat);
    point[0] = left + point[0] * scale;
    point[1] = top + point[1] * scale;
    return point;
  };
  /** @type {(pixel: XY) => XY} */
  const toPlane = ([x, y]) => [(x - left) / scale, (y - top) / scale];

  const { radius, outwards } = plane;
  const trace =
    radius && outwards
      ? roundTracer(centre, radius, (degrees) => outwards(degrees) * scale, [left, top], size)
      : cutTracer(plane, centre, scale, [left, top]);

  return {
    ...pictureOf({ centre, radius, size }, pixelAt, plane.shows, trace),
    kind,
    zoom: state.zoom,
    /** Pixels for a metre of the plane. */
    scale,
    /** The pixel of the plane's origin, which is a round map's centre. */
    origin: /** @type {XY} */ ([left, top]),
    /** Equal for two views that put the plane at the same pixels. */
    framing: [kind.id, size, scale, left.toFixed(1), top.toFixed(1)].join(),
    /** @param {XY} pixel */
    covers: (pixel) => plane.covers(toPlane(pixel)),
    /** @param {XY} pixel */
    localAt: (pixel) => plane.locate(toPlane(pixel)),
    /** @type {(pixel: XY) => Point} The place at a pixel or, off the map, nearest to it. */
    locate: (pixel) => rotation.invert(plane.locate(toPlane(pixel))),
    /**
     * The `look` that, at a zoom, brings what is now at one pixel to another.
     * @param {XY} from
     * @param {XY} to
     * @param {number} zoom
     * @returns {Point}
     */
    lookFor(from, to, zoom) {
      const wanted = toPlane(from).map((value, axis) => value - (to[axis] - size[axis] / 2) / (fit * zoom));
      return rotation.invert(plane.locate(allowedMiddle(/** @type {XY} */ (wanted), zoom)));
    },
  };
}

/**
 * On its way to a cut map, a round one opens like a fan: its meridians close in until all lie on its near hemisphere.
 * @param {Picture} picture
 * @param {number} share
 * @returns {Picture["pixelAt"]}
 */
function opened({ radius, pixelAt }, share) {
  if (!radius) return pixelAt;
  if (radius <= 90) return (lon, lat) => pixelAt(clamp(lon, -90, 90), lat);
  const squeeze = 0.5 + 0.5 * (1 - share) ** 2;
  return (lon, lat) => pixelAt(clamp(lon * squeeze, SLIT - 180, 180 - SLIT), lat);
}

/**
 * One map on its way to being another. The globe turns from one centre to the other, and each local point goes
 * straight from its pixel on the first to its pixel on the second, so there is one cut throughout. What either map
 * hides lies folded on its edge.
 * @param {Picture} from
 * @param {Picture} to
 * @param {number} share
 * @returns {Picture}
 */
export function between(from, to, share) {
  const centre = mix(from.centre, [besideLongitude(to.centre[0], from.centre[0]), to.centre[1]], share);
  const radius = from.radius && to.radius ? Math.max(from.radius, to.radius) : null;
  const [first, second] = radius ? [from.pixelAt, to.pixelAt] : [opened(from, share), opened(to, 1 - share)];
  /** @type {(lon: number, lat: number) => XY} */
  const pixelAt = (lon, lat) => mix(first(lon, lat), second(lon, lat), share);
  /** @type {(lon: number, lat: number) => boolean} */
  const shows = (lon, lat) => from.showsLocal(lon, lat) && to.showsLocal(lon, lat);
  return pictureOf({ centre, radius, size: to.size }, pixelAt, shows, d3Tracer(centre, radius, pixelAt));
}
