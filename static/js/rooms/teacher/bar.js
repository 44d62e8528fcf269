/** The teacher's bar: the code, the pupils, their drawings, and locking and closing the room. */

import { make } from "../../web/dom.js";
import { toast } from "../../web/widgets.js";
import { mountBar } from "../bar.js";
import { membershipIsKept } from "../membership.js";
import { PLAIN_PAGE } from "../places.js";
import { actionButton, confirmFirst, showText, spacedCode } from "../widgets.js";
import { t } from "../words.js";
import { codeDialog } from "./code-dialog.js";
import { Leader } from "./leader.js";
import { pupilsDialog } from "./pupils-dialog.js";
import { collectButton, lockButton } from "./switches.js";

/**
 * @param {import("../session.js").Session} session
 * @param {import("../places.js").Page} page
 * @returns {() => void} Shows the room's code.
 */
export function setUpTeacher(session, page) {
  const { code } = session.member;
  const leader = new Leader(session, page);
  const showCode = codeDialog(session);
  const board = make("a", { className: "button", href: `/r/${code}/board` });
  const pause = actionButton("", () => {
    leader.pause(!leader.paused);
    render();
  });
  const close = () =>
    confirmFirst(t("Close the room?"), t("Everyone leaves, and the guesses and drawings are erased from the room."), [
      t("Close the room"),
      () => session.request("DELETE", "").then(() => session.end("closed")),
    ]);
  const show = mountBar(
    session,
    [actionButton(t("Code"), showCode), board],
    [
      actionButton(t("Pupils"), pupilsDialog(session)),
      collectButton(session),
      pause,
      lockButton(session),
      actionButton(t("Close the room"), close, "danger"),
    ],
  );

  function status() {
    if (leader.paused) return t("Pupils do not see your screen");
    if (page === PLAIN_PAGE) return t("Pupils do not see this page");
    if (!membershipIsKept) return t("Stay on this page, or you lose the room");
    return page.shortfall?.() || t("Pupils follow this page");
  }

  function render() {
    const pupils = session.class?.pupils ?? [];
    const count = pupils.filter(({ area_m2 }) => area_m2 !== null).length;
    showText(board, count ? t("Drawings ({count})", { count }) : t("Drawings"));
    showText(pause, leader.paused ? t("Lead the pupils again") : t("Stop leading"));
    const joined = t("Joined: {count}", { count: pupils.length });
    show([spacedCode(code), joined, session.room?.locked && t("locked")].filter(Boolean).join(" · "), status());
  }

  session.watch(render);
  session.on(["error"], ({ error }) => toast(t("Pupils cannot be shown this. {reason}", { reason: error.message })));
  page.onChange(render);
  addEventListener("storage", render);
  return showCode;
}
