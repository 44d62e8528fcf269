/** Changing the page no more than a frame needs. */

/**
 * A listener that acts only when what it picks from the state has changed.
 * @template {unknown[]} Picked
 * @param {(state: import("./query.js").State) => [...Picked]} pick
 * @param {(...picked: any[]) => unknown} act
 */
export function watching(pick, act) {
  /** @type {unknown[] | undefined} */
  let last;
  return (/** @type {import("./query.js").State} */ state) => {
    const picked = pick(state);
    if (last && picked.every((value, index) => value === last?.[index])) return;
    last = picked;
    act(...picked);
  };
}

/**
 * @param {Element} shown
 * @param {Element} wanted
 */
function copyAttributes(shown, wanted) {
  for (const name of shown.getAttributeNames()) if (!wanted.hasAttribute(name)) shown.removeAttribute(name);
  for (const { name, value } of wanted.attributes) {
    if (shown.getAttribute(name) === value) continue;
    // The page's policy refuses a style that is set as an attribute.
    if (name === "style" && shown instanceof HTMLElement) shown.style.cssText = value;
    else shown.setAttribute(name, value);
  }
  if (shown instanceof HTMLInputElement && wanted instanceof HTMLInputElement) shown.value = wanted.value;
}

/**
 * Give an element these children, keeping those of its own that are of the same kind, with their focus and scroll.
 * Listeners are not copied, so they belong on the element itself.
 * @param {Element} element
 * @param {(Node | string)[]} children
 */
export function update(element, children) {
  children.forEach((child, index) => {
    const [shown, wanted] = [element.childNodes[index], typeof child === "string" ? new Text(child) : child];
    if (!shown) element.append(wanted);
    else if (shown.nodeName !== wanted.nodeName) shown.replaceWith(wanted);
    else if (shown instanceof Element && wanted instanceof Element) {
      copyAttributes(shown, wanted);
      update(shown, [...wanted.childNodes]);
    } else if (shown.nodeValue !== wanted.nodeValue) shown.nodeValue = wanted.nodeValue;
  });
  while (element.childNodes.length > children.length) element.lastChild?.remove();
}
