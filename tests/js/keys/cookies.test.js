import assert from "node:assert/strict";
import { test } from "node:test";
import { fakeFetch } from "../support/network.js";
import { flushPromises, openPage } from "../support/page.js";

// "a" is 97 and "i" is 105, so both belong in cookie 1.
const entry = (key) => ({ key, name: "" });
const keysIn = (storage) =>
  Object.fromEntries(
    Object.entries(JSON.parse(storage.getItem("arealambert.keyring")).parcels).map(([id, { key }]) => [id, key]),
  );

async function open(context, parcels = {}) {
  const { cookies, keyring } = await openPage(["keys/cookies", "parcels/keyring"]);
  keyring.writeKeyring(parcels);
  const requests = fakeFetch(context);
  /** Gives the next request once it is made. */
  async function next() {
    for (let turn = 0; turn < 1000 && !requests.length; turn++) await flushPromises();
    const request = requests.shift();
    return { ...request, give: (more) => request.answer({ parcels: {}, added: false, no_room: [], ...more }) };
  }
  async function giveAll() {
    const all = [];
    for (let cookie = 0; cookie < 8; cookie++) all.push(await next());
    for (const request of all) await request.give();
    return all;
  }
  return { cookies, keyring, requests, next, giveAll };
}

test("an empty keyring is filled from the cookie, and that is no new key", async (context) => {
  const { cookies, keyring, next } = await open(context);
  const done = cookies.copyKey("a");
  const { url, give } = await next();
  await give({ parcels: { a: entry("one"), i: entry("two") } });
  assert.deepEqual([url, await done, keysIn(localStorage)], ["/_/keys/1", true, { a: "one", i: "two" }]);
  assert.equal(keyring.newlyKeyed.size, 0);
});

test("an earlier release's keys are copied once, and then renewed daily", async (context) => {
  const { cookies, requests, giveAll } = await open(context, { a: entry("one"), b: { ...entry("two"), next: "new" } });
  const [, all] = await Promise.all([cookies.copyAllKeys(), giveAll()]);
  const sent = all.flatMap(({ url, body }) => body.keys.map((pair) => `${url} ${pair}`));
  assert.deepEqual(sent, ["/_/keys/1 a,one", "/_/keys/2 b,two", "/_/keys/2 b,new"]);
  await cookies.copyAllKeys();
  assert.equal(requests.length, 0);
  const tomorrow = Date.now() + 25 * 3600 * 1000;
  context.mock.method(Date, "now", () => tomorrow);
  const [, again] = await Promise.all([cookies.copyAllKeys(), giveAll()]);
  assert.equal(new Set(again.map(({ url }) => url)).size, 8);
});

test("a key that another tab saves meanwhile is sent again, since this answer overwrote its cookie", async (context) => {
  const { cookies, next } = await open(context, { a: entry("one") });
  const done = cookies.copyKey("a");
  const first = await next();
  localStorage.setItem("arealambert.keyring", JSON.stringify({ parcels: { a: entry("one"), i: entry("two") } }));
  await first.give({ parcels: { a: entry("one") } });
  const second = await next();
  assert.deepEqual(second.body.keys.flat(), ["a", "one", "i", "two"]);
  await second.give();
  await done;
});

test("a late answer does not undo a replacement", async (context) => {
  const { cookies, keyring, next } = await open(context, { a: entry("old") });
  const done = cookies.copyKey("a");
  const first = await next();
  keyring.writeKeyring({ a: entry("new") });
  await first.give({ parcels: { a: entry("old") } });
  assert.deepEqual(keysIn(localStorage), { a: "new" });
  const second = await next();
  assert.deepEqual(second.body, { keys: [["a", "new"]], forget: [] });
  await second.give();
  await done;
});

test("storage that is erased during an exchange takes nothing out of the cookie", async (context) => {
  const { cookies, next } = await open(context, { a: entry("one") });
  const done = cookies.copyKey("a");
  const first = await next();
  localStorage.removeItem("arealambert.keyring");
  await first.give({ parcels: { a: entry("one") } });
  const second = await next();
  await second.give({ parcels: { a: entry("one") } });
  await done;
  assert.deepEqual([second.body.forget, keysIn(localStorage)], [[], { a: "one" }]);
});

test("a parcel is forgotten only when its cookie has lost it", async (context) => {
  const { cookies, next } = await open(context, { a: entry("one"), i: entry("two") });
  const refused = assert.rejects(cookies.forgetKey("a"), { code: "server_error" });
  await (await next()).refuse("server_error");
  await refused;
  assert.deepEqual(keysIn(localStorage), { a: "one", i: "two" });
  const done = cookies.forgetKey("a");
  const { body, give } = await next();
  await give({ parcels: { i: entry("two") } });
  await done;
  assert.deepEqual([body.forget, keysIn(localStorage)], [["a"], { i: "two" }]);
});

test("a cookie that never comes back is known to be refused, and a full one to be full", async (context) => {
  const { cookies, next } = await open(context, { a: entry("one"), i: entry("two") });
  const done = cookies.copyKey("a");
  for (let round = 0; round < 4; round++) await (await next()).give({ added: true });
  await done;
  assert.equal(cookies.cookiesAreRefused(), true);
  const again = cookies.copyKey("a");
  await (await next()).give({ parcels: { a: entry("one") }, no_room: ["i"] });
  await again;
  assert.deepEqual([cookies.cookiesAreRefused(), cookies.withoutRoom()], [false, ["i"]]);
});
