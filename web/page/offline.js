// Keeps this release for visits with no network, in place of any earlier one.
// Each release has its own cache, and index.html goes in last: a cache that has it is whole.

const HOME = new URL("..", import.meta.url).href;
/** The first release deletes every other cache that starts with its own prefix, so ours differs. */
const [PREFIX, FIRST_PREFIX] = [`viewchain-release ${HOME} `, `viewchain ${HOME} `];

/**
 * @param {Document} page
 * @returns {string[]} the addresses of the scripts, the style and the icon
 */
function filesOf(page) {
  return [...page.querySelectorAll("script[src], link[href]")]
    .map((tag) => new URL(tag.getAttribute("src") ?? tag.getAttribute("href") ?? "", HOME).href)
    .filter((address) => address.startsWith(HOME) && /-[0-9a-f]{8,}[./]/.test(address.slice(HOME.length)));
}

/**
 * @param {Document} page
 * @returns {string} the names that tell one release from another: the page's folder, the icon and the wasm builds
 */
function releaseOf(page) {
  const meta = /** @type {HTMLElement | null} */ (page.querySelector("meta[name=viewchain-files]"));
  const names = filesOf(page).map((address) => address.slice(HOME.length).split("/")[0]);
  return [...new Set(names), ...Object.values(meta?.dataset ?? {})].join(" ");
}

/**
 * @param {string} address
 * @returns {Promise<Response>}
 */
async function fetchFile(address) {
  const response = await fetch(address);
  // Some servers, and a network's sign-in page, answer for a file that they do not have with a page.
  if (!response.ok || /html/.test(response.headers.get("content-type") ?? "")) throw new Error(`${address} is gone`);
  return response;
}

/**
 * @param {string} release
 * @returns {Promise<Response>} the server's index.html, which a visit that began from the cache may be older than
 */
async function fetchPage(release) {
  // The query takes it past the service worker.
  const response = await fetch(`${HOME}?keep`, { cache: "no-cache" });
  const html = await response.text();
  if (!response.ok || releaseOf(new DOMParser().parseFromString(html, "text/html")) !== release) {
    throw new Error("the server has another release now");
  }
  return new Response(html, { headers: response.headers });
}

/** @param {Download} download */
async function keep({ script, wasm }) {
  const [release, files] = [releaseOf(document), filesOf(document)];
  if (!files.includes(new URL("main.js", import.meta.url).href)) throw new Error("its files are not named by content");
  const cache = await caches.open(PREFIX + release);
  if (!(await cache.match(wasm.url))) await cache.put(wasm.url, wasm);
  await Promise.all(
    [script, ...files].map(async (file) => (await cache.match(file)) ?? cache.put(file, await fetchFile(file))),
  );
  await cache.put(HOME, await fetchPage(release));
  for (const name of await caches.keys()) {
    const isOurs = name.startsWith(PREFIX) || name.startsWith(FIRST_PREFIX);
    if (isOurs && name !== PREFIX + release) await caches.delete(name);
  }
}

/**
 * Plain http and private windows have no service worker or no cache. The app then runs online only.
 * @param {Download} download
 * @returns {Promise<void>}
 */
export async function keepForOffline(download) {
  try {
    await navigator.serviceWorker.register(`${HOME}sw.js`);
    // One tab at a time, or each could delete the release that the other is keeping.
    await navigator.locks.request(PREFIX, () => keep(download));
    await navigator.serviceWorker.ready;
    document.documentElement.dataset.offline = "ready";
  } catch (error) {
    console.info("viewchain kept nothing new for offline use:", error);
    document.documentElement.dataset.offline = "unchanged";
  }
}
