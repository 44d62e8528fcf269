/** Puts a map in each of the lab's boxes, and keeps it in step with the state. */
import { all } from "../../web/dom.js";
import { isRegion, loadWorld } from "../shapes.js";
import { subscribe } from "../state.js";
import { geographyOf } from "./geography.js";
import { setUpGestures } from "./gestures.js";
import { setUpKeyboard } from "./keyboard.js";
import { flatten } from "./layer.js";
import { makeMap } from "./map.js";

/**
 * @param {HTMLElement} container
 * @param {import("../shapes.js").World} world
 */
function fillBoxes(container, world) {
  const geography = geographyOf(world);
  for (const box of all(".world", container)) {
    const map = makeMap(box, box.dataset.on === "right" ? "right" : "left", geography);
    setUpGestures(map);
    setUpKeyboard(map);
    subscribe(() => map.draw());
    addEventListener("beforeprint", () => {
      map.draw(true);
      map.box.querySelectorAll("canvas").forEach(flatten);
    });
    addEventListener("afterprint", () => map.draw());
  }
}

/** @param {HTMLElement} container Its maps appear once the page has loaded the world, which may take several tries. */
export function mountMaps(container) {
  const stop = subscribe(() => {
    if (!isRegion("BR")) return;
    stop();
    loadWorld().then((world) => fillBoxes(container, world));
  });
}
