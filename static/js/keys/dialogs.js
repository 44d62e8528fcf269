/** The dialogs that put edit links in view, on any page, when this browser will not remember them. */
import { keyring } from "../parcels/keyring.js";
import { make } from "../web/dom.js";
import { saveFile } from "../web/download.js";
import "../web/widgets.js";
import { t } from "./words.js";

let made = 0;
/** @type {Map<string, HTMLElement>} The lists of links that are open, by their cause. */
const lists = new Map();

/**
 * It is removed when it closes.
 * @param {string} title
 * @param {...Node} content
 */
export function openDialog(title, ...content) {
  const id = `keys-dialog-${++made}`;
  const close = make("button", { type: "button", className: "quiet", onclick: () => box.close() }, t("Close"));
  /** @type {HTMLDialogElement} */
  const box = make(
    "dialog",
    { "aria-labelledby": id },
    make("header", {}, make("h2", { id }, title), close),
    make("div", { className: "stack" }, ...content),
  );
  box.addEventListener("close", () => box.remove());
  document.body.append(box);
  box.showModal();
  return box;
}

/**
 * A parcel's edit link, with a button that copies it.
 * @param {string} id
 * @param {string} [label] By default, the parcel's name.
 */
export function linkRow(id, label) {
  const { key, name } = keyring()[id];
  const link = make("input", {
    id: `keys-link-${++made}`,
    readOnly: true,
    value: `${location.origin}/p/${id}#key=${key}`,
  });
  const copy = make("button", { type: "button" }, t("Copy"));
  copy.dataset.copy = link.id;
  return make(
    "div",
    {},
    make("label", { htmlFor: link.id }, label ?? (name || t("Unnamed parcel"))),
    make("div", { className: "joined" }, link, copy),
  );
}

/** @param {HTMLElement} list */
function saveLinks(list) {
  const lines = [...list.querySelectorAll("input")].map((link) => `${link.labels?.[0].textContent}\n${link.value}\n`);
  saveFile(new Blob([lines.join("\n")], { type: "text/plain;charset=utf-8" }), `${t("Edit links")}.txt`);
}

/** @param {"storage" | "limit"} cause */
function openList(cause) {
  const text =
    cause === "storage"
      ? t(
          "This browser's storage is blocked or full. Copy each secret link and keep it, or you may not be able to edit its parcel again.",
        )
      : t(
          "This browser holds too many parcels to keep a spare key for these, and may forget them. Keep their secret links, or export the list in My parcels.",
        );
  const list = make("div", { className: "stack" });
  const download = make("button", { type: "button", onclick: () => saveLinks(list) }, t("Download the links"));
  const note = make("p", { className: "note bad", role: "alert" }, text);
  openDialog(t("Keep the edit links"), note, download, list).addEventListener("close", () => lists.delete(cause));
  lists.set(cause, list);
  return list;
}

/**
 * @param {string[]} ids They join those that are shown already.
 * @param {"storage" | "limit"} cause
 */
export function showUnkept(ids, cause) {
  const held = keyring();
  const rows = ids.filter((id) => held[id]).map((id) => linkRow(id));
  if (rows.length) (lists.get(cause) ?? openList(cause)).append(...rows);
}
