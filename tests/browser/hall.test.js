// The lecture hall: links, course pages, no network, and phones.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { EYE_X, ROOT, click, drag, orange, press, rest, screenshot, setUp, trace, visit } from "./support.js";

const hash = (page) => page.evaluate(() => location.hash);
const heading = (page) => page.textContent("#words h1");

test("the address holds the state: in a fresh profile, after a reload, and on Back", async (t) => {
  const { site, browser, page } = await setUp(t);
  await visit(page, site.url);
  const [entries, untouched] = [await page.evaluate(() => history.length), await trace(page)];
  await drag(page, EYE_X, [EYE_X[0] + 30, EYE_X[1]]);
  await press(page, "v");
  await press(page, "PageDown");
  await page.waitForFunction(() => location.href === viewchain.link());
  const [link, edited] = [page.url(), await trace(page)];
  assert.notDeepEqual(edited, untouched);
  assert.equal(await page.evaluate(() => history.length), entries);

  const student = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  await visit(student, link);
  assert.deepEqual(await trace(student), edited);
  assert.equal(await student.evaluate(() => viewchain.link()), link);
  await student.close();

  await page.reload();
  await page.evaluate(() => viewchain.ready);
  assert.deepEqual(await trace(page), edited);
  await page.evaluate(() => viewchain.load("lesson:frustum"));
  await rest(page);
  await press(page, "PageDown");
  await page.waitForFunction(() => location.hash === "#lesson=frustum&step=2");
  assert.equal(await heading(page), "Similar triangles");
  await page.goBack();
  await rest(page);
  assert.deepEqual(await trace(page), edited);
  await page.goForward();
  await rest(page);
  assert.equal(await heading(page), "Similar triangles");
  assert.deepEqual(page.errors, []);
});

test("a cut-off link says so and stays in the address; users' text and findings are page text", async (t) => {
  const { site, page } = await setUp(t);
  await visit(page, `${site.url}#s=1AAAA`);
  assert.match(await page.textContent("#words"), /cut off/);
  assert.equal(await hash(page), "#s=1AAAA");
  const lesson = `version = 1\ntitle = "T"\n[[step]]\ntitle = "<img src=x>"\ntext = "a"\npreset = "default"\nset = { "glFrustum near" = 0 }`;
  await page.evaluate((text) => viewchain.load(text), lesson);
  await rest(page);
  assert.equal(await heading(page), "<img src=x>");
  assert.match(await page.textContent("#words"), /error: .*near/);
  await press(page, "Tab");
  assert.match(await page.textContent("#announcement"), /OpenGL/);
});

test("the example course page embeds it under a sub-path", async (t) => {
  const { site, page } = await setUp(t);
  site.edit = (name, bytes) =>
    name === "/course/week4.html"
      ? readFileSync(`${ROOT}/docs/course-page.html`)
      : name === "/favicon.ico"
        ? " "
        : bytes;
  await page.goto(new URL("../week4.html", site.url).href);
  const frame = page.frames()[1];
  await frame.evaluate(() => viewchain.ready);
  await rest(frame);
  assert(orange(await screenshot(page)) > 1000);
  assert.equal(await page.evaluate(() => document.activeElement.tagName), "BODY", "it took the keys");
  const entries = await page.evaluate(() => history.length);
  await page.click("#divide");
  await frame.waitForFunction(() => /Divide x/.test(document.getElementById("words").textContent));
  await frame.evaluate(() => viewchain.load("preset:octave"));
  await rest(frame);
  assert.equal(await page.evaluate(() => history.length), entries);
  await frame.focus("#app");
  await page.keyboard.press("Escape");
  const focused = [];
  for (let presses = 0; presses < 2; presses += 1) {
    await page.keyboard.press("Tab");
    focused.push(await page.evaluate(() => document.activeElement.id));
  }
  assert(focused.includes("divide"), "the keyboard is trapped in the frame");
  assert.deepEqual(page.errors, []);
});

test("after one visit it opens offline, and a new release replaces the old", async (t) => {
  const { site, page } = await setUp(t, "webgl", { serviceWorkers: "allow" });
  const kept = async () => {
    await page.waitForSelector("html[data-offline=ready]");
    return page.evaluate(() => caches.keys());
  };
  const offline = async () => {
    await page.goto("about:blank");
    site.isDown = true;
    await visit(page, `${site.url}?renderer=webgl#lesson=chain&step=1`);
    assert(orange(await screenshot(page)) > 1000);
    site.isDown = false;
  };
  await visit(page, site.url);
  const [old] = await kept();
  assert.equal(site.requests.filter((name) => name.endsWith(".wasm")).length, 1);
  await offline();

  const renamed = (text) =>
    text.replaceAll(/viewchain-(?=[0-9a-f]{8})/g, "viewchain-0000").replace("<body>", '<body class="new">');
  site.edit = (name, bytes) =>
    name === "index.html"
      ? renamed(String(bytes))
      : (bytes ?? (name.includes("-0000") ? readFileSync(`${ROOT}/dist/${name.replace("-0000", "-")}`) : bytes));
  await page.goto("about:blank");
  await visit(page, site.url);
  assert.equal(await page.getAttribute("body", "class"), "new");
  const names = await kept();
  assert(names.length === 1 && names[0] !== old, String(names));
  await offline();
  assert.equal(await page.getAttribute("body", "class"), "new");
});

test("on a phone, taps go through a lesson and a finger turns the camera", async (t) => {
  const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, reducedMotion: "reduce" };
  const { site, context, page } = await setUp(t, "webgl", phone);
  await visit(page, `${site.url}#lesson=viewport&step=1`);
  const frames = await page.evaluate(() => viewchain.frames());
  await page.touchscreen.tap(345, 820);
  await rest(page);
  assert.equal(await heading(page), "A part of the window");
  assert((await page.evaluate(() => viewchain.frames())) - frames < 12, "it moved although motion is reduced");

  const [before, session] = [await trace(page), await context.newCDPSession(page)];
  for (const [type, x] of [["touchStart", 150], ["touchMove", 180], ["touchMove", 230], ["touchEnd"]]) {
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: x ? [{ x, y: 300 }] : [] });
    await rest(page);
  }
  assert.notDeepEqual((await trace(page)).modelview, before.modelview);
  assert.deepEqual(page.errors, []);
});

test("Present fills the screen, and leaving full screen ends it", async (t) => {
  const { site, page } = await setUp(t);
  await visit(page, site.url);
  const before = orange(await screenshot(page));
  await click(page, 1090, 21);
  await page.waitForFunction(() => document.fullscreenElement);
  await rest(page);
  assert.notEqual(orange(await screenshot(page)), before);
  await page.evaluate(() => document.exitFullscreen());
  await page.waitForTimeout(300);
  await rest(page);
  assert.equal(orange(await screenshot(page)), before);
});
