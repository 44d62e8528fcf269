/** A construction's verdict, its numbers, and why it works. */
import { make } from "../../web/dom.js";
import { t } from "../words.js";

/** @import { Results } from "./figure.js" */

/** @param {Results} results */
function tableOf({ surface, columns, rows }) {
  const heads = (columns ?? []).map((name) => make("th", { scope: "col" }, name));
  const body = rows.map(([name, ...values]) =>
    make("tr", {}, make("th", { scope: "row" }, name), ...values.map((value) => make("td", {}, value))),
  );
  const head = columns ? [make("thead", {}, make("tr", {}, make("td"), ...heads))] : [];
  return make("table", { className: "numbers" }, make("caption", {}, surface), ...head, make("tbody", {}, ...body));
}

export function makeReadout() {
  const numbers = make("div", { className: "build-numbers" });
  const sentences = make("div", { className: "stack" });
  const reasons = make("details", { className: "build-reasons" }, make("summary", {}, t("Why it works")), sentences);
  let shown = "";
  return {
    numbers,
    reasons,
    /** @param {Results | null} results Null leaves nothing of the last ones in the page. */
    update(results) {
      if (shown === JSON.stringify(results)) return;
      shown = JSON.stringify(results);
      numbers.hidden = reasons.hidden = !results;
      numbers.replaceChildren(
        ...(results ? [make("p", { className: "verdict" }, results.verdict), tableOf(results)] : []),
      );
      sentences.replaceChildren(...(results?.reasons ?? []).map((text) => make("p", {}, text)));
    },
  };
}
