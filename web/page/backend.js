// Chooses between WebGPU and WebGL2.

import { element } from "./cover.js";
import { loadWasm } from "./wasm.js";

const NO_BACKEND =
  "viewchain needs WebGPU or WebGL2, and this browser offers neither. Turn on hardware acceleration in the " +
  "browser's settings and restart it, or try a current Chrome, Edge, Firefox or Safari. viewchain also runs " +
  "as a desktop program.";

/** @returns {Promise<boolean>} `navigator.gpu` can be there and still give no adapter */
async function hasWebGpu() {
  try {
    return Boolean(await navigator.gpu?.requestAdapter());
  } catch {
    return false;
  }
}

/**
 * `?renderer=` goes first, but a link must not fail on a machine that has only the other backend.
 * @param {(wasm: Wasm, canvas: HTMLCanvasElement, webgpu: boolean) => Promise<Running>} start
 * @returns {Promise<{running: Running, backend: Backend, download: Download}>}
 */
export async function startOnFirstThatWorks(start) {
  /** @type {Backend[]} */
  const order =
    new URLSearchParams(location.search).get("renderer") === "webgl" ? ["webgl", "webgpu"] : ["webgpu", "webgl"];
  let failure;
  for (const backend of order) {
    if (backend === "webgpu" && !(await hasWebGpu())) continue;
    const { wasm, download } = await loadWasm(backend);
    const canvas = /** @type {HTMLCanvasElement} */ (element("app"));
    try {
      return { running: await start(wasm, canvas, backend === "webgpu"), backend, download };
    } catch (error) {
      console.warn(`viewchain could not start on ${backend}:`, error);
      if (backend === "webgpu" || document.createElement("canvas").getContext("webgl2")) failure = error;
      // A canvas keeps the first kind of context that it was asked for.
      canvas.replaceWith(canvas.cloneNode());
    }
  }
  if (!failure) throw new Error(NO_BACKEND);
  throw new Error(
    `viewchain could not start this browser's graphics (${failure}). Please restart the browser, update it or the ` +
      "graphics driver, or try another browser. viewchain also runs as a desktop program.",
  );
}
