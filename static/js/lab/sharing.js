/** Taking a view elsewhere: its link, its figures as files, paper, and the other language. */
import { all, byId, field, onClick } from "../web/dom.js";
import { download } from "../web/download.js";
import { refusalOf } from "../web/http.js";
import { showQr } from "../web/qr.js";
import { dialog, toast } from "../web/widgets.js";
import { config } from "./config.js";
import { query } from "./state.js";
import { t } from "./words.js";

const link = () => `${config.site}/lab${query() && "?"}${query()}`;

/**
 * Make a link's address current just before it is followed, copied or opened in a new tab.
 * @param {HTMLElement} anchor
 * @param {() => string} address
 */
function keepCurrent(anchor, address) {
  for (const kind of ["pointerdown", "focus", "click"])
    anchor.addEventListener(kind, () => anchor.setAttribute("href", address()));
}

/** @param {HTMLElement} anchor */
async function downloadFigure(anchor) {
  if (anchor.getAttribute("aria-busy")) return;
  anchor.setAttribute("aria-busy", "true");
  try {
    await download(anchor.getAttribute("href") ?? "");
  } catch (error) {
    const { code, message } = refusalOf(error);
    const print = { label: t("Print"), run: () => window.print() };
    if (code === "offline")
      toast(t("There is no signal, and the server makes this file. You can still print the view."), print);
    else toast(message);
  } finally {
    anchor.removeAttribute("aria-busy");
  }
}

export function setUpSharing() {
  onClick("share-view", () => {
    field("view-link").value = link();
    dialog("link-dialog").showModal();
  });
  onClick("show-qr", () => showQr(field("view-link").value));
  onClick("print-view", () => window.print());
  addEventListener("beforeprint", () => byId("printed-link").replaceChildren(`${document.title} · ${link()}`));
  for (const anchor of all("[data-download]")) {
    keepCurrent(anchor, () => `${anchor.dataset.download}?${query()}`);
    anchor.addEventListener("click", (event) => {
      event.preventDefault();
      downloadFigure(anchor);
    });
  }
  const other = byId("language");
  keepCurrent(other, () => `?${query()}${query() && "&"}lang=${other.lang.toLowerCase()}`);
}
