// What goes wrong in front of a class.

import assert from "node:assert/strict";
import { test } from "node:test";
import { PANES, click, findDot, orange, press, rest, screenshot, setUp, trace, visit } from "./support.js";

const FAULTS = {
  "a lost WebGL context": [
    "webgl",
    /device was lost/,
    () => document.getElementById("app").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext(),
  ],
  "a lost WebGPU device": ["webgpu", /device was lost/, () => window.device.destroy()],
  // wgpu unwraps what this returns.
  "a panic": ["webgl", /went wrong/, () => void (WebGL2RenderingContext.prototype.createTexture = () => null)],
};

for (const [name, [backend, message, strike]] of Object.entries(FAULTS)) {
  test(`${name} gives a plain message, and one click leads back`, async (t) => {
    const { site, page } = await setUp(t, backend);
    await page.addInitScript(() => {
      const request = window.GPUAdapter?.prototype.requestDevice;
      if (!request) return;
      GPUAdapter.prototype.requestDevice = async function (options) {
        return (window.device = await request.call(this, options));
      };
    });
    await visit(page, `${site.url}#lesson=frustum&step=9`);
    await press(page, "PageDown");
    const before = await trace(page);
    await page.evaluate(strike);
    await page.setViewportSize({ width: 1270, height: 720 });
    await page.waitForSelector("#resume");
    assert.match(await page.innerText("#trouble"), message);
    await Promise.all([page.waitForEvent("load"), page.click("#resume")]);
    await page.evaluate(() => viewchain.ready);
    await rest(page);
    assert.deepEqual(await trace(page), before);
    assert.equal(await page.textContent("#words h1"), "It squashes");
    assert(orange(await screenshot(page)) > 200);
  });
}

test("with no adapter, no secure context and no storage it runs, and does not claim to copy", async (t) => {
  const { site, page } = await setUp(t, "webgl", {}, [
    "--host-resolver-rules=MAP hall.test 127.0.0.1",
    "--no-proxy-server",
  ]);
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "gpu", { value: { requestAdapter: async () => null } });
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("refused", "SecurityError");
      },
    });
  });
  await visit(page, site.url.replace("127.0.0.1", "hall.test"));
  assert.deepEqual(await page.evaluate(() => [isSecureContext, viewchain.backend()]), [false, "webgl"]);
  await press(page, "t");
  await press(page, "t");
  await press(page, "l");
  const [x, y] = findDot(await screenshot(page), [700, 60, 400, 300], [0x22, 0x54, 0xb8]);
  await click(page, x + 20, y + 8);
  assert.match(await page.getByRole("textbox", { name: "Text to copy" }).inputValue(), /hall\.test.*#preset=default$/);
  assert.doesNotMatch(await page.textContent("#words"), /Copied/);
  assert.deepEqual(page.errors, []);
});

test("corrupt storage is ignored, and then the theme is kept", async (t) => {
  const { site, page } = await setUp(t);
  await page.addInitScript(() => void (localStorage["viewchain.preferences"] ??= '{"zoom": \u0000'));
  await visit(page, site.url);
  assert(orange(await screenshot(page), PANES.window) > 1000);
  await press(page, "t");
  await page.reload();
  await page.evaluate(() => viewchain.ready);
  await rest(page);
  assert((await screenshot(page)).data[0] < 80);
});

test("the backend is switched in the app, and the state comes along", async (t) => {
  const { site, page } = await setUp(t, "webgpu");
  await visit(page, `${site.url}#preset=cabinet`);
  assert.equal(await page.evaluate(() => viewchain.backend()), "webgpu");
  assert(!site.requests.some((name) => /^viewchain-.*wasm$/.test(name)), "the WebGL2 build was fetched too");
  await click(page, 975, 21);
  await Promise.all([page.waitForEvent("load"), page.mouse.click(1000, 379, { delay: 300 })]);
  await page.evaluate(() => viewchain.ready);
  assert.deepEqual(await page.evaluate(() => [viewchain.backend(), location.hash]), ["webgl", "#preset=cabinet"]);
});
