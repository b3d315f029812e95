// Keeps the whole state in the address.

/** Safari refuses more than 100 changes of the address in 30 seconds. */
const INTERVAL_MS = 350;

export const isFramed = window.parent !== window;

/** @type {string | undefined} */
let waiting;
let lastWritten = -INTERVAL_MS;

/**
 * @param {"pushState" | "replaceState"} how
 * @param {string} fragment
 */
function write(how, fragment) {
  lastWritten = performance.now();
  try {
    if (fragment !== location.hash) history[how](null, "", fragment);
  } catch (error) {
    console.info("viewchain could not keep its state in the address:", error);
  }
}

export function flushAddress() {
  if (waiting) write("replaceState", waiting);
  waiting = undefined;
}

/**
 * @param {string} fragment
 * @param {boolean} movedOn another scene or lesson: only that makes a new entry, and never in a course page's history
 */
export function keepInAddress(fragment, movedOn) {
  if (movedOn && !isFramed) {
    flushAddress();
    write("pushState", fragment);
    return;
  }
  waiting = fragment;
  const wait = lastWritten + INTERVAL_MS - performance.now();
  if (wait <= 0) flushAddress();
  else setTimeout(() => performance.now() - lastWritten >= INTERVAL_MS - 20 && flushAddress(), wait);
}

/** @param {Running} app */
export function followAddress(app) {
  addEventListener("hashchange", () => {
    waiting = undefined;
    app.followAddress(location.hash);
  });
  addEventListener("beforeunload", flushAddress);
}

/** @param {Backend} [backend] to start with, if not the same */
export function startAgain(backend) {
  flushAddress();
  const address = new URL(location.href);
  if (backend) address.searchParams.set("renderer", backend);
  if (address.href === location.href) location.reload();
  else location.replace(address);
}
