/** What the stations of a point, of routes and of map sheets put on a map. */
import { routes } from "../../geo/atlas/routes.js";
import { Sheet } from "../../geo/atlas/sheets.js";
import { config } from "../config.js";
import { BESIDE, CARRIED } from "../shapes.js";
import { t } from "../words.js";
import { ellipse, largerScale } from "./base-map.js";
import { linesOf, polygonsOf } from "./geography.js";
import { fill, stroke } from "./layer.js";
import { labelOf, stamp } from "./lettering.js";
import { PAPER } from "./palette.js";
import { boxAround, mix } from "./planar.js";

/** @import { Point } from "../query.js" */
/** @import { Grip } from "./grips.js" */
/** @import { Pen } from "./layer.js" */
/** @import { Scene } from "./map.js" */
/** @import { Room } from "./room.js" */
/** @import { Picture } from "./view.js" */
/** @typedef {"point" | "a" | "b"} PointName */

const ELLIPSE_M = 900_000;
const GRIP_PX = 44;
const SHEET_PIECES = 8;

/** @type {Record<string, PointName[] | undefined>} The points that can be dragged, by station. */
export const POINTS = { point: ["point"], sheets: ["point"], routes: ["a", "b"] };

/**
 * A line, less what the map does not show.
 * @param {Picture} picture
 * @param {Point[]} points
 */
function shownPath(picture, points) {
  /** @type {Point[][]} */
  const stretches = [[]];
  for (const point of points)
    if (picture.shows(point)) stretches[stretches.length - 1].push(point);
    else stretches.push([]);
  return picture.path(linesOf(stretches.filter((stretch) => stretch.length > 1)));
}

/** @type {(pen: Pen, scene: Scene) => void} */
function paintRoutes(pen, { picture, state, textSize }) {
  const [shortest, steady] = routes(state.a, state.b).map(({ points }) => shownPath(picture, points));
  const width = textSize / 4;
  stroke(pen, steady, PAPER, width + 3);
  stroke(pen, steady, BESIDE, width, [3 * width, 1.5 * width]);
  stroke(pen, shortest, PAPER, width + 3);
  stroke(pen, shortest, CARRIED, width);
}

/** @type {(pen: Pen, path: Path2D) => void} */
function paintPatch(pen, path) {
  stroke(pen, path, PAPER, 5);
  pen.globalAlpha = 0.55;
  fill(pen, path, CARRIED);
  pen.globalAlpha = 1;
  stroke(pen, path, CARRIED, 2);
}

/** @type {(pen: Pen, scene: Scene) => void} */
function paintEllipse(pen, { picture, view, state }) {
  if (!picture.shows(state.point)) return;
  const axes = picture.axes(state.point);
  const metres = ELLIPSE_M / Math.max(1, largerScale(axes, view) / 4) / state.zoom;
  paintPatch(pen, ellipse(picture.place(state.point), axes, metres));
}

/** @type {(pen: Pen, scene: Scene) => void} */
function paintSheet(pen, { picture, state }) {
  const sheet = Sheet.containing(...state.point, config.scales[state.scale]);
  if (!picture.shows(sheet.centre)) return;
  const [west, south, east, north] = sheet.bounds;
  /** @type {Point[]} */
  const corners = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
  const ring = corners.flatMap((corner, side) =>
    Array.from({ length: SHEET_PIECES }, (_, index) => mix(corner, corners[(side + 1) % 4], index / SHEET_PIECES)),
  );
  // A sheet may end on the map's cut, so it is drawn a hair smaller.
  paintPatch(pen, picture.path(polygonsOf([ring.map((point) => mix(point, sheet.centre, 1e-3))])));
}

/** @type {Record<string, ((pen: Pen, scene: Scene) => void) | undefined>} */
const PAINTERS = { point: paintEllipse, routes: paintRoutes, sheets: paintSheet };

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {Room} room
 * @param {PointName} key
 * @returns {Grip}
 */
function pointGrip(pen, { picture, view, state, textSize, density }, room, key) {
  const name = key === "point" ? t("The point") : key.toUpperCase();
  const grip = {
    key,
    title: t("{name}: drag this, or move it with the arrow keys", { name }),
    width: GRIP_PX,
    height: GRIP_PX,
  };
  const middle = picture.place(state[key]);
  const inBox = middle.every((value, axis) => value >= 0 && value <= view.size[axis]);
  if (!inBox || !picture.shows(state[key])) return { ...grip, kind: "point", middle: null };
  room.reserve(boxAround(middle, 2 * textSize));
  if (key === "point") {
    const dot = new Path2D();
    dot.arc(...middle, textSize / (state.view === "sheets" ? 3 : 5), 0, 2 * Math.PI);
    stroke(pen, dot, PAPER, 4);
    fill(pen, dot, CARRIED);
  } else stamp(pen, labelOf([name], { font: "700", size: textSize, colour: PAPER, plate: CARRIED }, density), middle);
  return { ...grip, kind: "point", middle };
}

/**
 * @param {Pen} pen
 * @param {Scene} scene
 * @param {Room} room
 */
export function paintMarks(pen, scene, room) {
  PAINTERS[scene.state.view]?.(pen, scene);
  return (POINTS[scene.state.view] ?? []).map((key) => pointGrip(pen, scene, room, key));
}
