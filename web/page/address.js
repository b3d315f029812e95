// Keeps the state in the address. Pasted code goes beside it, in the history's own entry, where no link carries it.

/** Safari refuses more than 100 changes of the address in 30 seconds. */
const INTERVAL_MS = 350;

export const isFramed = window.parent !== window;

/** @typedef {{fragment: string, withSource?: string}} Place */

/** @type {Place | undefined} */
let waiting;
let lastWritten = -INTERVAL_MS;

/**
 * @param {"pushState" | "replaceState"} how
 * @param {Place} place
 */
function write(how, place) {
  lastWritten = performance.now();
  try {
    const isThere = place.fragment === location.hash && place.withSource === history.state?.withSource;
    if (!isThere) history[how](place, "", place.fragment);
  } catch (error) {
    console.info("viewchain could not keep its state in the address:", error);
  }
}

/** @returns {string} the fragment to open: with its code, unless the address has been changed by hand */
export function keptFragment() {
  return (history.state?.fragment === location.hash && history.state.withSource) || location.hash;
}

export function flushAddress() {
  if (waiting) write("replaceState", waiting);
  waiting = undefined;
}

/**
 * @param {string} fragment
 * @param {string | undefined} withSource the same with the pasted code, if there is any
 * @param {boolean} movedOn another scene or lesson: only that makes a new entry, and never in a course page's history
 */
export function keepInAddress(fragment, withSource, movedOn) {
  if (movedOn && !isFramed) {
    flushAddress();
    write("pushState", { fragment, withSource });
    return;
  }
  waiting = { fragment, withSource };
  const wait = lastWritten + INTERVAL_MS - performance.now();
  if (wait <= 0) flushAddress();
  else setTimeout(() => performance.now() - lastWritten >= INTERVAL_MS - 20 && flushAddress(), wait);
}

/** @param {Running} app */
export function followAddress(app) {
  // Two entries can have one fragment and different code, so "hashchange" would miss some.
  addEventListener("popstate", () => {
    waiting = undefined;
    app.followAddress(keptFragment());
  });
  addEventListener("beforeunload", flushAddress);
}

/** @param {Backend} [backend] to start with, if not the same */
export function startAgain(backend) {
  flushAddress();
  const address = new URL(location.href);
  if (backend) address.searchParams.set("renderer", backend);
  // Going to the address would drop what is kept beside it.
  history.replaceState(history.state, "", address);
  location.reload();
}
