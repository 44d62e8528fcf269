/** Who is in the room, and removing one of them. */

import { make, setAria } from "../../web/dom.js";
import { actionButton, confirmFirst, keyedRows, makeDialog, nameOf, showText } from "../widgets.js";
import { t } from "../words.js";

/** @import { Pupil, Session } from "../session.js" */

/**
 * @param {Session} session
 * @param {Pupil} first
 */
function pupilRow(session, first) {
  let pupil = first;
  const [name, detail] = [make("bdi"), make("small")];
  const remove = (query = "") => session.request("DELETE", `/pupils/${pupil.number}${query}`);
  const ask = () =>
    confirmFirst(
      t("Remove {name}?", { name: nameOf(pupil) }),
      t("Their guess and drawing are erased. Unless the room is locked, they could return from another browser."),
      [t("Remove"), remove],
      [t("Remove and lock the room"), () => remove("?lock=true")],
    );
  const button = actionButton(t("Remove"), ask, "danger");
  return {
    row: make("li", {}, make("span", { className: "grow" }, name, " ", detail), button),
    /** @param {Pupil} now */
    fill(now) {
      pupil = now;
      const facts = [!now.present && t("away"), now.guessed && t("guessed"), now.area_m2 !== null && t("handed in")];
      showText(name, nameOf(now));
      showText(detail, facts.filter(Boolean).join(" · "));
      setAria(button, { label: t("Remove {name}", { name: nameOf(now) }) });
    },
  };
}

/**
 * @param {Session} session
 * @returns {() => void} Opens it.
 */
export function pupilsDialog(session) {
  const list = make("ul", { className: "room-pupils" });
  const nobody = make("p", {}, t("Nobody has joined yet."));
  const box = makeDialog(t("Pupils"), "", nobody, list);
  const showRows = keyedRows(
    list,
    (/** @type {Pupil} */ { number }) => String(number),
    (pupil) => pupilRow(session, pupil),
  );

  function render() {
    if (!box.open) return;
    const pupils = session.class?.pupils ?? [];
    nobody.hidden = pupils.length > 0;
    showRows(pupils);
  }
  session.watch(render);
  return () => {
    box.showModal();
    render();
  };
}
