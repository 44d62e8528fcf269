/**
 * The service worker. It keeps one release's files and pages, and shows them when the server cannot be reached.
 *
 * It is a classic script, since Firefox 115 runs no module as a worker. The server puts `RELEASE` before it.
 * A static file's address names its release, so a page can never get another release's script.
 */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const CACHE = `release ${RELEASE.static}`;
/** Written by `offline/copies.js`. */
const COPIES = "parcels";
/** In the cache: the pages and caches that were there when this release took over. */
const FORERUNNERS = "/_/offline/forerunners";
const PATIENCE_MS = 3000;
/** The settings and the words in a page can change with no new release. */
const PAGES_LAST_MS = 24 * 3600 * 1000;
const PAGES = Object.values(RELEASE.pages);
const LAB = RELEASE.lab.page;
const PARCEL = /^\/p\/[A-Za-z0-9]+$/;
const NEEDS_SERVER = /^\/(survey|p\/[A-Za-z0-9]+\/v\/\d+)$/;

/** @param {number} ms */
const nullAfter = (ms) => new Promise((resolve) => setTimeout(resolve, ms, null));

/** @param {string} address */
const kept = (address) => caches.match(address, { cacheName: CACHE, ignoreVary: true });

/** @param {Response} page */
const isOfThisRelease = async (page) => (await page.clone().text()).includes(`"${RELEASE.static}`);

/**
 * @param {string[]} addresses
 * @param {string | null} [language]
 */
async function keepPages(addresses, language) {
  const headers = language ? { "Accept-Language": language } : undefined;
  const pages = await Promise.all(addresses.map((address) => fetch(address, { headers, cache: "no-cache" })));
  for (const page of pages)
    if (!page.ok || !(await isOfThisRelease(page))) throw new Error(`${page.url} is not of this release`);
  const cache = await caches.open(CACHE);
  await Promise.all(addresses.map((address, index) => cache.put(address, pages[index])));
}

/**
 * @param {string[]} addresses
 * @param {string} language The reader's, who may have switched.
 */
async function refreshPages(addresses, language) {
  const { headers } = (await kept(addresses[0])) ?? new Response();
  const isFresh = Date.now() - Date.parse(headers.get("Date") ?? "") < PAGES_LAST_MS;
  if (!isFresh || headers.get("Content-Language") !== language.toLowerCase()) await keepPages(addresses, language);
}

/**
 * One at a time on each connection, and each is kept as it comes, so a poor signal gets there in several visits.
 * @param {string[]} files
 */
async function keepFiles(files) {
  const cache = await caches.open(CACHE);
  const waiting = [...files];
  async function keepNext() {
    for (let file = waiting.pop(); file; file = waiting.pop())
      if (RELEASE.changing || !(await kept(file))) await cache.add(file);
  }
  await Promise.all([keepNext(), keepNext(), keepNext()]);
}

const releaseCaches = async () => (await caches.keys()).filter((name) => name.startsWith("release "));

async function install() {
  try {
    const earlier = await caches.match(RELEASE.pages.home, { ignoreVary: true });
    const hadLab = await caches.match(LAB, { ignoreVary: true });
    await keepFiles(hadLab ? [...RELEASE.files, ...RELEASE.lab.files] : RELEASE.files);
    await keepPages(hadLab ? [...PAGES, LAB] : PAGES, earlier?.headers.get("Content-Language"));
  } catch (error) {
    // With no room for two releases, the old one must go, or it would be shown for ever.
    if (error instanceof DOMException && error.name === "QuotaExceededError") {
      worker.registration.unregister();
      for (const name of await releaseCaches()) await caches.delete(name);
    }
    throw error;
  }
  await worker.skipWaiting();
}

const openPages = async () => (await worker.clients.matchAll({ includeUncontrolled: true })).map(({ id }) => id);

async function activate() {
  const forerunners = { pages: await openPages(), caches: (await releaseCaches()).filter((name) => name !== CACHE) };
  await (await caches.open(CACHE)).put(FORERUNNERS, new Response(JSON.stringify(forerunners)));
  await worker.clients.claim();
}

