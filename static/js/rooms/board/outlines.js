/** All the outlines on one map. It frames those that agree, until the teacher moves it. */

import { lookElsewhere } from "../../map/following.js";
import { bringIntoView, inView, map } from "../../map/map.js";
import { byId, make } from "../../web/dom.js";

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
  // Yellow shows on imagery, and is lost on the pale built-in map.
  const usual = token(byId("no-tiles").hidden ? "--parcel" : "--lambert");
  const last = drawings.filter(({ id }) => id === chosen);
  for (const { id, name, parts } of [...drawings.filter(({ id }) => id !== chosen), ...last]) {
    const rings = parts.map((part) => part.map((ring) => ring.map(inView)));
    const color = id === chosen ? token("--pointed") : odd.has(id) ? token("--bad") : usual;
    const style = { color, weight: id === chosen ? 4 : 2, dashArray: odd.has(id) ? "6 6" : undefined };
    const outline = L.polygon(rings, { renderer, ...style, fill: false, opacity: 0.85 });
    // An element, since Leaflet takes a string for markup.
    outline.bindTooltip(make("span", {}, name), { sticky: id !== chosen, permanent: id === chosen, direction: "top" });
    outline.on("click", () => choose(id)).addTo(layers);
  }
}
