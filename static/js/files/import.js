/**
 * The import dialog, from choosing a file to a parcel on the map, to the chooser, or to a deed's review.
 * The drawing changes only at the very end.
 */

import { addPages, forgetPages, gatheredPages } from "../deeds/pages.js";
import { loadStyles } from "../deeds/styles.js";
import { state } from "../parcels/store.js";
import { needsRecognition } from "../scans/detect.js";
import { notRead, ScanError } from "../scans/faults.js";
import { all, byId, field, onClick, onSubmit, pageConfig, showMessage } from "../web/dom.js";
import { offline, Refusal, refusalOf } from "../web/http.js";
import { t } from "../web/language.js";
import { dialog } from "../web/widgets.js";
import { Choice } from "./chooser/choice.js";
import { closeChooser, openChooser } from "./chooser/chooser.js";
import { offerDegrees } from "./chooser/degrees.js";
import { showLeftOut } from "./chooser/left-out.js";
import { canOpen, thingsOf } from "./chooser/things.js";
import { canTakeFields, Giver, hasParcel, takeAsFields } from "./chooser/uses.js";
import { hideNotes, notesAreShown, showNotes } from "./notes.js";
import { chooseSystem } from "./system.js";
import { upload } from "./upload.js";

/** @import { Notice } from "../web/http.js" */
/** @import { OpenFile } from "./chooser/chooser.js" */
/** @import { Purpose } from "./chooser/uses.js" */
/** @import { Contents, Imported, Request } from "./upload.js" */
/** @typedef {{text: string, scan?: import("../deeds/review.js").Scan}} Deed */

/** In place of a system: read numbers that a spreadsheet has mangled as degrees. */
const DEGREES = "degrees";
const box = dialog("import-dialog");
const pasted = byId("pasted-text", HTMLTextAreaElement);
const { megabytes } = pageConfig();
/** @type {Request} */
let request = { files: [], crs: "", swap: false };
/** @type {[number, number] | null} The plane coordinates of a file that named no system. */
let sample = null;
let work = new AbortController();
/** @type {Purpose | undefined} With one, there is no need to ask what an outline is for. */
let purpose;
/** @type {Giver} */
let giver;
/** Shows the notes on what was last taken from the file. */
let tellOfFile = () => {};
/** @type {OpenFile | null} */
let opened = null;

/**
 * @param {string} step
 * @param {string} [error]
 */
function show(step, error = "") {
  for (const section of all("[data-step]", box)) section.hidden = section.id !== `import-${step}`;
  showMessage("import-error", error);
  if (!box.open) box.showModal();
}

/** @type {Parameters<typeof upload>[1]} */
function report(text, share) {
  showMessage("import-status", text);
  if (share === undefined) byId("import-progress").removeAttribute("value");
  else byId("import-progress", HTMLProgressElement).value = share;
}

/** @returns {AbortSignal} That of a new piece of work, which ends the last. */
function startWork() {
  work.abort();
  work = new AbortController();
  report(t("Reading…"));
  show("working");
  return work.signal;
}

/** @param {string} [error] */
function askForSystem(error) {
  show("system", error);
  /** @type {Parameters<typeof chooseSystem>[1]} */
  const onChoose = (crs, swapped) => {
    if (swapped) sample?.reverse();
    read({ ...request, crs, swap: request.swap !== swapped });
  };
  chooseSystem(sample, onChoose, request);
}

/** @type {NonNullable<import("../deeds/review.js").Options["chooseSystem"]>} */
function askForDeedsSystem(point, error) {
  show("system", error);
  return new Promise((resolve) => {
    box.addEventListener("close", () => resolve(null), { once: true });
    chooseSystem(point, (crs) => {
      resolve(crs);
      box.close();
    });
    // A deed's words say which coordinate is which.
    byId("swap-sample").hidden = true;
  });
}

/** @returns {never} */
function unreachable() {
  throw offline();
}

const loadReview = () => Promise.all([import("../deeds/taking.js").catch(unreachable), loadStyles()]);

/**
 * @param {Deed} deed
 * @returns {Promise<boolean>} Whether the user took anything from it.
 */
async function review(deed) {
  const [{ reviewAndTake }] = await loadReview();
  box.close();
  const taken = await reviewAndTake({ ...deed, chooseSystem: askForDeedsSystem }, purpose);
  if (taken) pasted.value = "";
  return taken;
}

/**
 * @param {File[]} files Pictures, which never leave the device.
 * @param {AbortSignal} signal
 * @returns {Promise<Deed>}
 */
async function recognise(files, signal) {
  // The review is loaded first, so that a signal lost during the reading does not lose its result.
  const [{ readScans }] = await Promise.all([import("../scans/read.js").catch(unreachable), loadReview()]);
  const scan = await readScans(files, { signal, onProgress: (text, share) => signal.aborted || report(text, share) });
  return { text: scan.text, scan };
}

/**
 * @param {Request} asked
 * @param {AbortSignal} signal
 * @returns {Promise<Deed | Contents>}
 */
