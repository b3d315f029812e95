// When the app cannot go on: a plain message, and one click back to the state in the address.

import { flushAddress, startAgain } from "./address.js";
import { element, showTrouble } from "./cover.js";

let stopped = false;

/** @param {string} why */
export function stop(why) {
  if (stopped) return;
  stopped = true;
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
  element("app").addEventListener("webglcontextlost", () => stop("The graphics device was lost."));
  // A panic arrives here too, as the trap that follows it.
  addEventListener("error", (event) => {
    if (/\.wasm/.test(`${event.filename} ${event.error?.stack}`) || event.error instanceof WebAssembly.RuntimeError) {
      stop("Something went wrong in viewchain or its graphics driver.");
    }
  });
}
