/** The satellite and street layers, the names over the imagery, and the built-in map that stands in when they cannot load. */
import { byId, onClick, setAria, showMessage } from "../web/dom.js";
import { t } from "../web/language.js";
import { hasSignal, interceptedWith, onSignal } from "../web/signal.js";
import { recall, remember } from "../web/storage.js";
import { EnlargingLayer } from "./enlarging-layer.js";
import { map as pageMap } from "./map.js";

/** @typedef {{url: string, credit: string, deepest: number}} Source */
/** @typedef {{urls: string[], credit: string, deepest: number, pixels: number}} LabelSource */
/** @typedef {{satellite: Source, street: Source, labels: LabelSource}} TileSources */

// A filtered network may hold tile requests open and never fail them.
const TIMEOUT_MS = 8000;
// OpenStreetMap refuses requests with no Referer. Only the origin is sent, never a parcel's link.
const REFERRER_POLICY = "strict-origin";
let streets = String(recall("layer", "")) === "street";
/** @type {(() => unknown)[]} For each map, what puts the chosen layer on it. */
const switches = [];

/**
 * With no signal the built-in map lies under whatever tiles the browser still has, to fill the holes between them.
 * @param {import("leaflet").Map} map
 * @param {string} [noteId] Where to say so.
 * @returns {(reason?: string) => unknown} To be told why the layer has no images, or "" when it has.
 */
function standIn(map, noteId) {
  let [fallenBack, failure] = [false, ""];
  /** @type {((shown: boolean) => void) | undefined} */
  let show;
  return async (reason = failure) => {
    failure = reason;
    const note =
      hasSignal || interceptedWith
        ? failure
        : t("No signal. The map shows only the images that this device still has.");
    if (noteId) showMessage(noteId, note);
    if (fallenBack === Boolean(note)) return;
    fallenBack = Boolean(note);
    const builtIn = await import("./built-in.js").catch(() => null);
    show ??= builtIn?.builtInMap(map);
    show?.(fallenBack);
  };
}

/** @param {LabelSource} source */
function labelLayers({ urls, credit, deepest, pixels }) {
  /** @type {import("leaflet").TileLayerOptions} */
  const options = {
    attribution: credit,
    tileSize: pixels,
    zoomOffset: Math.round(Math.log2(256 / pixels)),
    maxNativeZoom: deepest,
    // Enlarged any more, a road's line and name would hide the fence beside it.
    maxZoom: deepest + 1,
    zIndex: 2,
    referrerPolicy: REFERRER_POLICY,
  };
  return L.layerGroup(urls.map((url) => L.tileLayer(url, options)));
}

/**
 * @param {{map: import("leaflet").Map, fallBack: ReturnType<typeof standIn>}} on
 * @param {typeof L.TileLayer} Layer
 * @param {Source} source
 * @param {import("leaflet").Layer} [labels] Shown while this layer's images are, and asked for after the first of them.
 */
function baseLayer({ map, fallBack }, Layer, { url, credit, deepest }, labels) {
  const layer = new Layer(url, {
    attribution: credit,
    maxNativeZoom: deepest,
    maxZoom: 22,
    referrerPolicy: REFERRER_POLICY,
  });
  let loaded = false;
  let timer = 0;
  const giveUp = () => {
    if (loaded || !map.hasLayer(layer)) return;
    labels?.remove();
    fallBack(
      navigator.onLine
        ? t("The map's images did not load, so this is the built-in map. Measuring still works.")
        : t("There is no internet, so this is the built-in map."),
    );
  };
  layer.on("loading", () => {
    loaded = false;
    clearTimeout(timer);
    timer = setTimeout(giveUp, TIMEOUT_MS);
  });
  layer.on("tileload", () => {
    loaded = true;
    labels?.addTo(map);
    fallBack("");
  });
  layer.on("remove", () => labels?.remove());
  layer.on("load", giveUp);
  addEventListener("online", () => layer.redraw());
  onSignal((present) => present && layer.redraw());
  return layer;
}

/**
 * Give a map the layer that the user has chosen, now and whenever they choose the other.
 * @param {import("leaflet").Map} map
 * @param {TileSources} sources
 * @param {string} [noteId] Where to say why the images are missing.
 */
export function addTiles(map, { satellite, street, labels }, noteId) {
  const on = { map, fallBack: standIn(map, noteId) };
  /** @type {import("leaflet").TileLayer[]} */
  const layers = [];
  if (satellite.url) layers.push(baseLayer(on, EnlargingLayer, satellite, labelLayers(labels)));
  if (street.url) layers.push(baseLayer(on, L.TileLayer, street));
  onSignal(() => on.fallBack());
  if (!layers.length) {
    on.fallBack(t("This site has no map images, so this is the built-in map."));
    return;
  }
  function show() {
    for (const layer of layers) layer.remove();
    layers.at(streets ? -1 : 0)?.addTo(map);
  }
  switches.push(show);
  show();
}

/** @param {TileSources} sources */
export function showTiles(sources) {
  addTiles(pageMap, sources, "no-tiles");
  const toggle = byId("layer");
  toggle.hidden = !sources.satellite.url || !sources.street.url;
  function label() {
    toggle.title = streets ? t("Show satellite images") : t("Show streets");
    setAria(toggle, { label: toggle.title });
  }
  onClick("layer", () => {
    streets = !streets;
    remember("layer", streets ? "street" : "satellite");
    for (const show of switches) show();
    label();
  });
  label();
}
