/** "My parcels". */
import { byId, make } from "./lib/dom.js";
import { ask, refusalOf } from "./lib/http.js";
import { formatTime, t } from "./lib/language.js";
import { toast } from "./lib/widgets.js";
import { preferences } from "./results/preferences.js";
import { keepKey, keyring } from "./saving/keyring.js";
import { thumbnail } from "./saving/thumbnail.js";

/** @typedef {{name: string, area: string, thumbnail: string, updated_at: string}} Summary */

const BATCH = 200;

/**
 * @param {string[]} ids
 * @returns {Promise<Record<string, Summary>>}
 */
async function summariesOf(ids) {
  const found = {};
  for (let start = 0; start < ids.length; start += BATCH) {
    Object.assign(
      found,
      await ask("POST", "/_/summaries", { ids: ids.slice(start, start + BATCH), units: preferences.units }),
    );
  }
  return found;
}

/**
 * @param {string} name
 * @param {...string} lines
 */
const caption = (name, ...lines) =>
  make(
    "div",
    { className: "grow" },
    make("b", {}, name || t("Unnamed parcel")),
    ...lines.map((line) => make("span", { className: "hint" }, line)),
  );

/**
 * @param {string} id
 * @param {string} name
 */
function goneCard(id, name) {
  const onclick = () => {
    keepKey(id, null);
    list();
  };
  return make(
    "div",
    { className: "card" },
    caption(name, t("This parcel no longer exists.")),
    make("button", { onclick }, t("Remove")),
  );
}

async function list() {
  const mine = keyring();
  const ids = Object.keys(mine);
  const found = await summariesOf(ids).catch((error) => toast(refusalOf(error).message));
  ids.sort((a, b) => (found?.[b]?.updated_at ?? "").localeCompare(found?.[a]?.updated_at ?? ""));
  const cards = ids.map((id) => {
    const summary = found?.[id];
    if (found && !summary) return goneCard(id, mine[id].name);
    const text = summary ? caption(summary.name, summary.area, formatTime(summary.updated_at)) : caption(mine[id].name);
    return make("a", { className: "card", href: `/p/${id}` }, thumbnail(summary?.thumbnail ?? ""), text);
  });
  byId("parcels").replaceChildren(...cards.map((card) => make("li", {}, card)));
  byId("none").hidden = ids.length > 0;
}

await list();
document.body.dataset.ready = "";
