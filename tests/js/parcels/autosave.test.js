import assert from "node:assert/strict";
import { test } from "node:test";
import { fakeClock } from "../support/clock.js";
import { fakeFetch } from "../support/network.js";
import { flushPromises, openPage } from "../support/page.js";
import { A, B, HOLE, SQUARE } from "../support/shapes.js";

const PAUSE_MS = 150;
const RETRY_MS = 3000;
const MINUTE_MS = 60_000;

/** A parcel as the API gives it to its key's holder. A database may reorder an object's members, as here. */
const saved = (version, name) => ({
  id: "lot",
  url: "/p/lot",
  version,
  name,
  geometry: { type: "Polygon", coordinates: [[...SQUARE, A].map(({ lon, lat }) => [lon, lat])] },
  accuracy: { pixel_m: 0, sigma_m: 1, source: "imagery" },
  neighbours: [],
});

/** A page with version 1 of a parcel named "first". Time stands still, and the test answers each request. */
async function openSaved(context, { key = "secret", whole = true } = {}) {
  const page = await openPage(["parcels/store", "parcels/autosave", "parcels/record", "parcels/keyring"]);
  const { store, autosave, keyring } = page;
  const pass = fakeClock(context);
  const requests = fakeFetch(context);
  if (key) keyring.keepKey("lot", { key, name: "first" });
  const record = { ...page.record.recordOf(saved(1, "first")), whole };
  store.set({ record, parcel: record.parcel });

  function change(changes, also) {
    store.edit(changes, also);
    autosave.saveSoon();
    return pass(PAUSE_MS);
  }
  function hear(parcel) {
    autosave.receiveSavedParcel(parcel);
    return flushPromises();
  }
  return {
    ...page,
    requests,
    pass,
    change,
    hear,
    last: () => requests.at(-1),
    sent: () => requests.map(({ method, body }) => (body ? `${method} ${body.name} over ${body.version}` : method)),
    status: () => `${store.state.sync.kind}: ${store.state.parcel.name} at ${store.state.record.version}`,
  };
}

test("a parcel that has not changed is saved, and sends nothing", async (context) => {
  const { autosave, pass, sent, status } = await openSaved(context);
  autosave.saveSoon();
  assert.equal(status(), "saved: first at 1");
  await pass(MINUTE_MS);
  assert.deepEqual(sent(), []);
});

test("an edit is saving until the server answers, and goes with the key and its version", async (context) => {
  const { change, last, sent, status, keyring } = await openSaved(context);
  await change({ name: "mine" });
  assert.equal(status(), "saving: mine at 1");
  assert.deepEqual(sent(), ["PUT mine over 1"]);
  assert.deepEqual([last().url, last().headers.Authorization], ["/api/v1/parcels/lot", "Bearer secret"]);
  assert.equal(JSON.stringify(last().body.geometry.coordinates), "[[[[0,0],[9,0],[9,9],[0,9]]]]");
  await last().answer({ version: 2 });
  assert.equal(status(), "saved: mine at 2");
  assert.deepEqual(keyring.keyring(), { lot: { key: "secret", name: "mine" } });
});

test("edits in quick succession are sent as one", async (context) => {
  const { store, autosave, pass, sent } = await openSaved(context);
  for (const name of ["a", "b", "c"]) {
    store.edit({ name });
    autosave.saveSoon();
    await pass(PAUSE_MS - 1);
  }
  await pass(1);
  assert.deepEqual(sent(), ["PUT c over 1"]);
});

test("an edit made during a save waits for it, and is not called saved by its answer", async (context) => {
  const { change, last, sent, status } = await openSaved(context);
  await change({ name: "a" });
  await change({ name: "b" });
  await last().answer({ version: 2 });
  assert.equal(status(), "saving: b at 2");
  await last().answer({ version: 3 });
  assert.equal(status(), "saved: b at 3");
  assert.deepEqual(sent(), ["PUT a over 1", "PUT b over 2"]);
});

