/**
 * Keeps the keyring and its spare copy in step. The copy is in cookies that only the server can read and write, which
 * Safari leaves alone when it erases what scripts have stored.
 */
import { keyring, writeKeyring } from "../parcels/keyring.js";
import { fetchJson, refusalOf } from "../web/http.js";
import { recall, remember } from "../web/storage.js";

/** @import { Keyring } from "../parcels/keyring.js" */
/**
 * @typedef {object} Note What is known of one cookie.
 * @property {string} mark Of the keys that it was last given.
 * @property {number} at When, in milliseconds since 1970.
 * @property {string[]} noRoom The parcels that it could not take.
 * @property {boolean} refused Whether the browser did not keep it.
 */

/** As in parcels/key_cookie.py. */
const COOKIES = [0, 1, 2, 3, 4, 5, 6, 7];
/** The most that the server takes at once, which is ten times what a cookie holds. */
const MOST_SENT = 1000;
const RENEW_MS = 24 * 3600 * 1000;
const LOCK_WAIT_MS = 3000;
const MOST_ROUNDS = 4;

/** @type {Promise<unknown>[]} This page's last exchange with each cookie. */
const lastTurns = COOKIES.map(() => Promise.resolve());

/** @param {string} id */
const cookieOf = (id) => [...id].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % COOKIES.length;

/** @param {number} cookie */
const noteOn = (cookie) => recall(`key-cookie.${cookie}`, /** @type {Note | null} */ (null));

/**
 * @param {number} cookie
 * @param {Keyring} [parcels]
 * @returns {string[][]} Ids and keys.
 */
const keysFor = (cookie, parcels = keyring()) =>
  Object.entries(parcels)
    .filter(([id]) => cookieOf(id) === cookie)
    .flatMap(([id, { key, next }]) => (next ? [key, next] : [key]).map((each) => [id, each]))
    .slice(0, MOST_SENT);

/** @param {string[][]} keys */
const markOf = (keys) => keys.map(([, key]) => String(key).slice(0, 4)).join("");

/**
 * Each answer replaces the whole cookie, so tabs take turns. Plain HTTP has no locks, and a sleeping tab may hold one:
 * `exchange` then mends what an answer has overwritten.
 * @param {number} cookie
 * @param {() => Promise<unknown>} work
 */
function inTurn(cookie, work) {
  async function locked() {
    /** @type {(value?: unknown) => void} */
    let release = () => {};
    const held = new Promise((resolve) => {
      release = resolve;
    });
    await new Promise((granted) => {
      const hold = () => {
        granted(null);
        return held;
      };
      if (!globalThis.navigator?.locks) granted(null);
      else
        navigator.locks
          .request(`key-cookie.${cookie}`, { signal: AbortSignal.timeout(LOCK_WAIT_MS) }, hold)
          .catch(granted);
    });
    return work().finally(release);
  }
  const turn = lastTurns[cookie].then(locked);
  lastTurns[cookie] = turn.catch(() => null);
  return turn;
}

/**
 * @param {Keyring} found In a cookie. The server has checked each.
 * @param {Keyring} before The keyring when it was asked. What has changed since is newer than its answer.
 */
function takeBack(found, before) {
  const now = keyring();
  const lacking = Object.entries(found).filter(
    ([id, { key }]) => now[id]?.key === before[id]?.key && now[id]?.key !== key,
  );
  if (lacking.length) writeKeyring({ ...now, ...Object.fromEntries(lacking) });
}

/**
 * It asks again until the cookie comes back with all the keys, and no tab has changed them meanwhile.
 * @param {number} cookie
 * @param {string[]} [forget]
 */
async function exchange(cookie, forget = []) {
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    const before = keyring();
    const keys = keysFor(cookie, before);
    const { parcels, added, no_room: noRoom } = await fetchJson("POST", `/_/keys/${cookie}`, { keys, forget });
    const now = keyring();
    if (forget.some((id) => now[id]))
      writeKeyring(Object.fromEntries(Object.entries(now).filter(([id]) => !forget.includes(id))));
    takeBack(parcels, before);
    if (markOf(keysFor(cookie, now)) !== markOf(keys) || (added && round < MOST_ROUNDS)) continue;
    remember(`key-cookie.${cookie}`, { mark: markOf(keysFor(cookie)), at: Date.now(), noRoom, refused: added });
    return;
  }
}

/** @param {number} cookie */
function isFresh(cookie) {
  const note = noteOn(cookie);
  return note?.mark === markOf(keysFor(cookie)) && Math.abs(Date.now() - note.at) < RENEW_MS;
}

/** @param {Promise<unknown>} work */
const wasAnswered = (work) =>
  work.then(
    () => true,
    (error) => !refusalOf(error),
  );

/**
 * Copy one parcel's key to its cookie, or back from it.
 * @param {string} id
 * @returns {Promise<boolean>} Whether the server answered.
 */
export const copyKey = (id) => wasAnswered(inTurn(cookieOf(id), () => exchange(cookieOf(id))));

/**
 * The same for all. A cookie whose keys have not changed is renewed once a day.
 * @param {{evenIfFresh?: boolean}} [options]
 * @returns {Promise<boolean>}
 */
export async function copyAllKeys({ evenIfFresh = false } = {}) {
  /** @param {number} cookie */
  const isDue = (cookie) => evenIfFresh || !isFresh(cookie);
  const turns = COOKIES.filter(isDue).map((cookie) => inTurn(cookie, async () => isDue(cookie) && exchange(cookie)));
  return (await Promise.all(turns.map(wasAnswered))).every(Boolean);
}

/**
 * It leaves the keyring only once it has left its cookie, from which it would come back.
 * @param {string} id
 */
export const forgetKey = (id) => inTurn(cookieOf(id), () => exchange(cookieOf(id), [id]));

/** @param {string} id */
export const foundNoRoom = (id) => Boolean(noteOn(cookieOf(id))?.noRoom.includes(id));

export const withoutRoom = () => COOKIES.flatMap((cookie) => noteOn(cookie)?.noRoom ?? []);

export const cookiesAreRefused = () => COOKIES.some((cookie) => noteOn(cookie)?.refused);
