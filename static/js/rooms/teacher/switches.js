/** The teacher's buttons that turn something on and off for the whole room. */

import { actionButton, showText } from "../widgets.js";
import { t } from "../words.js";

/** @import { Session } from "../session.js" */

/**
 * @param {Session} session
 * @param {"locked" | "collecting"} name
 * @param {string} turnOn
 * @param {string} turnOff
 */
function roomSwitch(session, name, turnOn, turnOff) {
  const button = actionButton("", () => session.request("PATCH", "", { [name]: !session.room?.[name] }));
  session.watch(() => showText(button, session.room?.[name] ? turnOff : turnOn));
  return button;
}

/** @param {Session} session */
export const lockButton = (session) => roomSwitch(session, "locked", t("Lock the room"), t("Unlock the room"));

/** @param {Session} session */
export const collectButton = (session) =>
  roomSwitch(session, "collecting", t("Ask for drawings"), t("Stop asking for drawings"));
