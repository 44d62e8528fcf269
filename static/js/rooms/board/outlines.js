/** All the outlines on one map. It frames those that agree, until the teacher moves it. */

import { lookElsewhere } from "../../map/following.js";
import { bringIntoView, inView, map } from "../../map/map.js";
import { make } from "../../web/dom.js";

/** @import { Drawing, Spread } from "./spread.js" */

const token = (/** @type {string} */ name) => getComputedStyle(document.body).getPropertyValue(name);
const renderer = L.canvas({ tolerance: 4 });
const layers = L.layerGroup().addTo(map);

/** @param {Drawing[]} drawings */
export function frame(drawings) {
  if (!drawings.length) return;
  lookElsewhere();
  bringIntoView(drawings.flatMap(({ parts }) => parts.flat(2)));
}

/**
 * @param {Drawing[]} drawings
 * @param {Spread["odd"]} odd
 * @param {string} chosen
 * @param {(id: string) => unknown} choose
 */
export function drawOutlines(drawings, odd, chosen, choose) {
  layers.clearLayers();
  // Yellow shows on imagery, and its dark casing on the pale maps.
  const rings = drawings.flatMap(({ parts }) => parts.flat().map((ring) => [...ring, ring[0]].map(inView)));
  L.polyline(rings, { renderer, color: token("--ink"), weight: 4.5, interactive: false }).addTo(layers);
  const last = drawings.filter(({ id }) => id === chosen);
  for (const { id, name, parts } of [...drawings.filter(({ id }) => id !== chosen), ...last]) {
    const shape = parts.map((part) => part.map((ring) => ring.map(inView)));
    const color = id === chosen ? token("--pointed") : odd.has(id) ? token("--paper") : token("--parcel");
    const style = { color, weight: id === chosen ? 4 : 1.5, dashArray: odd.has(id) ? "6 6" : undefined };
    const outline = L.polygon(shape, { renderer, ...style, fill: false, opacity: 1 });
    // An element, since Leaflet takes a string for markup.
    outline.bindTooltip(make("span", {}, name), { sticky: id !== chosen, permanent: id === chosen, direction: "top" });
    outline.on("click", () => choose(id)).addTo(layers);
  }
}