test("nothing is sent during a drag", async (context) => {
  const { change, sent } = await openSaved(context);
  await change({ name: "moving" }, { dragged: [0, 0, 0] });
  await change({ name: "dropped" }, { dragged: null });
  assert.deepEqual(sent(), ["PUT dropped over 1"]);
});

for (const [cause, fail] of [
  ["a lost connection", (request) => request.lose()],
  ["a rate limit", (request) => request.refuse("too_many_requests")],
  ["a fault in the server", (request) => request.refuse("server_error")],
]) {
  test(`after ${cause} the page is offline, and tries again in three seconds`, async (context) => {
    const { change, pass, last, sent, status } = await openSaved(context);
    await change({ name: "mine" });
    await fail(last());
    await pass(RETRY_MS - 1);
    assert.equal(status(), "offline: mine at 1");
    assert.deepEqual(sent(), ["PUT mine over 1"]);
    await pass(1);
    await last().answer({ version: 2 });
    assert.equal(status(), "saved: mine at 2");
  });
}

test("a browser that is back online does not wait to try again", async (context) => {
  const { window, requests, change, last, sent } = await openSaved(context);
  await change({ name: "mine" });
  requests.line = "cut";
  await last().lose();
  requests.line = "up";
  window.dispatchEvent(new Event("online"));
  await flushPromises();
  assert.deepEqual(sent(), ["PUT mine over 1", "PUT mine over 1"]);
});

test("a cleared drawing or an unfinished hole stays a draft, and is not sent", async (context) => {
  const { store, change, sent, status } = await openSaved(context);
  for (const parts of [[[SQUARE, [A, B]]], [[[]]]]) {
    await change({ parts });
    assert.equal(status(), "draft: first at 1");
    assert.match(store.state.sync.reason, /needs three corners/);
  }
  assert.deepEqual(sent(), []);
});

test("a draft that is undone is saved again", async (context) => {
  const { store, autosave, change, pass, sent, status } = await openSaved(context);
  await change({ parts: [[[]]] });
  store.undo();
  autosave.saveSoon();
  await pass(PAUSE_MS);
  assert.deepEqual([status(), sent()], ["saved: first at 1", []]);
});

for (const [code, kind] of [
  ["self_intersection", "draft"],
  ["wrong_key", "locked"],
  ["not_found", "deleted"],
]) {
  test(`the refusal ${code} means ${kind}: the edit is kept, and not sent again`, async (context) => {
    const { store, change, pass, last, sent, status } = await openSaved(context);
    await change({ name: "mine" });
    await last().refuse(code, "The reason.");
    await pass(MINUTE_MS);
    assert.deepEqual([status(), store.state.sync.reason], [`${kind}: mine at 1`, "The reason."]);
    assert.deepEqual(sent(), ["PUT mine over 1"]);
  });
}

test("a deleted parcel takes no edits until it is brought back", async (context) => {
  const { store, change, hear, sent } = await openSaved(context);
  store.set({ sync: { kind: "deleted" } });
  await change({ name: "mine" });
  assert.deepEqual(sent(), []);
  await hear(saved(1, "first"));
  assert.deepEqual(sent(), ["PUT mine over 1"]);
});

test("a stale version is a conflict, and no later edit overwrites the other person's", async (context) => {
  const { change, pass, last, sent, status } = await openSaved(context);
  await change({ name: "mine" });
  await last().refuse("stale_version");
  await last().answer(saved(2, "theirs"));
  assert.equal(status(), "conflict: mine at 1");
  await change({ name: "more" });
  await pass(MINUTE_MS);
  assert.deepEqual(sent(), ["PUT mine over 1", "GET"]);
});

test("a save whose answer was lost is no conflict", async (context) => {
  const { change, pass, last, sent, status } = await openSaved(context);
  await change({ name: "mine" });
  await last().lose();
  await pass(RETRY_MS);
  await last().refuse("stale_version");
  await last().answer(saved(2, "mine"));
  assert.equal(status(), "saved: mine at 2");
  assert.deepEqual(sent(), ["PUT mine over 1", "PUT mine over 1", "GET"]);
});

