// Opens the page with no network. The page fills the cache (page/offline.js); this only reads it.

/** On a hall's crowded network, a page that is slow to answer is as good as none. */
const PATIENCE_MS = 4000;

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function answer(request) {
  const address = request.mode === "navigate" ? request.url.replace(/(index\.html)?([?#].*)?$/, "") : request.url;
  const kept = await caches.match(address, { ignoreVary: true }).catch(() => undefined);
  if (!kept) return fetch(request);
  // A name with a hash in it never changes its content. All else is asked for first, so a new release shows at once.
  if (/-[0-9a-f]{12,}[._]/.test(address)) return kept;
  const fresh = fetch(request.url, { cache: "no-cache", redirect: request.redirect }).then(
    (response) => (response.status < 500 ? response : kept),
    () => kept,
  );
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept))]);
}

const worker = /** @type {Worker & {skipWaiting(): void}} */ (/** @type {unknown} */ (self));
worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("fetch", (plain) => {
  const event = /** @type {Event & {request: Request, respondWith(response: Promise<Response>): void}} */ (plain);
  if (event.request.method === "GET") event.respondWith(answer(event.request));
});
