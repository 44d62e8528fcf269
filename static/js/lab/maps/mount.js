/** @param {HTMLElement} _container */
export function mountMaps(_container) {}
