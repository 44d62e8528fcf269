/** The drawing page: `/` and `/p/{id}`. */

import { loadField } from "../field/load.js";
import { findInCar, setUpImportAndExport } from "../files/triggers.js";
import { showCorners } from "../map/corners.js";
import { setUpLocateButton } from "../map/locate.js";
import { fit, inView, map, openMap } from "../map/map.js";
import { showOutline } from "../map/outline.js";
import { showTiles } from "../map/tiles.js";
import { setUpOffline } from "../offline/start.js";
import { setUpSaving } from "../parcels/first-save.js";
import { openParcel } from "../parcels/new-parcel.js";
import { setUpReplacing } from "../parcels/replacing.js";
import { state, watch } from "../parcels/store.js";
import { setUpSearch } from "../places/search.js";
import { setUpTools } from "../tools/tools.js";
import { pageConfig } from "../web/dom.js";
import { recall } from "../web/storage.js";
import { setUpExample } from "./example.js";
import { setUpFullScreen } from "./full-screen.js";
import { showFigures } from "./results/figures.js";
import { showHeadline } from "./results/headline.js";
import { showResults } from "./results/results.js";
import { setUpUnitsDialog } from "./results/units.js";
import { showSideLabels } from "./side-labels.js";
import { loadSurveyedParcel } from "./surveyed.js";
import { setUpTabs } from "./tabs/tabs.js";
import { setUpToolbar } from "./toolbar.js";
import { setUpVertexCard } from "./vertex-card.js";

const config = pageConfig();
const room = recall("room", null) ? await import("../rooms/pages/workbench.js").catch(() => null) : null;

openMap(config.start);
await openParcel(config.parcel, room?.shownRecord());
setUpSaving();
setUpReplacing();
setUpExample();
setUpTools();
setUpToolbar();
setUpFullScreen();
const { parts } = state.parcel;
const isSaved = config.parcel || config.mode === "kept";
if (isSaved || !parts.flat(2).some((vertex) => map.getBounds().contains(inView(vertex)))) fit(parts);

// First among the watchers, so that the others find the drawing measured.
showResults();
showHeadline();
showFigures(config.figure_words);
showTiles(config.tiles);
showOutline();
showCorners();
showSideLabels();
watch(
  ({ unwalked }) => [unwalked.length > 0],
  ({ unwalked }) => unwalked.length && loadField(() => import("../field/unwalked.js")),
);
watch(
  ({ parcel }) => [parcel.fields.length > 0],
  ({ parcel }) => parcel.fields.length && loadField(() => import("../farm/fields/layer.js")),
);
setUpTabs();
setUpImportAndExport();
setUpVertexCard();
setUpSearch(config.geocoder, findInCar);
setUpLocateButton();
setUpUnitsDialog();
loadSurveyedParcel();
setUpOffline();
await room?.enterRoom();
document.body.dataset.ready = "";
