// Keeps this release for visits with no network, in place of any earlier one.

const HOME = new URL("..", import.meta.url).href;

/**
 * Plain http and private windows have no service worker or no cache. The app then runs online only.
 * @param {Response} wasm the download itself, so that it is not fetched twice
 * @returns {Promise<void>}
 */
export async function keepForOffline(wasm) {
  try {
    await navigator.serviceWorker.register(`${HOME}sw.js`);
    const loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
    const files = new Set([HOME, ...loaded.filter((name) => name.startsWith(HOME) && /\.(js|svg)$/.test(name))]);
    const prefix = `viewchain ${HOME} `;
    const cache = await caches.open(prefix + wasm.url);
    if (!(await cache.match(wasm.url))) await cache.put(wasm.url, wasm);
    await cache.addAll([...files]);
    // Only now that this release is whole.
    for (const name of await caches.keys()) {
      if (name.startsWith(prefix) && name !== prefix + wasm.url) await caches.delete(name);
    }
    await navigator.serviceWorker.ready;
    document.documentElement.dataset.offline = "ready";
  } catch (error) {
    console.info("viewchain will not be there offline:", error);
  }
}
