// Serves the built site on loopback and drives it in Chromium.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { brotliCompressSync } from "node:zlib";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";

export const ROOT = path.resolve(import.meta.dirname, "../..");
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".css": "text/css",
};
const QUIET = "--disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync";
const SOFTWARE_GL = "--use-angle=swiftshader --enable-unsafe-swiftshader";
const FLAGS = {
  webgl: SOFTWARE_GL,
  // Without the two Vulkan flags WebGPU starts with no error and draws nothing.
  webgpu: `${SOFTWARE_GL} --enable-unsafe-webgpu --use-webgpu-adapter=swiftshader --enable-features=Vulkan --use-vulkan=swiftshader`,
  neither: "--disable-3d-apis --disable-gpu",
};

/** Places at 1280×720, as x, y, width and height. */
export const PANES = {
  world: [295, 52, 480, 240],
  eye: [790, 52, 480, 240],
  clip: [295, 306, 480, 240],
  window: [790, 306, 480, 240],
};
/** The knob of gluLookAt's eye x. */
export const EYE_X = [154, 314];
export const STRIP = [295, 562, 980, 155];

/**
 * Serves `folder` under a sub-path. `site.edit(name, bytes)` may replace a file, `site.headers(name)` may add to its
 * headers, `site.takeOver(name, response, bytes)` may answer for it, and `site.isDown` drops every connection.
 */
export async function serve(folder = path.join(ROOT, "dist")) {
  assert(existsSync(path.join(folder, "index.html")), "build the site first: scripts/build-web");
  const site = { edit: (_name, bytes) => bytes, requests: [] };
  const compressed = {};
  const server = createServer((request, response) => {
    if (site.isDown) return request.socket.destroy();
    const name = new URL(request.url, "http://x").pathname.replace("/course/viewchain/", "") || "index.html";
    const file = path.join(folder, name);
    let bytes = site.edit(name, existsSync(file) && !name.startsWith("/") ? readFileSync(file) : undefined);
    site.requests.push(name);
    if (bytes && site.compresses) bytes = compressed[name] ??= brotliCompressSync(bytes);
    const headers = {
      "content-type": TYPES[path.extname(name)] ?? "text/plain",
      "content-length": Buffer.byteLength(bytes ?? ""),
      ...(bytes && site.compresses && { "content-encoding": "br" }),
      ...site.headers?.(name),
    };
    if (site.takeOver?.(name, response, bytes)) return;
    response.writeHead(bytes ? 200 : 404, headers).end(bytes);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  site.url = `http://127.0.0.1:${server.address().port}/course/viewchain/`;
  site.close = () => server.close().closeAllConnections();
  return site;
}

export function launch(backend, more = []) {
  const folders = process.env.PATH.split(path.delimiter);
  const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert(executablePath, "these tests need Chromium on PATH, or its path in CHROMIUM");
  return chromium.launch({ executablePath, args: [...`${QUIET} ${FLAGS[backend]}`.split(" "), ...more] });
}

/** A site and a page in a fresh profile, both closed after the test. `page.errors` collects the console's errors. */
export async function setUp(t, backend = "webgl", options = {}, flags = []) {
  const [site, browser] = await Promise.all([serve(), launch(backend, flags)]);
  t.after(() => browser.close().finally(site.close));
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    colorScheme: "light",
    serviceWorkers: "block",
    ...options,
  });
  const page = await context.newPage();
  page.setDefaultTimeout(90_000);
  page.errors = [];
  page.on("console", (message) => message.type() === "error" && page.errors.push(message.text()));
  page.on("pageerror", (error) => page.errors.push(String(error)));
  page.on(
    "request",
    (request) =>
      /^http/.test(request.url()) &&
      new URL(request.url()).port !== new URL(site.url).port &&
      page.errors.push(`left the site: ${request.url()}`),
  );
  return { site, browser, context, page };
}

export async function visit(page, url) {
  await page.goto(url);
  await page.evaluate(() => viewchain.ready);
  await rest(page);
}

/** Waits until the app has stopped drawing frames. */
export async function rest(page) {
  await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    for (let still = 0, tries = 0, frames = -1; still < 8; tries += 1) {
      if (tries > 3000) throw new Error("the app never comes to rest");
      await frame();
      still = frames === viewchain.frames() ? still + 1 : 0;
      frames = viewchain.frames();
    }
  });
}

export async function click(page, x, y) {
  await page.mouse.move(x, y);
  await rest(page);
  await page.mouse.click(x, y);
  await rest(page);
}

export async function drag(page, from, to, options = {}) {
  await page.mouse.move(...from);
  await rest(page);
  await page.mouse.down(options);
  await rest(page);
  await page.mouse.move(...to, { steps: 3 });
  await rest(page);
  await page.mouse.up(options);
  await rest(page);
}

export async function press(page, key) {
  await page.keyboard.press(key);
  await rest(page);
}

export const trace = (page) => page.evaluate(() => viewchain.trace());

export async function screenshot(page) {
  return PNG.sync.read(await page.screenshot());
}

/** How many pixels of an area pass `test(offset)`. */
function count(picture, [left, top, width, height], test) {
  let passed = 0;
  for (let y = top; y < top + height; y += 1) {
    for (let x = left; x < left + width; x += 1) passed += test(4 * (y * picture.width + x)) ? 1 : 0;
  }
  return passed;
}

/** Pixels with the hue of the presets' teapot. */
export function orange(picture, area = [0, 0, picture.width, picture.height]) {
  return count(picture, area, (at) => {
    const [red, green, blue] = picture.data.subarray(at, at + 3);
    return red > 120 && Math.abs(green / red - 0.675) < 0.075 && Math.abs(blue / red - 0.29) < 0.11;
  });
}

export function changed(before, after, area) {
  return count(before, area, (at) =>
    [0, 1, 2].some((part) => Math.abs(before.data[at + part] - after.data[at + part]) > 24),
  );
}

/** The middle of the first dot of a colour in an area. Text and lines are too thin to be taken for one. */
export function findDot(picture, [left, top, width, height], rgb) {
  const is = (x, y) =>
    rgb.every((part, index) => Math.abs(picture.data[4 * (y * picture.width + x) + index] - part) < 6);
  const around = [-2, 0, 2].flatMap((dx) => [-2, 0, 2].map((dy) => [dx, dy]));
  for (let y = top; y < top + height; y += 1) {
    for (let x = left; x < left + width; x += 1)
      if (around.every(([dx, dy]) => is(x + dx, y + dy))) return [x + 1, y + 1];
  }
  assert.fail(`no dot of colour ${rgb}`);
}

/** Drops a file on the page, as a file manager would. */
export async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  const frames = await page.evaluate(() => viewchain.frames());
  await page.dispatchEvent("#app", "drop", { dataTransfer });
  await page.waitForFunction((before) => viewchain.frames() > before, frames);
  await page.waitForTimeout(200);
  await rest(page);
}
