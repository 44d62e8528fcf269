import assert from "node:assert/strict";
import { test } from "node:test";
import { fakeFetch } from "../support/network.js";
import { flushPromises, openPage } from "../support/page.js";

const { http } = await openPage(["web/http"]);

/** A job that runs until the test ends it, and its runs so far. */
function slowJob() {
  const runs = [];
  return { runs, call: http.oneAtATime(() => new Promise((resolve, reject) => runs.push({ resolve, reject }))) };
}

test("a job that is called once runs at once, and once", async () => {
  const { runs, call } = slowJob();
  call();
  runs[0].resolve();
  await flushPromises();
  assert.equal(runs.length, 1);
});

test("calls that come while a job runs fold into one more run, after it", async () => {
  const { runs, call } = slowJob();
  for (let calls = 0; calls < 4; calls++) call();
  await flushPromises();
  assert.equal(runs.length, 1);
  runs[0].resolve();
  await flushPromises();
  runs[1].resolve();
  await flushPromises();
  assert.equal(runs.length, 2);
});

test("a job that failed can run again", async () => {
  const { runs, call } = slowJob();
  const first = call();
  runs[0].reject(new Error("broken"));
  await assert.rejects(first, /broken/);
  call();
  assert.equal(runs.length, 2);
});

for (const [what, end, code] of [
  ["the server's refusal", (request) => request.refuse("wrong_key"), "wrong_key"],
  ["a lost connection", (request) => request.lose(), "offline"],
  ["an answer that is cut short", (request) => request.respond(true, '{"area'), "offline"],
]) {
  test(`${what} is told as ${code}`, async (context) => {
    const requests = fakeFetch(context);
    const outcome = http.fetchJson("GET", "/_/anything").catch(http.refusalOf);
    await end(requests[0]);
    assert.equal((await outcome).code, code);
  });
}

test("a fault in the script does not pass for a refusal", () => {
  assert.throws(() => http.refusalOf(new TypeError("ours")), /ours/);
});
