// When the app cannot go on: a plain message, and one click back to the state in the address.

import { flushAddress, startAgain } from "./address.js";
import { element, showTrouble } from "./cover.js";

const AT_START = "If it happens again, put ?renderer=webgl after the page's address, or try another browser.";

let stopped = false;
/** @type {(error: Error) => void} */
let breakOff = () => {};

/**
 * @template T
 * @param {Promise<T>} step of starting. A panic would leave it waiting for ever.
 * @returns {Promise<T>}
 */
export function unlessStopped(step) {
  return new Promise((resolve, reject) => {
    breakOff = reject;
    step.then(resolve, reject);
  });
}

/** @param {string} why */
export function stop(why) {
  if (stopped) return;
  stopped = true;
  breakOff(new Error(`${why} ${AT_START}`));
  flushAddress();
  showTrouble(why);
  element("ways-back").hidden = false;
  element("resume").onclick = () => startAgain();
  element("afresh").onclick = () => {
    history.pushState(null, "", location.pathname + location.search);
    location.reload();
  };
  element("resume").focus();
}

export function watchForFaults() {
  // The canvas is replaced when a backend fails, and this event does not bubble.
  addEventListener("webglcontextlost", () => stop("The graphics device was lost."), { capture: true });
  // A panic arrives here too, as the trap that follows it.
  addEventListener("error", (event) => {
    if (/\.wasm/.test(`${event.filename} ${event.error?.stack}`) || event.error instanceof WebAssembly.RuntimeError) {
      stop("Something went wrong in viewchain or its graphics driver.");
    }
  });
}
