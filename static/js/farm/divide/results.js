/** What can be done with the pieces: print them, copy a memorial, or save them as parcels of their own. */

import { showMemorial } from "../../files/memorial.js";
import { sizeOf } from "../../geo/field-size.js";
import { partsOf } from "../../geo/snapping/outlines.js";
import { keyringIsKept } from "../../parcels/keyring.js";
import { bodyOf, isFinished } from "../../parcels/record.js";
import { state } from "../../parcels/store.js";
import { make, setAria } from "../../web/dom.js";
import { download } from "../../web/download.js";
import { refusalOf } from "../../web/http.js";
import { preferences } from "../../web/preferences.js";
import { brief } from "../../workbench/results/amounts.js";
import { LONGEST_NAME, oneLine } from "../fields/edits.js";
import { colourOf } from "../fields/kinds.js";
import { t } from "../words.js";
import { action, write } from "./controls.js";
import { parcelsOf } from "./documents.js";
import { saveEach } from "./own-parcels.js";
import { bitsText, percentText } from "./wording.js";

/** @import { Field, Parcel } from "../../parcels/store.js" */
/** @import { Division } from "./pieces.js" */

/** The server puts no more in one document. */
const MOST_REPORTS = 100;

/** @type {Division | null} */
let shown = null;
/** @type {{pieces: Field[], parcels: Parcel[], ids: string[]} | null} Those last saved by themselves. */
let own = null;
let [isBusy, listed] = [false, ""];

const status = make("p", { id: "divide-done", role: "status" });
const links = make("ul", { id: "divide-links" });

/** @type {(a: Field[], b: Field[]) => boolean} */
const samePieces = (a, b) =>
  a.length === b.length && a.every(({ name, geometry }, at) => name === b[at].name && geometry === b[at].geometry);

/** @type {(text: string, tone?: string) => void} */
function say(text, tone = "") {
  write(status, text);
  status.className = text ? `note ${tone}` : "unseen";
  if (text) status.scrollIntoView({ block: "nearest" });
}

/** @param {(division: Division) => Promise<unknown>} job One at a time, so a double tap does it once. */
async function run(job) {
  if (isBusy || !shown) return;
  if (!isFinished(state) || !state.measured) return say(t("Finish the boundary first."), "bad");
  isBusy = true;
  setAria(results, { busy: true });
  try {
    await job(shown);
  } catch (error) {
    say(refusalOf(error).message, "bad");
  } finally {
    isBusy = false;
    setAria(results, { busy: false });
  }
}

/** @type {(name: string, parcels: Parcel[]) => object} */
const request = (name, parcels) => ({
  name: oneLine(name, LONGEST_NAME),
  parcels: parcels.map(bodyOf),
  units: preferences.units,
});

/** @type {(name: string, parcels: Parcel[]) => Promise<void>} */
async function print(name, parcels) {
  say(t("Making the PDF…"));
  for (let start = 0; start < parcels.length; start += MOST_REPORTS)
    await download("/_/export/pdf", request(name, parcels.slice(start, start + MOST_REPORTS)));
  say(t("The PDF is in your downloads. Open it to print each piece's plan, corners and draft memorial."), "good");
}

function showOwn() {
  const { parcels = [], ids = [] } = own && shown && samePieces(own.pieces, shown.pieces) ? own : {};
  links.hidden = !ids.length;
  if (links.children.length === ids.length) return;
  links.replaceChildren(...ids.map((id, at) => make("li", {}, make("a", { href: `/p/${id}` }, parcels[at].name))));
}

/** @param {Division} division */
async function saveOwn(division) {
  if (!own || !samePieces(own.pieces, division.pieces))
    own = { pieces: division.pieces, parcels: parcelsOf(division), ids: [] };
  const { parcels, ids } = own;
  const counts = () => ({ saved: ids.length, count: parcels.length });
  const showProgress = () => {
    showOwn();
    say(t("Saving: {saved} of {count}…", counts()));
  };
  showProgress();
  try {
    await saveEach(parcels, ids, showProgress);
  } catch (error) {
    const reason = refusalOf(error).message;
    return say(
      t("{saved} of {count} are saved. {reason} Press the button again for the rest.", { ...counts(), reason }),
      "bad",
    );
  }
  if (keyringIsKept) say(t("Each piece is now a parcel in My parcels, with a link of its own:"), "good");
  else say(t("They are saved, but this browser may not remember them. Keep their edit links."), "bad");
}

export const printAll = action("divide-print", t("Print all (PDF)"), () =>
  run((division) =>
    print(t("Division of {parcel}", { parcel: state.parcel.name || t("Unnamed parcel") }), parcelsOf(division)),
  ),
);
const saveAll = action("divide-own", t("Save as separate parcels"), () => run(saveOwn));
export const results = make(
  "div",
  { className: "divide-stack" },
  make("div", { className: "row divide-actions" }, printAll, saveAll),
  status,
  links,
);
say("");

/** @param {Division | null} division */
export function showResults(division) {
  if (!isBusy && !(shown && division && samePieces(shown.pieces, division.pieces))) say("");
  shown = division;
  for (const button of [printAll, saveAll]) button.disabled = !division;
  showOwn();
}

export const pieceList = make("ol", { id: "divide-pieces", className: "divide-list" });

/**
 * @param {Field} piece
 * @param {number} index
 * @param {string} size
 */
function rowOf(piece, index, size) {
  const { name, geometry } = piece;
  const badge = make("span", { className: "divide-badge" });
  badge.style.background = colourOf(piece);
  /** @param {(name: string, parcels: Parcel[]) => Promise<unknown>} job */
  const forPiece = (job) => () => run((division) => job(name, [parcelsOf(division)[index]]));
  const report = action("", "PDF", forPiece(print));
  const memorial = action(
    "",
    "Memorial",
    forPiece(async (...what) => {
      await showMemorial(request(...what));
      say("");
    }),
  );
  setAria(report, { label: `PDF: ${name}` });
  setAria(memorial, { label: `Memorial: ${name}` });
  const bits = bitsText(partsOf(geometry).length);
  const texts = [make("p", { className: "divide-size" }, size), make("p", { className: "note", hidden: !bits }, bits)];
  return make("li", {}, badge, make("b", {}, name), report, memorial, ...texts);
}

/** @param {Field[]} pieces Those that the parcel keeps. */
export function listPieces(pieces) {
  const whole_m2 = state.measured?.area_m2;
  const sizes = pieces.map(({ geometry }) => {
    const { amount } = sizeOf(geometry);
    return amount && whole_m2 ? `${brief(amount)} · ${percentText(amount / whole_m2)}` : t("No area");
  });
  const key = JSON.stringify([sizes, pieces.map((piece) => [piece.name, colourOf(piece)])]);
  if (key !== listed) pieceList.replaceChildren(...pieces.map((piece, at) => rowOf(piece, at, sizes[at])));
  listed = key;
}
