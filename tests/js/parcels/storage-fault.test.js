import assert from "node:assert/strict";
import { test } from "node:test";
import { fakeClock } from "../support/clock.js";
import { fakeFetch } from "../support/network.js";
import { openPage } from "../support/page.js";
import { A, SQUARE } from "../support/shapes.js";

const FULL = "The server's storage is full or out of order.";

test("an edit that meets a full disk waits, says why, and is sent when there is room", async (context) => {
  const { store, autosave, record } = await openPage(["parcels/store", "parcels/autosave", "parcels/record"]);
  const [pass, requests] = [fakeClock(context), fakeFetch(context)];
  const geometry = { type: "Polygon", coordinates: [[...SQUARE, A].map(({ lon, lat }) => [lon, lat])] };
  const given = { id: "lot", version: 1, name: "", geometry, accuracy: {}, neighbours: [] };
  const saved = { ...record.recordOf(given), key: "secret", whole: true };
  store.set({ record: saved, parcel: saved.parcel });
  store.edit({ name: "mine" });
  autosave.saveSoon();
  await pass(150);
  await requests[0].refuse("storage_unavailable", FULL);
  assert.deepEqual(store.state.sync, {
    kind: "offline",
    reason: `${FULL} Your work is kept in this browser. It will be sent as soon as possible.`,
  });
  await pass(3000);
  await requests[1].lose();
  assert.deepEqual(store.state.sync, { kind: "offline", reason: undefined });
  await pass(3000);
  await requests[2].answer({ version: 2 });
  assert.deepEqual([requests[2].body.name, store.state.sync.kind], ["mine", "saved"]);
});
