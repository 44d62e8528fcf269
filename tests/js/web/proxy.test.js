import assert from "node:assert/strict";
import { test } from "node:test";
import { fakeClock } from "../support/clock.js";
import { flushPromises, openPage } from "../support/page.js";

const LARGE = "x".repeat(2_000_000);
const page =
  (status, headers = {}) =>
  () =>
    new Response("<html>", { status, headers: { "Content-Type": "text/html; charset=utf-8", ...headers } });
const cut = () => Promise.reject(new TypeError("Failed to fetch"));
const pong = () => new Response(null, { status: 204 });

/** A page behind something that gives `line.reply` to each request, and `line.ping` to each test of the line. */
async function behind(context, reply, ping = pong) {
  const { http, signal } = await openPage(["web/http", "web/signal"]);
  const line = { reply, ping };
  fakeClock(context);
  context.mock.method(globalThis, "fetch", async (url) => (url === "/_/ping" ? line.ping() : line.reply()));
  async function send(body) {
    const outcome = await http.send("PUT", "/api/v1/parcels/a", body).catch(http.refusalOf);
    await flushPromises();
    return outcome;
  }
  return { http, signal, line, send };
}

for (const [status, code, passes, words] of [
  [200, "unreachable", true, /sign in/],
  [511, "unreachable", true, /sign in/],
  [403, "blocked", false, /blocked.*403/],
  [404, "blocked", false, /404/],
  [408, "unreachable", true, /cut/],
  [413, "too_large", false, /too large/],
  [429, "too_many_requests", true, /Too many/],
  [502, "unreachable", true, /not answering.*502/],
  [504, "unreachable", true, /not answering.*504/],
]) {
  test(`a page of HTML with status ${status} is told as ${code}`, async (context) => {
    const { http, send } = await behind(context, page(status));
    const refusal = await send();
    assert.deepEqual([refusal.code, http.isTransient(refusal)], [code, passes]);
    assert.match(refusal.message, words);
  });
}

test("a gateway's own JSON is not taken for the site's", async (context) => {
  const { send } = await behind(context, () => Response.json({ error: "Forbidden" }, { status: 403 }));
  assert.equal((await send()).code, "blocked");
});

test("the site's own error passes as it is, whatever its status", async (context) => {
  const error = { code: "storage_unavailable", message: "The disk is full." };
  const { http, send } = await behind(context, () => Response.json({ error }, { status: 503 }));
  const refusal = await send();
  assert.deepEqual([refusal.notice, http.isTransient(refusal)], [error, true]);
});

for (const [header, ms] of [
  ["40", 40_000],
  ["1", 3000],
  ["soon", 3000],
  ["99999999999", 600_000],
]) {
  test(`after a Retry-After of ${header}, the next try waits ${ms} ms`, async (context) => {
    const { http, send } = await behind(context, page(429, { "Retry-After": header }));
    assert.equal(http.retryDelay(await send()), ms);
  });
}

for (const [what, reply] of [
  ["cut", cut],
  ["answered 408", page(408)],
  ["answered 504", page(504)],
]) {
  test(`a large request that is ${what} three times on a line that works is given up`, async (context) => {
    const { send } = await behind(context, reply);
    const codes = [(await send(LARGE)).code, (await send(LARGE)).code, (await send(LARGE)).code];
    assert.deepEqual(codes, ["unreachable", "unreachable", "too_large"]);
  });
}

for (const [what, reply, ping, body] of [
  ["a large request with no signal", cut, cut, LARGE],
  ["a large request to a site that is down", page(504), page(504), LARGE],
  ["a small request", cut, pong, "x"],
]) {
  test(`${what} is never given up`, async (context) => {
    const { http, send } = await behind(context, reply, ping);
    for (let tries = 0; tries < 5; tries++) assert.ok(http.isTransient(await send(body)));
  });
}

test("a large request that gets through starts the count again", async (context) => {
  const { line, send } = await behind(context, cut);
  await send(LARGE);
  await send(LARGE);
  line.reply = () => Response.json({});
  await send(LARGE);
  line.reply = cut;
  assert.equal((await send(LARGE)).code, "unreachable");
});

for (const [what, ping, words] of [
  ["a proxy whose site is down", page(502), /not answering.*502/],
  ["a hotspot that redirects", () => ({ type: "opaqueredirect", status: 0 }), /sign in/],
  ["no signal", cut, /needs a connection/],
]) {
  test(`a script that fails to load behind ${what} is told so, until the site is back`, async (context) => {
    const { http, signal, line } = await behind(context, cut, ping);
    await signal.testSignal();
    assert.match(http.offline().message, words);
    line.ping = pong;
    await signal.testSignal();
    assert.equal(http.offline().code, "offline");
  });
}
