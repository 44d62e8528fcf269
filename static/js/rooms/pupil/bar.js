/** A pupil's bar: following the teacher or not, drawing, and handing in. */

import { byId } from "../../web/dom.js";
import { goTo } from "../../web/navigation.js";
import { rememberInTab } from "../../web/storage.js";
import { toast } from "../../web/widgets.js";
import { mountBar } from "../bar.js";
import { areaText } from "../board/sentences.js";
import { actionButton, confirmFirst, nameOf, showText, spacedCode } from "../widgets.js";
import { t } from "../words.js";
import { Follower } from "./follower.js";

/** @import { Page } from "../places.js" */
/** @import { Session } from "../session.js" */

/** The page and the server work out an area apart, and agree to far better than this share of it. */
const SAME_AREA = 1e-7;

/**
 * @param {Session} session
 * @param {boolean} following
 * @param {boolean} isHandedIn Whether the drawing on this page is the one that the teacher has.
 */
function statusOf({ room, me, place }, following, isHandedIn) {
  const isAsking = place?.page === "lab" && room?.question?.revealed === false;
  if (isAsking && me?.guess === null && !following) return t("The teacher asks a question");
  if (me?.hand_in && isHandedIn) return t("Handed in: {area}", { area: areaText(me.hand_in.area_m2) });
  if (room?.collecting && !me?.hand_in) return t("The teacher asks for a drawing");
  if (!following) return t("On your own");
  return place ? t("Following the teacher") : t("Waiting for the teacher");
}

/**
 * @param {Session} session
 * @param {Page} page
 */
export function setUpPupil(session, page) {
  const follower = new Follower(session, page);

  function drawOwn() {
    follower.stop();
    goTo("/");
  }

  async function handIn() {
    const body = page.drawing?.finish();
    if (!body) return;
    await session.request("PUT", "/hand-in", body);
    // The button that had the focus is gone.
    byId("map").focus({ preventScroll: true });
    toast(t("The teacher has your drawing. You can change it and hand it in again."));
  }

  const leave = () =>
    confirmFirst(t("Leave the room?"), t("The teacher loses your guess and your drawing. Your own copy stays."), [
      t("Leave the room"),
      // The server may say "refused" on the socket before this answer comes.
      () => session.request("DELETE", "/me").then(() => session.end("left")),
    ]);

  const follow = actionButton("", () => (follower.following ? follower.stop() : follower.start()));
  const draw = actionButton(t("Draw"), drawOwn, "primary");
  const hand = actionButton(t("Hand in"), handIn, "primary");
  const drawFromMenu = actionButton(t("Draw a parcel"), drawOwn);
  const takeBack = actionButton(t("Take my drawing back"), () => session.request("DELETE", "/hand-in"));
  const items = [drawFromMenu, takeBack, actionButton(t("Leave the room"), leave, "danger")];
  const show = mountBar(session, [follow, draw, hand], items);

  function render() {
    const { me, room, member } = session;
    const [area, handed] = [page.drawing?.area(), me?.hand_in?.area_m2];
    const isHandedIn = Boolean(area && handed && Math.abs(area - handed) <= SAME_AREA * area);
    const isOwnPage = page.path() === "/";
    hand.hidden = !area || isHandedIn;
    draw.hidden = !room?.collecting || isOwnPage || Boolean(area || handed);
    drawFromMenu.hidden = isOwnPage;
    takeBack.hidden = !handed;
    showText(follow, follower.following ? t("Stop") : t("Follow"));
    follow.classList.toggle("primary", !follower.following && hand.hidden && draw.hidden && !isOwnPage);
    const title = [spacedCode(member.code), me && nameOf(me)].filter(Boolean).join(" · ");
    show(title, statusOf(session, follower.following, isHandedIn));
  }

  session.watch(render);
  session.on(["place"], ({ place }) => {
    if (place?.bounds) rememberInTab("room-bounds", place.bounds);
    render();
  });
  follower.onChange(render);
  page.onChange(render);
}
