/** The sliders and typed fields that the constructions' settings are made of. */
import { make, setAria } from "../../web/dom.js";

/** @import { Typed } from "../stations/ellipsoid-text.js" */

/**
 * @param {string} name
 * @param {{min: number, max: number, step: number | "any"}} range
 * @param {(value: number) => unknown} onInput
 */
export function slider(name, { min, max, step }, onInput) {
  const input = make("input", { type: "range", min: `${min}`, max: `${max}`, step: `${step}`, "aria-label": name });
  input.addEventListener("input", () => onInput(input.valueAsNumber));
  return {
    input,
    /** @type {(value: number, spoken: string) => void} */
    show(value, spoken) {
      input.value = String(value);
      setAria(input, { valuetext: spoken });
    },
  };
}

/**
 * A field that takes effect on Enter, or on leaving it. What cannot be read stays there, with the reason beneath.
 * @param {string} id
 * @param {(text: string) => Typed} read
 * @param {(value: number) => unknown} onRead
 */
export function typedField(id, read, onRead) {
  const error = make("p", { id: `${id}-error`, className: "note bad", role: "alert", hidden: true });
  const input = make("input", { id, autocomplete: "off", maxLength: 40, "aria-describedby": error.id });
  let shown = "";

  /** @param {string} message */
  function setError(message) {
    Object.assign(error, { textContent: message, hidden: !message });
    setAria(input, { invalid: Boolean(message) });
  }

  function restore() {
    input.value = shown;
    setError("");
  }

  input.addEventListener("change", () => {
    const reading = read(input.value);
    setError(reading.error ?? "");
    if (reading.value !== undefined) onRead(reading.value);
  });
  input.addEventListener("keydown", ({ key }) => key === "Escape" && restore());
  return {
    input,
    error,
    restore,
    /** @param {string} text The state's value. Typing is left alone until that changes. */
    show(text) {
      if (text === shown) return;
      shown = text;
      restore();
    },
  };
}
