// The browser's figures in docs/performance.md. `scripts/bench` builds what this needs.

import { readFileSync } from "node:fs";
import { ROOT, launch, serve } from "../tests/browser/support.js";

const RUNS = 3;
const EMPTY_PAGE = `<!doctype html><body style="margin: 0"><canvas style="width: 100vw; height: 100vh"></canvas><script type="module">
import init, { run } from "./empty.js";
window.viewchain = { ready: new Promise((drawn) => init().then(() => run(document.querySelector("canvas"), () => requestAnimationFrame(drawn)))) };
</script>`;

/** @type {(times: number[]) => number} */
const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];

/**
 * From navigation to the animation frame after the first that is drawn, in a browser that has cached nothing.
 * @param {string} backend
 * @param {string} url
 * @param {number} megabits per second, or 0 for no limit
 * @returns {Promise<number>} milliseconds
 */
async function firstFrame(backend, url, megabits) {
  const browser = await launch(backend);
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
  const page = await context.newPage();
  const conditions = {
    offline: false,
    latency: megabits ? 20 : 0,
    downloadThroughput: megabits * 125_000 || -1,
    uploadThroughput: -1,
  };
  await (await context.newCDPSession(page)).send("Network.emulateNetworkConditions", conditions);
  await page.goto(url);
  const time = await page.evaluate(() => viewchain.ready.then(() => performance.now()));
  await browser.close();
  return time;
}

const site = await serve();
site.compresses = true;
site.edit = (name, bytes) =>
  name === "empty.html" ? EMPTY_PAGE : name.startsWith("empty") ? readFileSync(`${ROOT}/target/empty/${name}`) : bytes;
for (const backend of ["webgpu", "webgl"]) {
  // Once, so that the server has compressed everything.
  for (const url of [site.url, `${site.url}empty.html`]) await firstFrame(backend, url, 0);
  for (const megabits of [0, 20]) {
    const [ours, empty] = [[], []];
    for (let run = 0; run < RUNS; run += 1) {
      ours.push(await firstFrame(backend, site.url, megabits));
      empty.push(await firstFrame(backend, `${site.url}empty.html`, megabits));
    }
    const [a, b] = [median(ours), median(empty)];
    console.log(
      `first frame, ${backend}, ${megabits || "unlimited"} Mbit/s: ${a.toFixed(0)} ms; empty app ${b.toFixed(0)} ms; ${(a / b).toFixed(2)}×`,
    );
  }
}
site.close();
