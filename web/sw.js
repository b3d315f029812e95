// Opens the page with no network. The page fills the cache (page/offline.js); this only reads it.

/** On a hall's crowded network, a page that is slow to answer is as good as none. */
const PATIENCE_MS = 4000;
const HOME = new URL(".", location.href).href;

/**
 * @param {string} address
 * @returns {Promise<Response | undefined>} from the newest release that has it
 */
async function findKept(address) {
  try {
    for (const cacheName of (await caches.keys()).reverse()) {
      if (!cacheName.startsWith("viewchain") || !cacheName.includes(`${HOME} `)) continue;
      const kept = await caches.match(address, { cacheName, ignoreVary: true });
      if (kept) return kept;
    }
  } catch {
    // Storage is refused, so nothing is kept.
  }
}

/**
 * @param {Request} request
 * @returns {Promise<Response>} once all of it is here: a page can also stall or break off after its headers
 */
async function fetchWhole(request) {
  const response = await fetch(request.url, { cache: "no-cache", redirect: request.redirect });
  if (response.status >= 500) throw new Error(`the server answered ${response.status}`);
  await response.clone().arrayBuffer();
  return response;
}

/**
 * Only the page itself is asked for first, so that a new release shows at once. It names the rest by their content.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function answer(request) {
  const isPage = request.mode === "navigate";
  const kept = await findKept(isPage ? request.url.replace(/(index\.html)?([?#].*)?$/, "") : request.url);
  if (!kept || !isPage) return kept ?? fetch(request);
  const fresh = fetchWhole(request).catch(() => kept);
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept))]);
}

const worker = /** @type {Worker & {skipWaiting(): void}} */ (/** @type {unknown} */ (self));
worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("fetch", (plain) => {
  const event = /** @type {Event & {request: Request, respondWith(response: Promise<Response>): void}} */ (plain);
  if (event.request.method === "GET") event.respondWith(answer(event.request));
});
