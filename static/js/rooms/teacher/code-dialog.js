/** The way into the room, as large as the screen, for a projector. The teacher's key is no part of it. */

import { make } from "../../web/dom.js";
import { formatTime } from "../../web/language.js";
import { membershipIsKept } from "../membership.js";
import { makeDialog, showText, spacedCode } from "../widgets.js";
import { t } from "../words.js";
import { lockButton } from "./switches.js";

/** @param {import("../session.js").Session} session */
function warningOf({ room, lost, class: all }) {
  if (lost) return t("No connection. Trying again…");
  if (room?.only_here)
    return t("Phones cannot reach this address. Start the site with: {command}", {
      command: "arealambert serve --host 0.0.0.0",
    });
  if (room?.locked) return t("The room is locked: nobody new can join.");
  return room && all && all.pupils.length >= room.limits.pupils ? t("The room is full.") : "";
}

/**
 * @param {import("../session.js").Session} session
 * @returns {() => void} Opens it.
 */
export function codeDialog(session) {
  const { code } = session.member;
  const picture = make("img", { alt: t("The room's QR code") });
  const address = make("p", { className: "room-address" });
  const joined = make("p", { className: "room-joined", role: "status" });
  const warning = make("p", { className: "note", role: "status" });
  const expiry = make("p", { className: "hint" });
  const words = make(
    "div",
    { className: "stack" },
    make("p", {}, t("Point a phone's camera at the QR code, or open")),
    address,
    make("p", {}, t("and type")),
    make("p", { className: "room-code", translate: false }, spacedCode(code)),
    joined,
    warning,
    make("div", { className: "row" }, lockButton(session), expiry),
  );
  const notKept = make(
    "p",
    { className: "note bad", role: "alert", hidden: membershipIsKept },
    t("This browser's storage is blocked or full. If you reload or leave this page, you can no longer lead the room."),
  );
  const halves = make("div", { className: "halves" }, picture, words);
  const box = makeDialog(t("Join the class"), "room-invitation", notKept, halves);

  function render() {
    const { room } = session;
    if (box.open && !picture.naturalWidth && picture.complete) picture.src = `/_/qr.svg?path=/r/${code}`;
    showText(address, room?.url.replace(/\/[^/]+$/, ""));
    showText(joined, t("Joined: {count}", { count: session.class?.pupils.length ?? 0 }));
    showText(warning, warningOf(session));
    showText(expiry, room && t("The room ends by itself on {time}.", { time: formatTime(room.expires_at) }));
  }
  session.watch(render);
  return () => {
    box.showModal();
    render();
  };
}
