/** Puts a page in the room that this browser is in, as the teacher's or as a pupil's. */

import { loadStyles } from "../deeds/styles.js";
import { membership } from "./membership.js";
import { PLAIN_PAGE } from "./places.js";
import { setUpPupil } from "./pupil/bar.js";
import { Session } from "./session.js";
import { setUpTeacher } from "./teacher/bar.js";

/**
 * @param {import("./places.js").Page} [page]
 * @returns {Promise<{session: Session, showCode?: () => void} | null>} Null if the browser is in no room.
 */
export async function startRoom(page = PLAIN_PAGE) {
  await loadStyles("rooms");
  const member = membership();
  if (!member) return null;
  const session = new Session(member);
  page.enter?.(session);
  if (member.key) return { session, showCode: setUpTeacher(session, page) };
  setUpPupil(session, page);
  return { session };
}
