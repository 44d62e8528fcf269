/** The slim bar under the masthead: the room, how things stand, a few buttons and a menu. */

import { all, make, makeSvg } from "../web/dom.js";
import { actionButton, showText } from "./widgets.js";
import { t } from "./words.js";

/** @import { Session } from "./session.js" */

/** @param {Session} session */
function endingText({ ended, member }) {
  if (ended === "expired") return t("This room has expired.");
  if (ended === "removed") return t("The teacher has removed you from the room.");
  if (ended === "left") return t("You have left the room.");
  if (ended === "refused") return t("This browser is no longer in the room.");
  return member.key ? t("The room is closed.") : t("The teacher has closed the room.");
}

/**
 * @param {Session} session
 * @param {HTMLElement[]} buttons
 * @param {HTMLElement[]} items Of the menu.
 * @returns {(title: string, status: string) => void} Shows these, unless the room is over or out of reach.
 */
export function mountBar(session, buttons, items) {
  const [heading, status] = [make("b"), make("span", { role: "status" })];
  const dots = makeSvg("path", { d: "M5 12h.01M12 12h.01M19 12h.01", "stroke-width": 3.2 });
  const more = make(
    "button",
    { type: "button", "aria-expanded": false, "aria-label": t("More for the room") },
    makeSvg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, dots),
  );
  const menu = make("div", { className: "menu-holder" }, more, make("div", { className: "menu" }, ...items));
  const controls = make("div", { className: "room-controls" }, ...buttons, menu);
  const text = make("p", {}, heading, status);
  const bar = make("section", { className: "room-bar", "aria-label": t("Class room") }, text, controls);
  for (const old of all(".room-bar")) old.remove();
  all(".masthead")[0].after(bar);
  document.body.classList.add("in-room");

  session.on(["ended"], () => {
    for (const box of /** @type {HTMLDialogElement[]} */ (all("dialog.room-dialog"))) {
      box.close();
      // A moment later, so that web/navigation.js sees it close.
      setTimeout(() => box.remove());
    }
    const { code, token } = session.member;
    const again = make("a", { className: "button", href: `/r/${code}` }, t("Join again"));
    const dismiss = actionButton(t("OK"), () => {
      bar.remove();
      document.body.classList.remove("in-room");
    });
    const mayReturn = token && (session.ended === "left" || session.ended === "refused");
    controls.replaceChildren(...(mayReturn ? [again] : []), dismiss);
  });

  return (title, usual) => {
    const trouble = session.ended ? endingText(session) : session.lost && t("No connection. Trying again…");
    showText(heading, title);
    showText(status, trouble || (session.room ? usual : t("Connecting…")));
    bar.classList.toggle("trouble", Boolean(trouble));
  };
}