test("an edit made after a lost answer is saved on top of the version that did arrive", async (context) => {
  const { change, last, sent, status } = await openSaved(context);
  await change({ name: "a" });
  await last().lose();
  await change({ name: "b" });
  await last().refuse("stale_version");
  await last().answer(saved(2, "a"));
  await last().answer({ version: 3 });
  assert.equal(status(), "saved: b at 3");
  assert.deepEqual(sent(), ["PUT a over 1", "PUT b over 1", "GET", "PUT b over 2"]);
});

test("another person's return to something that this page once saved is not taken for its own", async (context) => {
  const { change, hear, last, status } = await openSaved(context);
  for (const version of [2, 3]) {
    await change({ name: `mine ${version}` });
    await last().answer({ version });
  }
  await hear(saved(4, "mine 2"));
  await last().answer(saved(4, "mine 2"));
  assert.equal(status(), "saved: mine 2 at 4");
});

test("a lost save that was accounted for is not looked for again in later versions", async (context) => {
  const { change, hear, last, status } = await openSaved(context);
  await change({ name: "mine" });
  await last().lose();
  for (const parcel of [saved(2, "mine"), saved(3, "theirs"), saved(4, "mine")]) {
    await hear(parcel);
    await last().answer(parcel);
  }
  assert.equal(status(), "saved: mine at 4");
});

test("another's edit is taken up when there is none here, and cannot be undone", async (context) => {
  const { store, change, hear, last, status } = await openSaved(context);
  await change({ name: "mine" });
  await last().answer({ version: 2 });
  await hear(saved(3, "theirs"));
  await last().answer(saved(3, "theirs"));
  assert.equal(status(), "saved: theirs at 3");
  assert.equal(store.canUndo(), false);
});

test("an edit made while another's is being fetched is a conflict, and is kept", async (context) => {
  const { change, hear, last, status } = await openSaved(context);
  await hear(saved(2, "theirs"));
  await change({ name: "mine" });
  await last().answer(saved(2, "theirs"));
  assert.equal(status(), "conflict: mine at 1");
});

test("the news of this page's own save fetches nothing", async (context) => {
  const { change, hear, last, sent } = await openSaved(context);
  await change({ name: "mine" });
  await hear(saved(2, "mine"));
  await last().answer({ version: 2 });
  assert.deepEqual(sent(), ["PUT mine over 1"]);
});

test("a viewer follows this parcel's news alone, and sends nothing", async (context) => {
  const { hear, sent, status } = await openSaved(context, { key: "" });
  await hear(saved(2, "theirs"));
  await hear({ ...saved(3, "another"), id: "other" });
  assert.deepEqual([status(), sent()], ["saved: theirs at 2", []]);
});

test("a late answer about the original does not touch the copy that replaced it", async (context) => {
  const { store, change, last, status } = await openSaved(context);
  for (const [id, end] of [
    ["copy", (request) => request.answer({ version: 8 })],
    ["second copy", (request) => request.refuse("wrong_key")],
  ]) {
    await change({ name: id });
    store.set({ record: { ...store.state.record, id, parcel: store.state.parcel }, sync: { kind: "saved" } });
    await end(last());
    assert.equal(status(), `saved: ${id} at 1`);
  }
});

test("the original's news does not replace a copy that was made while it was being fetched", async (context) => {
  const { store, hear, last, status } = await openSaved(context);
  await hear(saved(2, "theirs"));
  store.set({ record: { ...store.state.record, id: "copy" } });
  await last().answer(saved(2, "theirs"));
  assert.deepEqual([store.state.record.id, status()], ["copy", "saved: first at 1"]);
});