/** An open page may yet ask for a script of its own release, which the server no longer has. */
async function dropOldReleases() {
  const forerunners = await (await kept(FORERUNNERS))?.json();
  if (!forerunners || worker.registration.installing) return;
  if ((await openPages()).some((id) => forerunners.pages.includes(id))) return;
  for (const name of forerunners.caches) await caches.delete(name);
  await (await caches.open(CACHE)).delete(FORERUNNERS);
}

/**
 * @param {Request} request
 * @returns {Promise<Response | null>} Null if the server cannot be reached, or is down behind its proxy.
 */
async function fromServer(request) {
  const response = await fetch(request).catch(() => null);
  return response && response.status < 502 ? response : null;
}

/**
 * A page of a later release waits until its worker has all its files, which a poor signal may never bring.
 * @param {Request} request
 * @param {Response} standIn
 */
async function serverPageOr(request, standIn) {
  const usable = fromServer(request).then(async (page) => {
    if (page?.status === 404) await (await caches.open(COPIES)).delete(new URL(request.url).pathname);
    return page?.ok && !(await isOfThisRelease(page)) ? null : page;
  });
  return (await Promise.race([usable.catch(() => null), nullAfter(PATIENCE_MS)])) ?? standIn;
}

/**
 * @param {Request} request
 * @param {Response} [standIn] By default, the page that says "No signal".
 */
async function pageThatNeedsServer(request, standIn) {
  const asked = fromServer(request);
  let page = await Promise.race([asked, nullAfter(PATIENCE_MS)]);
  // The server may only be busy.
  if (!page && (await Promise.race([fromServer(new Request("/_/ping")), asked, nullAfter(PATIENCE_MS)])))
    page = await asked;
  return page ?? standIn ?? (await kept(RELEASE.pages["no-signal"])) ?? Response.error();
}

/**
 * @param {Request} request
 * @param {string} address Of the page that is kept for it.
 */
async function keptPage(request, address) {
  const { pathname, searchParams } = new URL(request.url);
  const standIn = await kept(address);
  const isInLanguage = [null, standIn?.headers.get("Content-Language")].includes(searchParams.get("lang"));
  const hasContent = pathname === address || (await caches.match(pathname, { cacheName: COPIES }));
  if (standIn && isInLanguage && hasContent) return serverPageOr(request, standIn);
  // A class is better served by the lab in the other language than by no lab.
  return pageThatNeedsServer(request, address === LAB ? standIn : undefined);
}

/** @param {Request} request */
async function staticFile(request) {
  const fresh = RELEASE.changing && (await Promise.race([fromServer(request), nullAfter(PATIENCE_MS)]));
  if (fresh?.ok) return fresh;
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/**
 * Tiles, the API and downloads are left to the browser.
 * @param {Request} request
 */
function answer(request) {
  const { origin, pathname } = new URL(request.url);
  if (request.method !== "GET" || origin !== location.origin) return null;
  if (pathname.startsWith("/static/")) return staticFile(request);
  if (request.mode !== "navigate") return null;
  if ([RELEASE.pages.home, RELEASE.pages.mine, LAB].includes(pathname)) return keptPage(request, pathname);
  if (PARCEL.test(pathname)) return keptPage(request, RELEASE.pages["any-parcel"]);
  return NEEDS_SERVER.test(pathname) ? pageThatNeedsServer(request) : null;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const response = answer(event.request);
  if (response) event.respondWith(response);
});
// Each page says hello once it has started, and is told the release when all is kept for its language.
worker.addEventListener("message", (event) => {
  async function greet() {
    await dropOldReleases();
    // A browser that is short of room may have emptied the cache.
    if (!(await kept(RELEASE.pages.home))) await keepFiles(RELEASE.files);
    await refreshPages(PAGES, event.data.language).catch(() => null);
    // The lab is kept from its first visit on. Its page comes after its files, and so tells that they are there.
    const inLab = event.source instanceof Client && new URL(event.source.url).pathname === LAB;
    if (inLab && !(await kept(LAB))) await keepFiles(RELEASE.lab.files);
    if (inLab || (await kept(LAB))) await refreshPages([LAB], event.data.language).catch(() => null);
    if (await kept(inLab ? LAB : RELEASE.pages.home)) event.source?.postMessage({ release: RELEASE.static });
  }
  event.waitUntil(greet().catch(() => null));
});
