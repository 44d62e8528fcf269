/** The fields in which the user chooses an ellipsoid, or types their own a and f. */
import { byId, field, setAria, showMessage } from "../../web/dom.js";
import { config } from "../config.js";
import { change, current, subscribe } from "../state.js";
import { watching } from "../update.js";
import { t } from "../words.js";
import { readAxis, readFlattening } from "./ellipsoid-text.js";
import { number } from "./view.js";

/** @typedef {{axis: number, rf: number}} Size */

const FIELDS = [
  { id: /** @type {const} */ ("axis"), read: readAxis, write: (/** @type {number} */ axis) => number(axis, ".12g") },
  {
    id: /** @type {const} */ ("rf"),
    read: readFlattening,
    write: (/** @type {number} */ rf) => (rf ? `1/${number(rf, ".12g")}` : "0"),
  },
];

/** @type {[name: string, size: Size][]} */
const NAMED = Object.entries(config.ellipsoids).map(([name, { a, f }]) => [
  name,
  { axis: a, rf: f && Number((1 / f).toPrecision(12)) },
]);

/** @param {Size} size Its name is empty if it is the user's own. */
export const nameOfEllipsoid = ({ axis, rf }) =>
  NAMED.find(([, size]) => size.axis === axis && size.rf === rf)?.[0] ?? "";

/**
 * @param {string} id
 * @param {string} error
 */
function showError(id, error) {
  showMessage(`${id}-error`, error);
  setAria(field(id), { invalid: Boolean(error) });
}

/** @param {(typeof FIELDS)[number]} which It then shows how its text was understood. */
function showValue({ id, write }) {
  field(id).value = write(current()[id]);
  showError(id, "");
  byId("named-ellipsoid", HTMLSelectElement).value = nameOfEllipsoid(current());
}

export function setUp() {
  const named = byId("named-ellipsoid", HTMLSelectElement);
  named.append(...NAMED.map(([name]) => new Option(name, name)), new Option(t("Your own"), ""));
  named.oninput = () => {
    const size = NAMED.find(([name]) => name === named.value)?.[1];
    if (!size) return field("axis").select();
    change(size);
    FIELDS.forEach(showValue);
  };
  for (const which of FIELDS) {
    // "1/2" on the way to "1/298" is not meant, so only Enter or leaving the field applies what was typed.
    field(which.id).onchange = () => {
      const { value, error } = which.read(field(which.id).value);
      if (error) return showError(which.id, error);
      change({ [which.id]: value });
      showValue(which);
    };
    subscribe(
      watching(
        (state) => [state[which.id]],
        () => showValue(which),
      ),
    );
  }
}
