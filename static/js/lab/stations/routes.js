/** A geodesic and a rhumb line. */
import { routes } from "../../geo/atlas/routes.js";
import { make } from "../../web/dom.js";
import { answersHidden } from "../answers.js";
import { t } from "../words.js";
import { hint, number, onEllipsoid, placeName, row, table } from "./view.js";

/** @returns {[string, string]} */
export const prompt = () => [
  t("Two ways from A to B."),
  t("Drag either end. The solid line is the shortest, and the dashed one keeps one compass bearing."),
];

/** @param {import("../../geo/atlas/routes.js").Route} route */
const cells = ({ metres, firstBearing, lastBearing }) => [
  number(metres / 1000, ",.1f"),
  ...[firstBearing, lastBearing].map((degrees) => (metres ? `${number(degrees, ".1f")}°` : "–")),
];

/**
 * @param {import("../query.js").State} state
 * @returns {import("./view.js").View}
 */
export function show({ a, b }) {
  if (answersHidden()) return {};
  const [shortest, steady] = routes(a, b);
  const longer = steady.metres - shortest.metres;
  const summary = t("Keeping one bearing adds {km:,.1f} km ({share:.1f}%).", {
    km: longer / 1000,
    share: shortest.metres && (100 * longer) / shortest.metres,
  });
  const head = {
    id: "routes",
    caption: [`A: ${placeName(a)} · B: ${placeName(b)}`],
    columns: ["km", t("Bearing at A"), t("Bearing at B")],
  };
  const rows = [row(t("Geodesic"), cells(shortest), "carried"), row(t("Rhumb line"), cells(steady), "beside")];
  return { summary, results: [make("p", { className: "verdict" }, summary), table(head, rows), hint(onEllipsoid())] };
}