async function contentOf(asked, signal) {
  const { files } = asked;
  // A folder, or a file that has gone, fails at the first look.
  const arePictures = await needsRecognition(files).catch(() => Promise.reject(notRead(files[0])));
  signal.throwIfAborted();
  if (arePictures) return recognise(files, signal);
  if (files.reduce((sum, { size }) => sum + size, 0) > megabytes * 2 ** 20)
    throw new Refusal({
      code: "too_large",
      message: t("This is larger than the limit of {mb} MB.", { mb: megabytes }),
    });
  const { deed_text, ...contents } = await upload(asked, report, signal);
  if (!deed_text) return contents;
  await loadReview();
  return { text: deed_text };
}

/**
 * @param {unknown} error
 * @param {"start" | "pages"} step Where to tell it.
 */
function tell(error, step) {
  if (error instanceof ScanError) return show(step, error.message);
  const { code, message, notice } = refusalOf(error);
  sample = notice.sample_m ?? sample;
  if (code === "crs_needed") askForSystem();
  else if (code === "bad_crs") askForSystem(message);
  else if (code === "thousands_in_degrees" && notice.as_degrees) askAboutDegrees(message, notice.as_degrees);
  else show(step, message);
}

/**
 * @param {string} cause
 * @param {[number, number]} middle
 */
async function askAboutDegrees(cause, middle) {
  const { signal } = work;
  await loadStyles("chooser");
  if (signal.aborted) return;
  show("degrees", cause);
  offerDegrees(middle, { yes: () => read({ ...request, crs: DEGREES }), no: () => show("start", cause) });
}

/** @param {Request} asked */
async function read(asked) {
  request = asked;
  const signal = startWork();
  const content = await contentOf(asked, signal).catch((error) => void (signal.aborted || tell(error, "start")));
  if (!content || signal.aborted) return;
  return "text" in content ? review(content) : open(content, signal);
}

/** The photos stay until something is taken from them, so that one bad page can be taken again. */
async function readPages() {
  const signal = startWork();
  try {
    const deed = await recognise(gatheredPages(), signal);
    if (!signal.aborted && (await review(deed))) return forgetPages();
  } catch (error) {
    if (!signal.aborted) return tell(error, "pages");
  }
  if (!box.open) show("pages");
}

function swapAxes() {
  sample?.reverse();
  read({ ...request, swap: !request.swap });
}

/** @param {() => unknown} action */
const leaving = (action) => () => {
  closeChooser();
  action();
};

/**
 * @param {Notice[]} warnings
 * @returns {Record<string, false | (() => unknown)>} The other ways to read the file, by their button in the notes.
 */
function rereadings(warnings) {
  const has = (/** @type {string} */ code) => warnings.some((warning) => warning.code === code);
  return {
    "swap-axes": (has("order_assumed") || has("datum_assumed") || request.swap) && leaving(swapAxes),
    "change-system": request.crs !== DEGREES && (Boolean(request.crs) || has("datum_assumed")) && leaving(askForSystem),
  };
}

/**
 * @param {OpenFile} file
 * @returns {Record<string, false | (() => unknown)>} The ways back to the chooser, by their button in the notes.
 */
function waysBack(file) {
  const { choice } = file;
  const hasMore = choice.things.filter(({ kind }) => kind === "parcel" || kind === "line").length > 1;
  const pickFields = () => {
    choice.startAfresh("fields");
    choose(file);
  };
  return {
    "see-file": (choice.things.length > 1 || Boolean(choice.made)) && (() => choose(file)),
    "take-fields": hasMore && choice.hasFields && canTakeFields() && pickFields,
  };
}

/**
 * @param {Imported} row
 * @param {OpenFile} file
 * @param {"open" | "top"} [wanted]
 * @returns {Promise<boolean>} False if the user thought better of it.
 */
async function take(row, file, wanted) {
  const [{ geometry }, title, before] = [row, row.name || file.name, state.parcel.parts];
  const use = wanted ?? (await giver.usualUse(title, !row.error));
  if (!geometry || !use || !(await giver.give({ ...row, geometry }, use, title))) return false;

  const warnings = file.choice.made ? [...assumptionsIn(file.contents), ...row.warnings] : row.warnings;
  const system = request.crs && request.crs !== DEGREES ? [t("Read as {system}.", { system: request.crs })] : [];
  const actions = { ...(use !== "field" && rereadings(warnings)), ...waysBack(file) };
  // The notes lie under the parcel's own area, so those about another outline must name it.
  const named = warnings.map(({ code, message }) => ({ code, message: `${title}: ${message}` }));
  tellOfFile = () =>
    use === "top" || use === "field"
      ? showNotes(named, system, actions)
      : showNotes(warnings, [...system, ...showLeftOut(file, warnings, before)], actions);
  tellOfFile();
  return true;
}

/** @param {Choice} choice */
async function takeFields(choice) {
  const shapes = choice.picks.flatMap(({ name, layer, geometry, row }) =>
    geometry ? { name, layer, geometry, fields: row?.fields } : [],
  );
  if (!(await takeAsFields(shapes))) return false;
  choice.finish();
  // What was left out may be a field now.
  tellOfFile();
  return true;
}

