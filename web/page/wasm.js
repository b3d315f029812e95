// Downloads and compiles the app.

import { showProgress } from "./cover.js";

/**
 * @param {Backend} backend a release has a smaller build for WebGPU alone
 * @returns {Promise<{wasm: Wasm, download: Download}>}
 */
export async function loadWasm(backend) {
  if (typeof WebAssembly !== "object") {
    throw new Error("This browser has WebAssembly turned off. Please turn it on, or use a current browser.");
  }
  const files = /** @type {HTMLElement} */ (document.querySelector("meta[name=viewchain-files]")).dataset;
  const lean = backend === "webgpu" && files.lean;
  const script = new URL(lean ? `${lean}.js` : String(files.script), location.href).href;
  try {
    const [wasm, response] = await Promise.all([
      import(script),
      fetch(lean ? `${lean}_bg.wasm` : String(files.wasm)),
    ]);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const download = { script, wasm: response.clone() };
    await wasm.default({ module_or_path: withProgress(response) });
    return { wasm, download };
  } catch (cause) {
    throw new Error(`viewchain could not be downloaded (${cause}). Please check the connection and reload.`, { cause });
  }
}

/**
 * @param {Response} response
 * @returns {Response} the same bytes, typed so that they compile as they arrive whatever the server said
 */
function withProgress(response) {
  const length = Number(response.headers.get("content-length"));
  // A compressed download's length is not that of the bytes counted here; wasm shrinks to about a third.
  const expected = response.headers.has("content-encoding") ? 3 * length : length;
  let received = 0;
  const counter = new TransformStream({
    transform(chunk, controller) {
      received += chunk.length;
      if (expected > 0) showProgress(received / expected);
      controller.enqueue(chunk);
    },
  });
  return new Response(response.body?.pipeThrough(counter), { headers: { "content-type": "application/wasm" } });
}