test("private fields that never arrived are not sent as empty", async (context) => {
  const { change, last } = await openSaved(context, { whole: false });
  await change({ name: "mine" });
  assert.deepEqual(["neighbours" in last().body, "field_book" in last().body], [false, false]);
});

test("references that never arrived are not erased, and one that is added joins them", async (context) => {
  const { change, last } = await openSaved(context, { whole: false });
  await change({ name: "mine" });
  assert.equal("references" in last().body, false);
  await last().answer({ version: 2 });
  const [theirs, mine] = [SQUARE, HOLE].map((ring, index) => ({
    name: `outline ${index}`,
    geometry: { type: "Polygon", coordinates: [ring.map(({ lon, lat }) => [lon, lat])] },
  }));
  await change({ references: [mine] });
  await last().answer({ ...saved(2, "mine"), references: [mine, theirs] });
  assert.deepEqual(last().body.references, [theirs, mine]);
});

test("a new history entry is asked for until one save gets through", async (context) => {
  const { autosave, requests, change, pass, last } = await openSaved(context);
  autosave.startHistoryEntry();
  await change({ name: "restored" });
  await last().lose();
  await pass(RETRY_MS);
  await last().answer({ version: 2 });
  await change({ name: "later" });
  assert.deepEqual(
    requests.map(({ body }) => body.new_entry),
    [true, true, false],
  );
});

test("an unfinished ring is not sent, however many corners it has, until it is finished", async (context) => {
  const { change, pass, sent, status } = await openSaved(context);
  await change({ parts: [[SQUARE, HOLE]] }, { open: [0, 1] });
  await pass(MINUTE_MS);
  assert.deepEqual([status(), sent()], ["waiting: first at 1", []]);
  await change({}, { open: null });
  assert.deepEqual([status(), sent()], ["saving: first at 1", ["PUT first over 1"]]);
});

/** Go on to a new parcel. Returns what the server is then known to have. */
function leave({ store, autosave }) {
  const known = autosave.saveOnLeaving(store.state.record);
  store.set({ record: null, parcel: store.BLANK, open: null, sync: { kind: "saved" } });
  return known.then(({ parcel, version }) => `${parcel.name} at ${version}`);
}

test("the last edit of a parcel that is left follows the save that is on its way", async (context) => {
  const page = await openSaved(context);
  await page.change({ name: "a" });
  await page.change({ name: "b" });
  const known = leave(page);
  await page.last().answer({ version: 2 });
  await page.last().answer({ version: 3 });
  await page.pass(MINUTE_MS);
  assert.deepEqual([await known, page.sent()], ["b at 3", ["PUT a over 1", "PUT b over 2"]]);
  assert.deepEqual([page.store.state.record, page.store.state.parcel], [null, page.store.BLANK]);
});

test("a parcel that is left offline is not called saved", async (context) => {
  const page = await openSaved(context);
  page.store.edit({ name: "mine" });
  const known = leave(page);
  await flushPromises();
  await page.last().lose();
  assert.equal(await known, "first at 1");
});

for (const [name, also] of [
  ["an unfinished ring", { open: [0, 1] }],
  ["a conflict", { sync: { kind: "conflict" } }],
]) {
  test(`leaving a parcel with ${name} sends nothing`, async (context) => {
    const page = await openSaved(context);
    await page.change({ parts: [[SQUARE, HOLE]] }, also);
    assert.deepEqual([await leave(page), page.sent()], ["first at 1", []]);
  });
}

test("leaving does not pass an old draft off as made from a version that this page saved", async (context) => {
  const { store, autosave, change, last, sent } = await openSaved(context);
  const first = store.state.record;
  await change({ name: "mine" });
  await last().answer({ version: 2 });
  store.set({ record: first, parcel: { ...first.parcel, name: "a closed tab's" } });
  const leaving = autosave.saveOnLeaving(first);
  await flushPromises();
  assert.deepEqual(sent(), ["PUT mine over 1", "PUT a closed tab's over 1"]);
  await last().refuse("stale_version");
  assert.equal(await leaving, first);
});
