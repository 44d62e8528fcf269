/** What the server puts in the lab's page. It is the same for every query, so one kept page serves them all. */
import { pageConfig } from "../web/dom.js";

/**
 * @typedef {object} MapKind
 * @property {string} id
 * @property {string} title
 * @property {string} about
 * @property {string} users
 * @property {"all" | "areas" | "shapes" | "neither"} keeps
 * @property {[number, number] | "turned" | "zone"} centre
 * @property {number | null} radius
 * @property {[number, number]} box
 */
/**
 * @type {{
 *   projections: MapKind[],
 *   groups: Record<string, string>,
 *   colours: Record<string, {title: string, breaks: number[], colours: string[], unit: string}>,
 *   ellipsoids: Record<string, {a: number, f: number}>,
 *   scales: Record<string, [height: number, width: number]>,
 *   site: string,
 * }}
 */
export const config = pageConfig();

/** @param {string} id A projection's, from the state. */
export const kindOf = (id) => /** @type {MapKind} */ (config.projections.find((kind) => kind.id === id));
