/** The projection lab: `/lab`. */
import { onReadiness, readiness } from "../offline/registration.js";
import { setUpOffline } from "../offline/start.js";
import { mountRoomButton } from "../rooms/button.js";
import { byId, onClick } from "../web/dom.js";
import { onSignal } from "../web/signal.js";
import { setUpBoards } from "./boards.js";
import { setUpChooser } from "./chooser.js";
import { hide, show } from "./constructions/panel.js";
import { setUpControls } from "./controls.js";
import { mountLessons } from "./lessons/panel.js";
import { mountMaps } from "./maps/mount.js";
import { setUpScreen } from "./screen.js";
import { loadWorld, retryMissing } from "./shapes.js";
import { setUpSharing } from "./sharing.js";
import { subscribe } from "./state.js";

let constructing = false;

/** @param {import("./query.js").State} state */
function showConstructions({ view }) {
  if (constructing === (view === "build")) return;
  constructing = !constructing;
  if (constructing) show(byId("constructions"));
  else hide();
}

async function load() {
  byId("lab-error").hidden = await loadWorld().then(Boolean, () => false);
}

// The page is laid out before the maps and the constructions measure their room.
setUpControls();
setUpBoards();
setUpScreen();
setUpChooser();
setUpSharing();
mountLessons({ banner: byId("lesson"), list: byId("lesson-list") });
mountMaps(byId("boards"));
subscribe(showConstructions);
mountRoomButton(byId("room-button"));
onClick("load-again", load);
onSignal((present) => present && load().then(retryMissing));
await load();
onReadiness(() => {
  byId("offline-note").hidden = readiness !== "ready";
});
setUpOffline();
requestAnimationFrame(() => {
  document.body.dataset.ready = "";
});
