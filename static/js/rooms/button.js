/** The lab's way into a class room. The room's own scripts come only for someone who is in one. */

import { make } from "../web/dom.js";
import { toast } from "../web/widgets.js";
import { keepMembership, membership } from "./membership.js";
import { actionButton } from "./widgets.js";
import { t } from "./words.js";

const loadRoom = () => Promise.all([import("./start.js"), import("./pages/lab.js"), import("./session.js")]);

/** @param {HTMLElement} container */
export function mountRoomButton(container) {
  const controls = [
    actionButton(t("Open a room"), openRoom),
    make("a", { className: "button", href: "/r" }, t("Join a room")),
  ];
  container.replaceChildren(...controls);

  /** @param {boolean} hidden */
  function hideControls(hidden) {
    for (const control of controls) control.hidden = hidden;
  }

  async function enter() {
    const [{ startRoom }, { labPage }] = await loadRoom();
    const room = await startRoom(labPage);
    hideControls(Boolean(room));
    room?.session.on(["ended"], () => hideControls(false));
    return room;
  }

  async function openRoom() {
    const scripts = await loadRoom().catch(() => null);
    if (!scripts) return toast(t("A room needs a connection to this site. Reload when you have one."));
    // Another tab may have opened one since this page came.
    if (!membership()) {
      const { id, code, key, expires_at } = await scripts[2].askRoom("POST", "/_/rooms", {});
      keepMembership({ id, code, key, expires_at });
    }
    (await enter())?.showCode?.();
  }

  if (!membership()) return;
  hideControls(true);
  enter();
}
