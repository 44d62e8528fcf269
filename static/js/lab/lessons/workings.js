/** Each lesson's numbers and figures, by its number. What it asks is in table.js. */

import * as deed from "./workings/deed.js";
import * as greenland from "./workings/greenland.js";
import * as keepingBoth from "./workings/keeping-both.js";
import * as shortestWay from "./workings/shortest-way.js";
import * as slices from "./workings/slices.js";
import * as utm from "./workings/utm.js";
import * as yard from "./workings/yard.js";

/** @import { State } from "../query.js" */
/** @import { World } from "../shapes.js" */
/**
 * @typedef {object} Exercise The worksheet's table, and its last question.
 * @property {string[]} columns
 * @property {string[][]} rows Each starts with its title. The worksheet leaves the other cells blank.
 * @property {string} question
 * @property {string} answer
 */
/**
 * @typedef {object} Working None may be called before the world has loaded.
 * @property {(state: State) => string[]} answer Paragraphs about the question as it was asked, whatever has been moved.
 * @property {(state: State) => string[]} readings What the class reads off as it tries, when the page holds all else back.
 * @property {(state: State) => Exercise} exercise
 * @property {(world: World, solved: boolean, state: State) => SVGElement[]} figures For paper.
 */

/** @type {Record<number, Working>} */
export const WORKINGS = { 1: greenland, 2: keepingBoth, 3: shortestWay, 4: utm, 5: deed, 6: yard, 7: slices };
