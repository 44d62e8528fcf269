/**
 * Whether the server can be reached. A phone with one bar says that it is online while its requests hang, so this
 * asks the server for the least that it can say, and takes no prompt answer for no signal.
 */

/** How long a request may be silent before the line is tested. */
const QUIET_MS = 1500;
const LEAST_PATIENCE_MS = 2500;
const LONGEST_PING_MS = 20_000;
const PAUSES_MS = [1000, 3000, 3000, 5000, 10_000];

export let hasSignal = true;
/** The status with which a proxy or a hotspot answered the last ping in the site's place, or 0. */
export let interceptedWith = 0;
/** @type {((present: boolean) => unknown)[]} */
const listeners = [];
/** It grows on a line that is slow but works, where a ping is answered after it was given up. */
let patience = LEAST_PATIENCE_MS;
/** @type {Promise<boolean> | null} */
let test = null;
let [misses, nextTest] = [0, 0];

/** @param {(present: boolean) => unknown} listener Called when the signal is lost, and when it returns. */
export const onSignal = (listener) => listeners.push(listener);

/** @param {boolean} now */
export function reportSignal(now) {
  clearTimeout(nextTest);
  if (now) misses = interceptedWith = 0;
  else nextTest = setTimeout(testIfInUse, PAUSES_MS[Math.min(misses++, PAUSES_MS.length - 1)]);
  if (now === hasSignal) return;
  hasSignal = now;
  for (const listener of listeners) listener(now);
}

/** @returns {Promise<number>} The answer's status, or 0 for none. */
async function ping() {
  const sent = performance.now();
  const signal = AbortSignal.timeout(LONGEST_PING_MS);
  const answer = await fetch("/_/ping", { signal, redirect: "manual" }).catch(() => null);
  // A hotspot's login page answers too, but not like this. A redirect hides its status.
  if (answer?.status !== 204) return answer ? answer.status || 302 : 0;
  patience = Math.max(LEAST_PATIENCE_MS, 2 * (performance.now() - sent));
  reportSignal(true);
  return 204;
}

/** @returns {Promise<boolean>} Within a few seconds. */
export function testSignal() {
  const silence = () => new Promise((resolve) => setTimeout(() => resolve(0), patience));
  test ??= Promise.race([ping(), silence()]).then((status) => {
    [test, interceptedWith] = [null, status];
    reportSignal(status === 204);
    return status === 204;
  });
  return test;
}

function testIfInUse() {
  if (!document.hidden) testSignal();
}

/**
 * Watch over a request. A slow answer is waited for, as long as the line itself works.
 * @param {() => unknown} giveUp
 * @param {number} [sendingMs] How long the request's own body may fill the line.
 * @returns {{progress: () => void, end: () => void}} To be told of each sign of life, and of the request's end.
 */
export function watchRequest(giveUp, sendingMs = 0) {
  let timer = 0;
  /** @param {number} ms */
  function wait(ms) {
    clearTimeout(timer);
    const own = setTimeout(async () => {
      const works = await testSignal();
      if (timer !== own) return;
      if (works) wait(LEAST_PATIENCE_MS);
      else giveUp();
    }, ms);
    timer = own;
  }
  wait(QUIET_MS + sendingMs);
  return {
    progress: () => wait(QUIET_MS),
    end() {
      clearTimeout(timer);
      timer = 0;
    },
  };
}

addEventListener("online", testSignal);
addEventListener("offline", testSignal);
document.addEventListener("visibilitychange", () => hasSignal || testIfInUse());
