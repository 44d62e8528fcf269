/** The page at a room's link: a nickname, and then wherever the teacher is. */

import { button, byId, field, onSubmit, pageConfig, showMessage } from "../web/dom.js";
import { refusalOf } from "../web/http.js";
import { hasExpired, keepMembership, membership, tokenFor } from "./membership.js";
import { followAt } from "./pupil/follower.js";
import { askRoom } from "./session.js";
import { startRoom } from "./start.js";
import { spacedCode } from "./widgets.js";
import { t } from "./words.js";

const { id, code } = pageConfig();

/** @param {"join-form" | "joined" | "leading"} part */
function showPart(part) {
  for (const each of ["join-form", "joined", "leading"]) byId(each).hidden = each !== part;
}

async function enter() {
  showPart("joined");
  followAt(location.pathname);
  const room = await startRoom();
  room?.session.on(["ended"], () => showPart("join-form"));
}

async function join() {
  button("join").disabled = true;
  showMessage("join-error", "");
  try {
    const body = { nickname: field("nickname").value.trim(), token: tokenFor(id) };
    const { token } = await askRoom("POST", `/_/rooms/${id}/pupils`, body);
    if (keepMembership({ id, code, token })) await enter();
    else showMessage("join-error", t("This browser's storage is blocked or full, so it cannot stay in a room."));
  } catch (error) {
    showMessage("join-error", refusalOf(error).message);
  } finally {
    button("join").disabled = false;
  }
}

onSubmit("join-form", join);
const member = membership();
if (member?.key && !hasExpired(member)) {
  // Joining would take the place of the teacher's key.
  const facts = { code: spacedCode(member.code) };
  showMessage("leading-text", t("This browser leads room {code}. To join as a pupil, use a private window.", facts));
  showPart("leading");
  const room = await startRoom();
  room?.session.on(["ended"], () => showPart("join-form"));
} else if (member?.id === id) await enter();
document.body.dataset.ready = "";
