// Each way of not starting ends in its own cause and what to do.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ROOT, orange, screenshot, setUp, visit } from "./support.js";

const WASM = /\.wasm$/;
const policy = (rules) => ({ headers: () => ({ "content-security-policy": rules }) });
const sentAs = (pattern, type, more) => ({
  headers: (name) => pattern.test(name) && { "content-type": type, ...more },
});
const changed = (pattern, change) => ({ edit: (name, bytes) => (pattern.test(name) ? change(bytes) : bytes) });
const without = (pattern) => changed(pattern, () => undefined);
const half = (bytes) => bytes.subarray(0, bytes.length >> 1);
const answered = (pattern, answer) => ({ takeOver: (name, ...rest) => pattern.test(name) && (answer(...rest), true) });
const NO_SCRIPTS = /scripts did not run.*allow JavaScript.*text\/javascript.*Content Security Policy/;

/** What the server does or the browser is like, and what the page must say. */
const FAILURES = {
  "from a file": [{ url: pathToFileURL(`${ROOT}/dist/index.html`).href }, /cannot run from a file.*http\.server/],
  "scripts as text/plain": [sentAs(/\.js$/, "text/plain"), /\.js as text\/plain.*as text\/javascript/],
  "the same with nosniff": [sentAs(/\.js$/, "text/plain", { "x-content-type-options": "nosniff" }), NO_SCRIPTS],
  "JavaScript off": [{ options: { javaScriptEnabled: false } }, NO_SCRIPTS],
  "a policy against scripts": [policy("script-src 'none'"), NO_SCRIPTS],
  "a policy against wasm": [policy("default-src 'self'"), /Policy blocks WebAssembly.*'wasm-unsafe-eval'/],
  "a policy against downloads": [policy("connect-src 'none'"), /Policy blocks files.*'self' in connect-src/],
  "a policy against styles": [policy("style-src 'none'"), /Policy blocks files.*'self' in style-src/],
  "a sandbox": [policy("sandbox allow-scripts"), /sandbox.*allow-same-origin/],
  "a missing module": [without(/storage\.js$/), /storage\.js is missing.*uploaded again/],
  "a page in place of a module": [sentAs(/storage\.js$/, "text/html"), /storage\.js is missing/],
  "a truncated module": [changed(/main\.js$/, (bytes) => `${bytes}{`), /SyntaxError.*damaged/],
  "a missing style": [without(/\.css$/), /style\.css is missing/],
  "missing bindings": [without(/^viewchain-.*js$/), /viewchain-\w+\.js is missing/],
  "a missing wasm": [without(WASM), /wasm is missing/],
  "a forbidden wasm": [answered(WASM, (response) => response.writeHead(403).end()), /answered 403/],
  "a truncated wasm": [changed(WASM, half), /damaged.*uploaded again/],
  "a connection that breaks": [
    answered(WASM, (response, bytes) => response.write(half(bytes), () => response.destroy())),
    /wasm could not be downloaded.*check the connection/,
  ],
  "graphics that are there but fail": [
    {
      script: () =>
        void (WebGL2RenderingContext.prototype.getParameter = ((real) =>
          function (name) {
            return name === this.MAX_TEXTURE_SIZE || name === this.MAX_COLOR_ATTACHMENTS ? 0 : real.call(this, name);
          })(WebGL2RenderingContext.prototype.getParameter)),
    },
    /could not start this browser's graphics.*another browser/,
  ],
  "a panic while starting": [
    { script: () => void (WebGL2RenderingContext.prototype.createTexture = () => null) },
    /went wrong.*another browser/,
  ],
};

test("a page that cannot start says why", async (t) => {
  const { site, browser } = await setUp(t);
  for (const [name, [{ url = site.url, options, script, ...server }, message]] of Object.entries(FAILURES)) {
    await t.test(name, async (t) => {
      Object.assign(site, { edit: (_name, bytes) => bytes, headers: undefined, takeOver: undefined }, server);
      const page = await browser.newPage({ serviceWorkers: "block", ...options });
      t.after(() => page.close());
      if (script) await page.addInitScript(script);
      await page.goto(url);
      await page.locator("#progress").waitFor({ state: "hidden" });
      assert.match(await page.innerText("#trouble"), message);
      if (message !== NO_SCRIPTS)
        await assert.rejects(
          page.evaluate(() => viewchain.ready),
          message,
        );
    });
  }
});

test("a download that hangs is said to, and may still finish", async (t) => {
  const { site, page } = await setUp(t);
  const asked = new Promise((resolve) =>
    Object.assign(
      site,
      answered(WASM, (...parts) => resolve(parts)),
    ),
  );
  await page.clock.install();
  await page.goto(site.url);
  const [response, bytes] = await asked;
  assert.equal((await page.innerText("#cover")).trim(), "viewchain");
  await page.clock.fastForward(30_000);
  assert.match(await page.innerText("#cover"), /taking too long.*reload/);
  response.end(bytes);
  await page.waitForSelector("#cover", { state: "hidden" });
});

test("it runs under a strict policy, with no inline script or style", async (t) => {
  const { site, page } = await setUp(t, "webgl", { serviceWorkers: "allow" });
  Object.assign(site, policy("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"));
  await visit(page, site.url);
  // eframe styles two empty elements, for embedded views. The app has none, so nothing is lost with those styles.
  const unused = [
    "position: absolute; left: 0px; top: 0px; width: 0; height: 0; z-index: 0; pointer-events: none;",
    "display: none;",
  ].map((style) => createHash("sha256").update(style).digest("base64"));
  const others = page.errors.filter((error) => !unused.some((hash) => error.includes(hash)));
  assert.deepEqual(others, []);
  assert(orange(await screenshot(page)) > 1000);
  await page.waitForSelector("html[data-offline=ready]");
});
