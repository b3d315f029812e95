// Whatever goes wrong during an update, a visit runs the files of one release.
// The page is the built one, with a stand-in for the wasm so that a visit takes no time.

import assert from "node:assert/strict";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { test } from "node:test";
import { ROOT, setUp } from "./support.js";

const APP = `export default async ({ module_or_path }) => void (await module_or_path.arrayBuffer());
export const start = async (...given) => (setTimeout(() => given.at(-1).frameDrawn("")), {});`;
const mark = (tag) => `\n;(globalThis.marks ??= new Set()).add("${tag}");`;
const lessPatient = (worker) => String(worker).replace("PATIENCE_MS = 4000", "PATIENCE_MS = 1500");

/** The built site as if every file had changed, each script saying which release it is from. `tag` is a hex digit. */
function release(tag) {
  const renamed = (text) => text.replaceAll(/-(?=[0-9a-f]{12})/g, `-${tag}`);
  const files = {};
  for (const name of readdirSync(`${ROOT}/dist`, { recursive: true })) {
    if (statSync(`${ROOT}/dist/${name}`).isDirectory()) continue;
    const text = name.endsWith(".wasm") ? "wasm" : readFileSync(`${ROOT}/dist/${name}`, "utf8");
    if (name === "index.html") files[name] = renamed(text).replace("<body", `<body class="${tag}"`);
    else if (name === "sw.js") files[name] = lessPatient(text);
    else if (name.endsWith(".js")) files[renamed(name)] = (name.includes("/") ? text : APP) + mark(tag);
    else files[renamed(name)] = text;
  }
  return files;
}

/** Its worker and the code that fills its cache are copies, and must stay as they were released. */
const FIRST_RELEASE = {
  "index.html": `<script type="module" src="page/main.js"></script><body class="first">.`,
  "sw.js": lessPatient(readFileSync(`${import.meta.dirname}/first-release/sw.js`)),
  "page/offline.js": readFileSync(`${import.meta.dirname}/first-release/offline.js`) + mark("first"),
  "page/main.js": `import { keepForOffline } from "./offline.js";
    const ready = fetch("viewchain-0123456789abcdef_bg.wasm").then(keepForOffline);
    window.viewchain = { ready: ready.then(() => (document.documentElement.dataset.offline ??= "unchanged")) };${mark("first")}`,
  "viewchain-0123456789abcdef_bg.wasm": "wasm",
};

async function setUpReleases(t) {
  const { site, page } = await setUp(t, "webgl", { serviceWorkers: "allow" });
  page.setDefaultTimeout(20_000);
  const publish = (files) => (site.edit = (name) => files[name]);
  /** The releases whose files ran, or "failed". */
  const open = async () => {
    await page.goto("about:blank");
    await page.goto(site.url, { waitUntil: "commit" });
    await page.waitForFunction(() => window.viewchain);
    if (
      !(await page.evaluate(() =>
        viewchain.ready.then(
          () => true,
          () => false,
        ),
      ))
    )
      return "failed";
    await page.waitForSelector("html[data-offline]", { state: "attached" });
    return page.evaluate(() => [...new Set([document.body.className, ...window.marks])].join(" and "));
  };
  const openOffline = async () => {
    Object.assign(site, { isDown: true, takeOver: undefined });
    return open().finally(() => (site.isDown = false));
  };
  /** Lets `answer` deal with the requests that match, from the nth on, so many times. */
  const onRequest = (pattern, nth, answer, times = Infinity) => {
    site.takeOver = (name, ...rest) => pattern.test(name) && --nth <= 0 && times-- > 0 && (answer(...rest), true);
  };
  return { page, publish, open, openOffline, onRequest };
}

const PAGE = /^index\.html$/;
const late = (response, bytes) =>
  setTimeout(() => response.writeHead(200, { "content-type": "text/html" }).end(bytes), 3000);
const html = (text) => (response) => response.writeHead(200, { "content-type": "text/html" }).end(text);
const cut = (response) => response.writeHead(200, { "content-length": 99 }).write("/", () => response.destroy());

/** Which request goes wrong and how, and what that visit runs. */
const MISHAPS = {
  "the page is slow once": [PAGE, 1, late, "kept", 1],
  "the page breaks off": [PAGE, 1, cut, "kept"],
  "a script breaks off": [/storage\.js$/, 1, cut, "failed"],
  "the wasm breaks off": [/\.wasm$/, 1, cut, "failed"],
  "a script breaks off while it is being kept": [/storage\.js$/, 2, cut, "new"],
  "a sign-in page comes in place of a script": [/storage\.js$/, 2, html("Sign in"), "new"],
  "a third release comes out during the visit": [
    PAGE,
    2,
    (response) => html(release("c")["index.html"])(response),
    "new",
  ],
};

test("an update that goes wrong leaves the kept release whole", async (t) => {
  const { page, publish, open, openOffline, onRequest } = await setUpReleases(t);
  publish(release("a"));
  assert.equal(await open(), "a");
  for (const [index, [name, [pattern, nth, answer, runs, times]]] of Object.entries(MISHAPS).entries()) {
    await t.test(name, async () => {
      publish(release(index));
      onRequest(pattern, nth, answer, times);
      const [online, offline] = [await open(), await openOffline()];
      assert.deepEqual([online, offline], [{ kept: "a", new: String(index) }[runs] ?? runs, "a"]);
    });
  }
  publish(release("b"));
  assert.equal(await open(), "b");
  assert.equal(await openOffline(), "b");
  assert.equal((await page.evaluate(() => caches.keys())).length, 1);
});

for (const isSlow of [false, true]) {
  test(`a visitor with the first release's worker moves on${isSlow ? ", after a slow visit" : ""}`, async (t) => {
    const { page, publish, open, openOffline, onRequest } = await setUpReleases(t);
    publish(FIRST_RELEASE);
    assert.equal(await open(), "first");
    publish(release("b"));
    if (isSlow) {
      onRequest(PAGE, 1, late);
      assert.equal(await open(), "first");
      assert.equal(await openOffline(), "first");
    }
    assert.equal(await open(), "b");
    assert.equal(await openOffline(), "b");
    assert.equal((await page.evaluate(() => caches.keys())).length, 1);
  });
}

test("the page's scripts are in a folder named by their content", () => {
  assert.match(readFileSync(`${ROOT}/dist/index.html`, "utf8"), /src="page-[0-9a-f]{16}\/main\.js"/);
});
