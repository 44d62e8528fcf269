/** The room's bar on a page that neither leads nor follows. Its scripts come only for someone who is in a room. */

import { recall } from "../web/storage.js";

export async function showRoomBar() {
  const room = recall("room", null) ? await import("./start.js").catch(() => null) : null;
  await room?.startRoom();
}
