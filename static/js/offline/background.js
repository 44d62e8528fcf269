/** What any page does beside its own work while there is a signal. It is loaded after the page has started. */
import { keyring, onNewKey } from "../parcels/keyring.js";
import { hasSignal, onSignal } from "../web/signal.js";
import { sendWaitingWork } from "./outbox.js";
import { refreshCopies } from "./refresh.js";
import { onReadiness, readiness } from "./registration.js";

/** A first visit has no keys, and loads none of this. */
function secureKeys() {
  if (!Object.keys(keyring()).length) return;
  import("../keys/safekeeping.js").then(
    (safekeeping) => safekeeping.secureKeys(),
    () => null,
  );
}

async function catchUp() {
  if (!hasSignal) return;
  secureKeys();
  await sendWaitingWork();
  // With no worker, no page could show the copies.
  if (readiness === "ready") await refreshCopies();
}

export function start() {
  onNewKey(secureKeys);
  onSignal(catchUp);
  onReadiness(catchUp);
  // An installed app is more often brought back than opened.
  document.addEventListener("visibilitychange", () => document.hidden || catchUp());
  catchUp();
}
