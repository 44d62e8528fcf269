/** The room that this browser is in. Pages look for "room" in the storage before they load any of the room's scripts. */

import { recall, remember } from "../web/storage.js";

/**
 * @typedef {object} Membership
 * @property {string} id
 * @property {string} code
 * @property {string} [key] The teacher's.
 * @property {string} [token] A pupil's.
 * @property {string} [expires_at]
 * @property {boolean} [paused] Whether the teacher keeps their screen to themselves.
 */

const MOST_TOKENS = 10;

export const membership = () => recall("room", /** @type {Membership | null} */ (null));

/** Whether the room's key or token will outlast the page. */
export let membershipIsKept = true;

/**
 * @param {Membership | null} next
 * @returns {boolean} Whether it will outlast the page.
 */
export function keepMembership(next) {
  membershipIsKept = remember("room", next);
  return membershipIsKept;
}

/**
 * @param {string} id Another tab may have entered another room since.
 * @param {Partial<Membership> | null} changes Null forgets the room.
 */
export function changeMembership(id, changes) {
  const now = membership();
  if (now?.id === id) keepMembership(changes && { ...now, ...changes });
}

/** @param {Pick<Membership, "expires_at">} room */
export const hasExpired = ({ expires_at }) => Date.parse(expires_at ?? "") <= Date.now();

export const randomToken = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(20)), (byte) => byte.toString(16).padStart(2, "0")).join("");

/**
 * The same at each try, so a repeated request makes one pupil, and one who was removed stays out.
 * @param {string} id The room's.
 */
export function tokenFor(id) {
  const tokens = recall("room-tokens", /** @type {[string, string][]} */ ([]));
  const token = new Map(tokens).get(id) ?? randomToken();
  remember("room-tokens", [...tokens.filter(([other]) => other !== id), [id, token]].slice(-MOST_TOKENS));
  return token;
}
