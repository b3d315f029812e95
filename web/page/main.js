// Starts the app, and offers it to course pages and tests as `window.viewchain`.

import { followAddress, isFramed, keepInAddress, keptFragment, startAgain } from "./address.js";
import { startOnFirstThatWorks } from "./backend.js";
import { element, showTrouble, showWords, uncover } from "./cover.js";
import { askForCode, copy } from "./dialogs.js";
import { stop, unlessStopped, watchForFaults } from "./faults.js";
import { acceptDrops, chooseFile, saveFile } from "./files.js";
import { letEscapeReleaseTab } from "./focus.js";
import { shareWithCoursePage } from "./frame.js";
import { keepForOffline } from "./offline.js";
import { keepCanvasTrueToPixelRatio } from "./pixels.js";
import { keep, kept } from "./storage.js";

/** @type {Running | undefined} */
let running;
/** @type {Backend | undefined} */
let backend;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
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
  keepInAddress,
  keep,
  kept,
  showWords,
  stop: (why) => queueMicrotask(() => stop(why)),
  prefersReducedMotion: () => reducedMotion.matches,
  // Refused in a frame and on an iPhone, where presenting then fills what there is.
  setFullScreen: (on) =>
    (on
      ? document.documentElement.requestFullscreen?.()
      : document.fullscreenElement && document.exitFullscreen()
    )?.catch(() => {}),
  site: () => location.href.split(/[?#]/)[0],
  otherBackend: () => (backend === "webgpu" ? "WebGL2" : navigator.gpu ? "WebGPU" : undefined),
  switchBackend: () => startAgain(backend === "webgpu" ? "webgl" : "webgpu"),
  frameDrawn(announcement) {
    if (announcement) element("announcement").textContent = announcement;
    frames += 1;
    onFrame();
    onFrame = () => {};
  },
};

/** @returns {Promise<void>} broken if the style did not load: the canvas would have no size */
async function checkStyle() {
  if (getComputedStyle(element("app")).position === "absolute") return;
  throw await window.whyNotLoaded([new URL("style.css", import.meta.url).href]);
}

/** @returns {Promise<void>} */
async function start() {
  await checkStyle();
  const query = new URLSearchParams(location.search);
  const controls = query.has("embed") ? (query.get("controls") ?? "") : undefined;
  // In a course page the keys are the reader's until they click on the app, but eframe would take the focus.
  document.body.inert = isFramed;
  keepCanvasTrueToPixelRatio();
  watchForFaults();
  const firstFrame = nextFrame();
  const started = await unlessStopped(
    startOnFirstThatWorks((wasm, canvas, webgpu) => wasm.start(canvas, webgpu, keptFragment(), controls, page)),
  );
  ({ running, backend } = started);
  await unlessStopped(firstFrame);
  uncover(!isFramed);
  acceptDrops(running);
  followAddress(running);
  if (isFramed) {
    letEscapeReleaseTab();
    shareWithCoursePage(element("app"));
  }
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || app().stopPresenting());
  keepForOffline(started.download);
}

const ready = start();
ready.catch(showTrouble).finally(() => (document.body.inert = false));

window.viewchain = {
  ready,
  backend: () => backend,
  load: (text) => app().load(String(text), true),
  trace: () => JSON.parse(app().trace()),
  goToStage: (id) => app().goToStage(String(id)),
  link: () => location.href.split("#")[0] + app().fragment(),
  frames: () => frames,
};
