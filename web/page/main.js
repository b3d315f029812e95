// Starts the app, and offers it to course pages and tests as `window.viewchain`.

import { startOnFirstThatWorks } from "./backend.js";
import { showTrouble, uncover } from "./cover.js";
import { askForCode, copy } from "./dialogs.js";
import { acceptDrops, chooseFile, saveFile } from "./files.js";
import { loadWasm } from "./wasm.js";

/** @type {Running | undefined} */
let running;
/** @type {Backend | undefined} */
let backend;
let frames = 0;
let onFrame = () => {};

/** @returns {Running} */
function app() {
  if (!running) throw new Error("viewchain is not running yet: await viewchain.ready first");
  return running;
}

/** @returns {Promise<void>} kept once a frame has been drawn after this call */
function nextFrame() {
  return new Promise((resolve) => {
    onFrame = () => requestAnimationFrame(() => resolve());
  });
}

/** @type {Page} */
const page = {
  openFile: () => chooseFile(app()),
  saveFile,
  copy: (text) => copy(app(), text),
  // After this frame: moving the focus makes eframe act, and it is in the middle of drawing.
  askForCode: (current) => queueMicrotask(() => askForCode(app(), current)),
  frameDrawn() {
    frames += 1;
    onFrame();
    onFrame = () => {};
  },
};

/** @returns {Promise<void>} */
async function start() {
  const wasm = await loadWasm();
  const firstFrame = nextFrame();
  ({ running, backend } = await startOnFirstThatWorks((canvas, webgpu) =>
    wasm.start(canvas, webgpu, location.hash, page),
  ));
  await firstFrame;
  uncover();
  acceptDrops(running);
  addEventListener("hashchange", () => {
    try {
      if (location.hash.length > 1) app().load(location.hash, true);
    } catch {
      // The app has told the user why.
    }
  });
}

const ready = start();
ready.catch(showTrouble);

window.viewchain = {
  ready,
  backend: () => backend,
  load: (text) => app().load(String(text), true),
  trace: () => JSON.parse(app().trace()),
  goToStage: (id) => app().goToStage(String(id)),
  link: () => location.href.split("#")[0] + app().fragment(),
  frames: () => frames,
};
