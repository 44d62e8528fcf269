/** Buttons that are made anew as the page changes. Each names its action, and panel.js listens for them all. */

import { make } from "../../web/dom.js";

/**
 * @param {string} action
 * @param {string | number} value
 * @param {Parameters<typeof make<"button">>[1]} properties
 * @param {...(Node | string)} children
 */
export function actionButton(action, value, properties, ...children) {
  const button = make("button", { type: "button", ...properties }, ...children);
  Object.assign(button.dataset, { action, value });
  return button;
}
