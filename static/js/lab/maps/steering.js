/** The changes of state that turn, slide and zoom a map. */
import { geoDistance, geoInterpolate } from "d3-geo";
import { DEGREE } from "../../geo/ellipsoid.js";
import { besideLongitude } from "../../geo/longitude.js";
import { clamp } from "./planar.js";
import { rotationFor } from "./view.js";

/** @import { Point, State } from "../query.js" */
/** @import { XY } from "./planar.js" */
/** @import { View } from "./view.js" */

export const MOST_ZOOM = 64;
const MOST_LATITUDE = 89.9;
/** How far from its centre a globe is looked at, before it turns to follow. */
const MOST_ASIDE = 50 * DEGREE;

/** @type {(view: View) => XY} */
export const middlePixel = ({ size }) => [size[0] / 2, size[1] / 2];

/**
 * The centre that gives a place these local coordinates, with north up; or comes nearest to it.
 * @param {Point} place
 * @param {XY} local
 * @param {number} near Of two answers, the one nearer this latitude is taken.
 * @returns {Point}
 */
function centreThatPuts([lon, lat], local, near) {
  const across = Math.cos(local[1] * DEGREE);
  const [x, y, z] = [
    across * Math.cos(local[0] * DEGREE),
    across * Math.sin(local[0] * DEGREE),
    Math.sin(local[1] * DEGREE),
  ];
  // Tilting by φ₀ gives sin φ = z cos φ₀ + x sin φ₀.
  const angle = Math.asin(clamp(Math.sin(lat * DEGREE) / (Math.hypot(x, z) || 1), -1, 1)) / DEGREE;
  const [first, second] = [angle, 180 - angle].map((each) => besideLongitude(each - Math.atan2(z, x) / DEGREE, near));
  const tilt = clamp(Math.abs(first - near) <= Math.abs(second - near) ? first : second, -MOST_LATITUDE, MOST_LATITUDE);
  return [lon - Math.atan2(y, x * Math.cos(tilt * DEGREE) - z * Math.sin(tilt * DEGREE)) / DEGREE, tilt];
}

/**
 * Give a turnable map another centre. The paper stays still, so a zoomed map looks at another place.
 * @param {View} view
 * @param {Point} centre
 * @returns {Partial<State>}
 */
export const centredOn = (view, centre) =>
  view.zoom > 1 ? { centre, look: rotationFor(centre).invert(view.localAt(middlePixel(view))) } : { centre };

/**
 * Begin to turn a map by the place at a pixel.
 * @param {View} view
 * @param {XY} grabbed
 * @returns {(pixel: XY) => Partial<State>}
 */
export function turning(view, grabbed) {
  const place = view.locate(grabbed);
  let { centre } = view;
  return (pixel) => {
    centre = centreThatPuts(place, view.localAt(pixel), centre[1]);
    return centredOn(view, centre);
  };
}

/**
 * Slide and zoom, so that what is at one pixel comes to another.
 * @param {View} view
 * @param {XY} from
 * @param {XY} to
 * @param {number} [times]
 * @returns {Partial<State>}
 */
export function framed(view, from, to, times = 1) {
  const zoom = clamp(Number((view.zoom * times).toPrecision(4)), 1, MOST_ZOOM);
  return { zoom, look: zoom > 1 ? view.lookFor(from, to, zoom) : null };
}

/**
 * The centre, moved no further than it must be for a globe to show a place well.
 * @param {Point} centre
 * @param {Point} place
 */
export function facing(centre, place) {
  const aside = geoDistance(centre, place);
  return aside > MOST_ASIDE ? geoInterpolate(place, centre)(MOST_ASIDE / aside) : centre;
}
