/** The class's guesses as bars. It is a list, so that a screen reader has the numbers too. */

import { make } from "../web/dom.js";
import { formatNumber } from "../web/language.js";
import { keyedRows, showText } from "./widgets.js";
import { t } from "./words.js";

/** @typedef {{choice: string, count: number, share: number, isRight: boolean}} Bar */

function makeBar() {
  const [label, number, bar] = [make("span"), make("b"), make("i")];
  const row = make("li", {}, label, number, bar);
  return {
    row,
    /** @param {Bar} now */
    fill({ choice, count, share, isRight }) {
      showText(label, isRight ? t("✓ {choice} (right)", { choice }) : choice);
      showText(number, formatNumber(count));
      bar.style.width = `${100 * share}%`;
      row.classList.toggle("right", isRight);
    },
  };
}

export function guessChart() {
  const element = make("ul", { className: "guess-chart", "aria-label": t("The class's guesses"), hidden: true });
  const showBars = keyedRows(element, (/** @type {Bar} */ { choice }) => choice, makeBar);
  return {
    element,
    /**
     * @param {string[]} choices
     * @param {number[] | null | undefined} counts With none, there is no chart.
     * @param {number | null} right Null until the reveal.
     */
    show(choices, counts, right) {
      const total = counts?.reduce((sum, count) => sum + count, 0) || 1;
      element.hidden = !counts;
      showBars(
        (counts ? choices : []).map((choice, index) => {
          const count = counts?.[index] ?? 0;
          return { choice, count, share: count / total, isRight: index === right };
        }),
      );
    },
  };
}
