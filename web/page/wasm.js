// Downloads and compiles the app.

import { showProgress } from "./cover.js";

/** The smallest module there is: "\0asm", version 1. */
const EMPTY_MODULE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);
/** For a server that does not give the length. */
const USUAL_BYTES = 6e6;

/** @returns {Promise<void>} broken if this page may run no wasm at all, which is better known before the download */
async function checkWasmIsAllowed() {
  if (typeof WebAssembly !== "object") {
    throw new Error("This browser has WebAssembly turned off. Please turn it on, or use a current browser.");
  }
  await WebAssembly.compile(EMPTY_MODULE).catch((cause) => {
    throw new Error(
      "This site's Content Security Policy blocks WebAssembly, which viewchain is made of. Please tell whoever " +
        "runs this site to allow 'wasm-unsafe-eval' in script-src.",
      { cause },
    );
  });
}

/**
 * @param {Backend} backend a release has a smaller build for WebGPU alone
 * @returns {Promise<{wasm: Wasm, download: Download}>}
 */
export async function loadWasm(backend) {
  await checkWasmIsAllowed();
  const files = /** @type {HTMLElement} */ (document.querySelector("meta[name=viewchain-files]")).dataset;
  const lean = backend === "webgpu" && files.lean;
  const [script, binary] = (lean ? [`${lean}.js`, `${lean}_bg.wasm`] : [files.script, files.wasm]).map(
    (name) => new URL(String(name), location.href).href,
  );
  try {
    const [wasm, response] = await Promise.all([import(script), fetch(binary)]);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const download = { script, wasm: response.clone() };
    await wasm.default({ module_or_path: withProgress(response) });
    return { wasm, download };
  } catch (error) {
    throw await window.whyNotLoaded([script, binary], error);
  }
}

/**
 * @param {Response} response
 * @returns {Response} the same bytes, typed so that they compile as they arrive whatever the server said
 */
function withProgress(response) {
  const length = Number(response.headers.get("content-length"));
  // A compressed download's length is not that of the bytes counted here; wasm shrinks to about a third.
  const expected = (response.headers.has("content-encoding") ? 3 * length : length) || USUAL_BYTES;
  let received = 0;
  const counter = new TransformStream({
    transform(chunk, controller) {
      received += chunk.length;
      showProgress(received / expected);
      controller.enqueue(chunk);
    },
  });
  return new Response(response.body?.pipeThrough(counter), { headers: { "content-type": "application/wasm" } });
}
