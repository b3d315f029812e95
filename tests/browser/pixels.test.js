// The canvas has one pixel for each of the screen's, whether the ratio is real or emulated.

import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { orange, rest, setUp, visit } from "./support.js";

const canvasSize = (page) => page.$eval("#app", (canvas) => [canvas.width, canvas.height]);

test("an emulated pixel ratio, from the start or changing while it runs, leaves the picture as large", async (t) => {
  const { site, context, page } = await setUp(t, "webgl", { viewport: null });
  const session = await context.newCDPSession(page);
  const emulate = async (deviceScaleFactor, width) => {
    await session.send("Emulation.setDeviceMetricsOverride", { width, height: 600, deviceScaleFactor, mobile: false });
    await page.waitForFunction(([r, w]) => devicePixelRatio === r && innerWidth === w, [deviceScaleFactor, width]);
  };
  const teapot = async () => {
    const { data } = await session.send("Page.captureScreenshot");
    const picture = PNG.sync.read(Buffer.from(data, "base64"));
    return orange(picture) / (picture.width * picture.height);
  };
  await emulate(2, 401);
  await visit(page, site.url);
  assert.deepEqual(await canvasSize(page), [802, 1200]);
  const atTwo = await teapot();
  // The ratio alone, and then with the width.
  for (const [ratio, width] of [
    [1.25, 401],
    [3, 401],
    [1.5, 420],
    [1, 401],
  ]) {
    await emulate(ratio, width);
    await rest(page);
    assert.deepEqual(await canvasSize(page), [Math.round(width * ratio), 600 * ratio], `at ${ratio}`);
  }
  const atOne = await teapot();
  assert(Math.abs(atTwo / atOne - 1) < 0.3, `the teapot fills ${atTwo} at 2 and ${atOne} at 1`);
  assert.deepEqual(page.errors, []);
});

test("a real fractional pixel ratio keeps the browser's own count of pixels", async (t) => {
  const { site, page } = await setUp(t, "webgl", { viewport: null }, ["--force-device-scale-factor=1.5"]);
  await visit(page, site.url);
  assert.equal(await page.evaluate(() => devicePixelRatio), 1.5);
  // From pixel 0.45 to pixel 600.9 covers 601 of them, although the width alone rounds to 600.
  await page.$eval("#app", ({ style }) => Object.assign(style, { left: "0.3px", width: "400.3px", height: "300px" }));
  await rest(page);
  assert.deepEqual(await canvasSize(page), [601, 450]);
});
