/** The page that asks for a room's code. Its form needs no script. */

import "../web/widgets.js";
import { showRoomBar } from "./load.js";

showRoomBar();
document.body.dataset.ready = "";
