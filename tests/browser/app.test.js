import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { EYE_X, PANES, STRIP, changed, drag, orange, press, rest, screenshot, setUp, trace, visit } from "./support.js";

for (const backend of ["webgl", "webgpu"]) {
  test(`${backend}: four live panes answer a real drag and real keys, and then rest`, async (t) => {
    const { site, page } = await setUp(t, backend);
    await visit(page, site.url);
    assert.equal(await page.evaluate(() => viewchain.backend()), backend);
    const first = await screenshot(page);
    for (const [name, area] of Object.entries(PANES)) assert(orange(first, area) > 150, `no teapot in ${name}`);

    const before = await trace(page);
    await drag(page, EYE_X, [EYE_X[0] - 30, EYE_X[1]]);
    const dragged = await screenshot(page);
    assert.notDeepEqual((await trace(page)).modelview, before.modelview);
    for (const [name, area] of Object.entries(PANES))
      assert(changed(first, dragged, area) > 1000, `${name} did not follow`);

    await page.mouse.move(700, 20);
    await press(page, "PageDown");
    assert(changed(dragged, await screenshot(page), STRIP) > 500, "the strip did not step");
    await press(page, "m");
    const octave = await screenshot(page);
    assert.equal((await trace(page)).model, "octave");
    for (const [name, area] of Object.entries(PANES))
      assert(changed(dragged, octave, area) > 3000, `${name} did not switch`);

    const frames = await page.evaluate(() => viewchain.frames());
    await page.waitForTimeout(1500);
    assert.equal(await page.evaluate(() => viewchain.frames()), frames, "a frame was drawn at rest");
    assert.deepEqual(page.errors, []);
  });
}

test("a comparison is made by keys and travels in its link, and a stage comes to rest", async (t) => {
  const { site, context, page } = await setUp(t);
  await visit(page, site.url);
  await press(page, "Shift+V");
  const other = await context.newPage();
  await visit(other, await page.evaluate(() => viewchain.link()));
  const rows = await screenshot(other);
  for (const top of [52, 306]) {
    for (const left of [295, 542, 789, 1036]) assert(orange(rows, [left, top, 236, 240]) > 60, `${left}, ${top}`);
  }

  await press(other, "v");
  await other.evaluate(() => viewchain.goToStage("move-eye"));
  await rest(other);
  const frames = await other.evaluate(() => viewchain.frames());
  await other.waitForTimeout(1000);
  assert.equal(await other.evaluate(() => viewchain.frames()), frames, "a frame was drawn at rest");
  assert(changed(rows, await screenshot(other), PANES.window) > 3000);
  assert.deepEqual(page.errors, []);
});

test("?renderer=webgl is obeyed where WebGPU would work", async (t) => {
  const { site, page } = await setUp(t, "webgpu");
  await visit(page, `${site.url}?renderer=webgl`);
  assert.equal(await page.evaluate(() => viewchain.backend()), "webgl");
  assert(orange(await screenshot(page), PANES.window) > 150);
});

test("with neither backend the page says what to do", async (t) => {
  const { site, page } = await setUp(t, "neither");
  await page.goto(site.url);
  await assert.rejects(page.evaluate(() => viewchain.ready));
  assert.match(await page.innerText("body"), /needs WebGPU or WebGL2.*hardware acceleration/);
});

test("the page API loads, traces, steps and links", async (t) => {
  const { site, page } = await setUp(t);
  await visit(page, `${site.url}#preset=octave`);
  assert.deepEqual((await trace(page)).octave.cameratarget, [4, 2.5, 1]);
  const scene = 'version = 1\n[camera.opengl]\nprojection = ["glOrtho(-4, 4, -3, 3, 0, 2)"]';
  await page.evaluate((text) => viewchain.load(text), scene);
  assert.equal((await trace(page)).projection[0][0], 0.25);
  await assert.rejects(
    page.evaluate(() => viewchain.load("version = 9")),
    /newer/,
  );
  await assert.rejects(
    page.evaluate(() => viewchain.goToStage("nope")),
    /no stage/,
  );
  const link = await page.evaluate(() => viewchain.link());
  await page.evaluate(() => viewchain.goToStage("divide"));
  assert.notEqual(await page.evaluate(() => viewchain.link()), link);
  await page.goto("about:blank");
  await visit(page, link);
  assert.equal((await trace(page)).projection[0][0], 0.25);
  assert.deepEqual(page.errors, []);
});

test("a scene is saved as a download, and opened again from the file", async (t) => {
  const { site, page } = await setUp(t);
  await visit(page, `${site.url}#preset=ortho`);
  const saved = await trace(page);
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Control+s")]);
  const buffer = readFileSync(await download.path());
  await press(page, "m");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.keyboard.press("Control+o")]);
  await chooser.setFiles({ name: download.suggestedFilename(), mimeType: "text/plain", buffer });
  await page.waitForFunction(() => viewchain.trace().model === "opengl");
  await rest(page);
  assert.deepEqual(await trace(page), saved);
  assert.deepEqual(page.errors, []);
});

test("the file input is in the document, and takes the same file twice", async (t) => {
  const { site, page } = await setUp(t);
  await visit(page, site.url);
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Control+s")]);
  const file = await download.path();
  for (let times = 0; times < 2; times += 1) {
    await press(page, "m");
    assert.equal((await trace(page)).model, "octave");
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.keyboard.press("Control+o")]);
    // A browser reports no change if the input still holds the file that is chosen.
    assert.deepEqual(await chooser.element().evaluate((input) => [input.isConnected, input.value]), [true, ""]);
    await chooser.setFiles({ name: download.suggestedFilename(), mimeType: "text/plain", buffer: readFileSync(file) });
    await page.waitForFunction(() => viewchain.trace().model === "opengl");
  }
  assert.equal(await page.locator("input[type=file]").count(), 1);
});
