/** One world map in its box, on three canvases: the backdrop, the land, and all that lies on it. */
import { setAria } from "../../web/dom.js";
import { kindOf } from "../config.js";
import { shapesOnMap } from "../shapes.js";
import { current } from "../state.js";
import { t } from "../words.js";
import { chosenKey, zoomBy } from "./actions.js";
import { paintBackdrop, paintLand } from "./base-map.js";
import { makeGrips } from "./grips.js";
import { makeLayer } from "./layer.js";
import { POINTS, paintMarks } from "./marks.js";
import { paintPlaceNames } from "./place-names.js";
import { clamp } from "./planar.js";
import { roomIn } from "./room.js";
import { drawnShape, labelShapes, paintShapes } from "./shapes.js";
import { between, viewOf } from "./view.js";
import { makeZoomButtons } from "./zoom-buttons.js";

/** @import { Side, State } from "../query.js" */
/** @import { Geography } from "./geography.js" */
/** @import { XY } from "./planar.js" */
/** @import { DrawnShape } from "./shapes.js" */
/** @import { Picture, View } from "./view.js" */
/**
 * @typedef {object} Scene
 * @property {State} state
 * @property {Geography} geography
 * @property {View} view
 * @property {Picture} picture The view itself, unless the map is still bending into it.
 * @property {number} textSize In CSS pixels. Lines are as bold as the text is large.
 * @property {number} density Pixels of a canvas for one CSS pixel.
 */
/** @typedef {{view: View, shapes: DrawnShape[], geography: Geography}} Shown */
/** @typedef {ReturnType<typeof makeMap>} WorldMap */

const BEND_MS = 900;
/** The land is drawn roughly until it has been still for this long. */
const SETTLE_MS = 150;
const MOST_DENSITY = 2;
const PRINT_DENSITY = 3;

/** @type {(size: XY, big: boolean) => number} */
const textSizeFor = ([width, height], big) =>
  Math.round(clamp(Math.min(width, 1.6 * height) / 32, 13, 20) * (big ? 1.2 : 1));

/** @param {State} state The chosen shape comes first, and the one at home to compare with last. */
function shapesFromTheTop(state) {
  /** @type {(shape: {key: unknown}) => number} */
  const depth = ({ key }) => (key === "beside" ? 2 : 1) - (key === chosenKey() ? 2 : 0);
  return POINTS[state.view] ? [] : shapesOnMap(state).sort((a, b) => depth(a) - depth(b));
}

/**
 * @param {HTMLElement} box
 * @param {Side} side
 * @param {Geography} geography
 */
export function makeMap(box, side, geography) {
  const [backdrop, land, top] = [makeLayer(), makeLayer(), makeLayer()];
  const grips = makeGrips();
  const zoomButtons = makeZoomButtons((times) => zoomBy(viewNow(), times));
  /** @type {XY} */
  let size = [0, 0];
  /** @type {{inputs: string, view: View} | undefined} */
  let latest;
  /** @type {Scene | undefined} */
  let last;
  /** @type {{from: Picture, start: number} | undefined} */
  let bend;
  let [movedAt, rough, settling, frame] = [-Infinity, false, 0, 0];

  function viewNow() {
    const state = current();
    const kind = kindOf(state[side]);
    const centre = kind.centre === "turned" ? state.centre : kind.centre === "zone" && state.zone;
    const inputs = [kind.id, centre, state.zoom, state.zoom > 1 && state.look, size].join();
    if (latest?.inputs !== inputs) latest = { inputs, view: viewOf(kind, state, size) };
    return latest.view;
  }

  function drawSoon() {
    if (frame) return;
    frame = requestAnimationFrame(() => {
      frame = 0;
      draw();
    });
  }

  /**
   * @param {View} view
   * @param {boolean} still
   */
  function pictureNow(view, still) {
    if (last && last.view.kind !== view.kind && !matchMedia("(prefers-reduced-motion: reduce)").matches)
      bend = { from: last.picture, start: performance.now() };
    const share = bend && !still ? (performance.now() - bend.start) / BEND_MS : 1;
    if (!bend || share >= 1) {
      bend = undefined;
      return view;
    }
    drawSoon();
    return between(bend.from, view, (1 - Math.cos(Math.PI * share)) / 2);
  }

  /**
   * A single change is drawn finely at once. Only one that soon follows another is drawn roughly.
   * @param {Scene} scene
   */
  function noteMotion({ picture, view }) {
    if (picture === last?.picture) return;
    rough = picture !== view || performance.now() - movedAt < SETTLE_MS;
    movedAt = performance.now();
    clearTimeout(settling);
    settling = setTimeout(() => {
      rough = false;
      drawSoon();
    }, SETTLE_MS);
  }

  /** @param {Scene} scene */
  function paintTop(scene) {
    const { state, picture, view, density, textSize } = scene;
    const placed = shapesFromTheTop(state);
    const points = (POINTS[state.view] ?? []).map((name) => state[name]);
    const inputs = [
      picture,
      textSize,
      state.view,
      state.colour,
      state.scale,
      ...points,
      ...placed.flatMap(({ shape, key }) => [shape, key]),
    ];
    top.paint(size, density, inputs, (pen) => {
      const shapes = placed.map((each) => drawnShape(scene, each));
      const room = roomIn(size, [zoomButtons.show(state.zoom, size)]);
      paintShapes(pen, scene, shapes);
      grips.show([...labelShapes(pen, scene, room, shapes), ...paintMarks(pen, scene, room)]);
      if (picture === view) paintPlaceNames(pen, scene, room, shapes);
    });
  }

  /** @param {boolean} [forPrint] */
  function draw(forPrint = false) {
    if (!size[0] || !size[1]) {
      last = undefined;
      return;
    }
    const [state, view] = [current(), viewNow()];
    const picture = pictureNow(view, forPrint);
    const density = forPrint ? PRINT_DENSITY : Math.min(devicePixelRatio, MOST_DENSITY);
    const scene = { state, geography, view, picture, density, textSize: textSizeFor(size, state.big) };
    noteMotion(scene);
    const roughly = rough && !forPrint;
    if (last?.view.kind !== view.kind) {
      const name = t(
        "World map: {title}. Arrow keys turn or slide it, + and − zoom, and Enter picks what is in the middle.",
        { title: view.kind.title },
      );
      setAria(box, { label: name });
    }
    last = scene;
    backdrop.paint(size, density, [picture === view ? view.framing : picture, state.colour], (pen) =>
      paintBackdrop(pen, scene),
    );
    land.paint(size, density, [picture, roughly, state.colour, state.tissot, scene.textSize], (pen) =>
      paintLand(pen, scene, roughly),
    );
    paintTop(scene);
  }

  box.tabIndex = 0;
  box.setAttribute("role", "application");
  setAria(box, { label: t("World map") });
  box.replaceChildren(backdrop.canvas, land.canvas, top.canvas, grips.element, zoomButtons.element);
  new ResizeObserver(([{ contentRect }]) => {
    size = [Math.round(contentRect.width), Math.round(contentRect.height)];
    draw();
  }).observe(box);

  return {
    box,
    grips,
    draw,
    /** @returns {Shown | undefined} What a gesture acts on, which may be a frame ahead of the canvases. */
    shown() {
      if (!last) return undefined;
      const view = viewNow();
      return {
        view,
        geography,
        shapes: shapesFromTheTop(current()).map((each) => drawnShape({ view, picture: view }, each)),
      };
    },
  };
}