/**
 * What was assumed of the whole file, and so holds for an outline that is made from it.
 * @param {Contents} contents
 */
function assumptionsIn({ parcels, left_out_warnings = [] }) {
  const { warnings = left_out_warnings } = parcels.find(({ error }) => !error) ?? {};
  return warnings.filter(({ code }) => code === "order_assumed" || code === "datum_assumed");
}

/**
 * @param {Contents} contents
 * @returns {OpenFile["exits"]}
 */
function exitsFrom(contents) {
  const others = Object.entries(rereadings(assumptionsIn(contents)));
  return [
    ...others.flatMap(([id, run]) => (run ? [{ label: byId(id).textContent ?? "", run }] : [])),
    { label: t("Open another file"), run: leaving(() => show("start")) },
  ];
}

/** @param {OpenFile} file */
async function choose(file) {
  await loadStyles("chooser");
  if (file === opened) openChooser(file);
}

/**
 * A file with one parcel needs no chooser, and on an empty page no question.
 * @param {Contents} contents
 * @param {AbortSignal} signal
 */
async function open(contents, signal) {
  const { parcels, left_out } = contents;
  const things = thingsOf(parcels, left_out);
  const choice = new Choice(things);
  const picksFields = giver.purpose === "field" && choice.hasFields && (things.length > 1 || !parcels.length);
  const isPlain = parcels.length === 1 && canOpen(things[0]) && !picksFields && !(giver.purpose && things[0].problem);
  if (!isPlain && parcels.length === 1 && !left_out.length) return show("start", things[0].problem);
  if (picksFields) choice.start("fields");
  if (!isPlain) await loadStyles("chooser");
  if (signal.aborted) return;
  const asked = request;
  giver.isReread = true;
  tellOfFile = () => showNotes(assumptionsIn(contents), [], waysBack(file));
  /** @type {OpenFile} */
  const file = {
    name: request.files[0].name.replace(/\.\w+$/, ""),
    contents,
    choice,
    use(parcel, use) {
      // Another reading may have been tried since, and given up.
      request = asked;
      return take(parcel, file, use);
    },
    takeFields: () => takeFields(file.choice),
    offers: () => ({ top: hasParcel(), fields: canTakeFields(), onlyTop: giver.purpose === "top" }),
    // A slip of the Back button must not cost the upload, nor what was picked.
    onClose: () =>
      file === opened &&
      !notesAreShown() &&
      showNotes([], giver.given || hasParcel() ? [] : [t("No parcel was chosen.")], { "see-file": () => choose(file) }),
    exits: exitsFrom(contents),
  };
  opened = file;
  box.close();
  if (isPlain) return (await take(parcels[0], file)) || (things.length > 1 && file.onClose());
  hideNotes();
  openChooser(file);
}

/**
 * @param {File[] | string} [source]
 * @param {Purpose} [wanted] It lasts while the dialog stays open.
 */
export function openImportDialog(source, wanted) {
  // A file that is dropped on a review must not cover the corrections made there, nor a question about the last file.
  if (document.querySelector("#review-dialog, #use-dialog")) return;
  if (!box.open) purpose = wanted;
  if (!source?.length) return show(gatheredPages().length ? "pages" : "start");
  if (typeof source === "string") pasted.value = source;
  const files = typeof source === "string" ? [new File([source], `${t("Pasted text")}.txt`)] : source;
  [sample, opened] = [null, null];
  giver = new Giver(t("The file replaced your drawing."), purpose);
  closeChooser();
  hideNotes();
  read({ files, crs: "", swap: false });
}

/**
 * @param {string} id A file field's.
 * @param {(files: File[]) => unknown} action
 */
function onFiles(id, action) {
  field(id).onchange = () => {
    const files = [...(field(id).files ?? [])];
    field(id).value = "";
    if (files.length) action(files);
  };
}

/** @param {File[]} files */
async function gather(files) {
  addPages(files);
  await loadStyles();
  show("pages");
}

loadStyles("chooser");
box.addEventListener("close", () => box.open || work.abort());
box.addEventListener("paste", (event) => {
  const files = [...(event.clipboardData?.files ?? [])];
  if (!files.length || event.clipboardData?.getData("text/plain").trim()) return;
  event.preventDefault();
  event.stopPropagation();
  if (!byId("import-pages").hidden) gather(files);
  else if (!byId("import-start").hidden) openImportDialog(files);
});
onClick("choose-file", () => field("file-field").click());
onClick("photograph", () => field("camera-field").click());
onClick("add-page", () => field("camera-field").click());
onClick("choose-pages", () => field("photos-field").click());
onFiles("file-field", openImportDialog);
onFiles("camera-field", gather);
onFiles("photos-field", gather);
onClick("read-pages", readPages);
onClick("drop-pages", () => {
  forgetPages();
  show("start");
});
onSubmit("import-start", () => openImportDialog(pasted.value));
