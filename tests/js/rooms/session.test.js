import assert from "node:assert/strict";
import { test } from "node:test";
import { fakeClock } from "../support/clock.js";
import { fakeFetch } from "../support/network.js";
import { openPage } from "../support/page.js";

// What web/navigation.js touches as it loads.
globalThis.window = {};
globalThis.history = {};
globalThis.MutationObserver = class {
  observe() {}
};

const ROOM = { type: "room", expires_at: "2999-01-01T00:00:00Z", limits: {} };
const inLab = (query, stamp) => ({ type: "place", place: { page: "lab", query }, stamp });

/** A browser in a room, with a page that only notes what it is shown, and sockets that the test answers. */
async function enter(context, secret = { token: "pupil" }) {
  const paths = ["rooms/session", "rooms/membership", "rooms/pupil/follower", "rooms/teacher/leader"];
  const modules = await openPage(paths);
  const [pass, requests, sockets, went] = [fakeClock(context), fakeFetch(context), [], []];
  globalThis.location = { origin: "http://school", replace: (to) => went.push(to), assign: (to) => went.push(to) };
  globalThis.WebSocket = class {
    sent = [];
    constructor() {
      sockets.push(this);
    }
    send(text) {
      this.sent.push(JSON.parse(text));
    }
    close() {}
    say(...messages) {
      for (const message of messages) this.onmessage({ data: JSON.stringify(message) });
    }
  };
  document.querySelector = () => null;
  const member = { id: "room", code: "K7M4XP", ...secret };
  modules.membership.keepMembership(member);
  const listeners = [];
  const page = {
    query: "",
    path: () => "/lab",
    place: () => ({ page: "lab", query: page.query }),
    show: ({ query }) => Object.assign(page, { query }),
    onChange: (listener) => listeners.push(listener),
    noteView() {
      const before = page.query;
      return () => page.query !== before;
    },
    move(query) {
      page.query = query;
      for (const listener of listeners) listener();
    },
  };
  const touch = (type) => modules.window.dispatchEvent(Object.assign(new Event(type), { pointerId: 1 }));
  return { ...modules, session: new modules.session.Session(member), pass, requests, sockets, went, page, touch };
}

async function follow(context, address = "/lab") {
  const room = await enter(context);
  room.follower.followAt(address);
  return { ...room, follower: new room.follower.Follower(room.session, room.page) };
}

test("a cut line is reported, and a new socket mends it", async (context) => {
  const { session, sockets, pass, requests } = await enter(context);
  sockets[0].say(ROOM);
  sockets[0].onclose();
  await pass(2000);
  await requests[0].respond(false, "Bad gateway", 502);
  assert.equal(session.lost, true);
  sockets.at(-1).onopen();
  assert.deepEqual(sockets.at(-1).sent, [{ type: "hello", token: "pupil" }]);
  sockets.at(-1).say({ ...ROOM, locked: true });
  assert.deepEqual([session.lost, session.room.locked], [false, true]);
});

test("a socket that falls silent is replaced", async (context) => {
  const { sockets, pass } = await enter(context);
  sockets[0].say(ROOM);
  await pass(8000);
  assert.deepEqual(sockets[0].sent, [{ type: "ping" }]);
  await pass(8000);
  await pass(1000);
  assert.equal(sockets.length, 2);
});

test("where sockets are blocked, polling brings the news and the end", async (context) => {
  const { session, pass, requests, membership } = await enter(context);
  await pass(2000);
  await requests[0].answer({ messages: [ROOM, inLab("a", 2), inLab("late", 1)], seen: "x", wait_ms: 1000 });
  assert.equal(session.place.query, "a");
  await pass(1000);
  assert.equal(requests[1].url, "/_/rooms/room/poll?seen=x");
  await requests[1].refuse("removed");
  assert.deepEqual([session.ended, membership.membership()], ["removed", null]);
});

for (const [expires_at, ending] of [
  ["2999-01-01T00:00:00Z", "closed"],
  ["2001-01-01T00:00:00Z", "expired"],
])
  test(`a room that has ${ending} is told apart, and is not tried again`, async (context) => {
    const { session, sockets, pass, requests } = await enter(context);
    sockets[0].say({ ...ROOM, expires_at }, { type: "closed" });
    await pass(60_000);
    assert.deepEqual([session.ended, sockets.length, requests.length], [ending, 1, 0]);
  });

test("a pupil's token for a room outlasts their stay in it", async (context) => {
  const { membership } = await enter(context);
  const token = membership.tokenFor("room");
  membership.keepMembership(null);
  assert.notEqual(membership.tokenFor("other"), token);
  assert.equal(membership.tokenFor("room"), token);
});

test("a finger that only scrolls delays the teacher's move, and the pupil goes on following", async (context) => {
  const { sockets, page, touch, pass, follower } = await follow(context);
  touch("pointerdown");
  sockets[0].say(ROOM, inLab("teacher", 1));
  await pass(1000);
  assert.equal(page.query, "");
  touch("pointercancel");
  await pass(500);
  assert.deepEqual([page.query, follower.following], ["teacher", true]);
});

test("a pupil who drags stays where they are, until they follow again", async (context) => {
  const { sockets, page, touch, pass, follower, went } = await follow(context);
  touch("pointerdown");
  page.move("mine");
  touch("pointerup");
  sockets[0].say(ROOM, { type: "place", place: { page: "parcel", id: "abc", version: 3 }, stamp: 1 });
  await pass(500);
  assert.deepEqual([page.query, follower.following, went], ["mine", false, []]);
  follower.start();
  assert.deepEqual(went, ["/p/abc/v/3"]);
});

test("a page that the pupil opened themselves is not taken from them", async (context) => {
  const { sockets, page, follower } = await follow(context, "/p/abc");
  sockets[0].say(ROOM, inLab("teacher", 1));
  assert.deepEqual([page.query, follower.following], ["", false]);
});

test("the teacher's drag is sent ten times a second, with its last move, and again on a new socket", async (context) => {
  const { session, sockets, page, pass, leader } = await enter(context, { key: "teacher" });
  const places = (socket) => socket.sent.filter(({ type }) => type === "place").map(({ place }) => place?.query);
  const leading = new leader.Leader(session, page);
  await pass(100);
  sockets[0].say(ROOM);
  for (const query of ["a", "b", "c"]) page.move(query);
  await pass(0);
  await pass(100);
  assert.deepEqual(places(sockets[0]), ["", "c"]);
  sockets[0].onclose();
  await pass(1000);
  sockets[1].say(ROOM);
  await pass(100);
  leading.pause(true);
  page.move("private");
  await pass(100);
  assert.deepEqual(places(sockets[1]), ["c", undefined]);
});

test("of the teacher's two tabs, the one last used leads", async (context) => {
  const { session, sockets, page, pass, leader } = await enter(context, { key: "teacher" });
  new leader.Leader(session, page);
  new leader.Leader(session, { ...page, onChange() {}, place: () => ({ page: "lab", query: "second" }) });
  await pass(100);
  sockets[0].say(ROOM);
  page.move("first");
  await pass(100);
  assert.deepEqual(
    sockets[0].sent.map(({ place }) => place.query),
    ["second"],
  );
});
