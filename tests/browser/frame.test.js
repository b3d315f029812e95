// In a course page: who gets the keys, the wheel and a swipe.

import assert from "node:assert/strict";
import { test } from "node:test";
import { rest, setUp } from "./support.js";

const START = 1000;
/** Scrolled to START, the frame covers the window from y = 100 to 500. */
const COURSE_PAGE = `<!doctype html><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
<body style="margin: 0; height: 4000px"><button style="position: fixed; top: 0; height: 60px">Elsewhere</button>
<iframe src="viewchain/?embed" style="margin-top: ${START + 100}px; width: 380px; height: 400px; border: 0"></iframe>`;

async function openCoursePage(t, options) {
  const calm = { viewport: { width: 400, height: 600 }, reducedMotion: "reduce" };
  const { site, context, page } = await setUp(t, "webgl", { ...calm, ...options }, ["--disable-smooth-scrolling"]);
  site.edit = (name, bytes) => (name === "/course/week.html" ? COURSE_PAGE : bytes);
  await page.goto(new URL("../week.html", site.url).href);
  const frame = page.frames()[1];
  await page.evaluate((y) => scrollTo(0, y), START);
  await frame.evaluate(() => viewchain.ready);
  await frame.evaluate(() => {
    window.heard = new Set();
    for (const kind of ["wheel", "touchmove", "pointerdown"])
      document.getElementById("app").addEventListener(kind, () => window.heard.add(kind));
  });
  /** What `act` does: whether the course page scrolls, and which events reach the app. */
  const effectOf = async (act) => {
    await page.evaluate((y) => scrollTo(0, y), START);
    await rest(frame);
    await frame.evaluate(() => window.heard.clear());
    await act();
    await rest(frame);
    return [(await page.evaluate(() => scrollY)) !== START, ...(await frame.evaluate(() => [...window.heard]))];
  };
  return { context, page, frame, effectOf };
}

test("in a course page, no key of the app's scrolls that page too", async (t) => {
  const { page, frame, effectOf } = await openCoursePage(t);
  assert.deepEqual(await effectOf(() => page.keyboard.press("PageDown")), [true]);
  await frame.focus("#app");
  const scrolling = [];
  for (const key of ["PageDown", "PageUp", "End", "Home", "Space", "Shift+Space", "ArrowDown", "ArrowUp"]) {
    if ((await effectOf(() => page.keyboard.press(key)))[0]) scrolling.push(key);
  }
  assert.deepEqual(scrolling, []);
  const link = await frame.evaluate(() => viewchain.link());
  await effectOf(() => page.keyboard.press("End"));
  assert.notEqual(await frame.evaluate(() => viewchain.link()), link, "the app did not get the key");
});

test("in a course page, the wheel is the app's only while it has the focus", async (t) => {
  const { page, effectOf } = await openCoursePage(t);
  const wheel = async () => {
    await page.mouse.move(200, 300);
    await page.mouse.wheel(0, 60);
  };
  assert.deepEqual(await effectOf(wheel), [true]);
  await effectOf(() => page.mouse.click(1, 101));
  assert.deepEqual(await effectOf(wheel), [false, "wheel"]);
  await page.click("button");
  assert.deepEqual(await effectOf(wheel), [true]);
});

test("in a course page, a swipe is the app's only after a tap, and that tap counts", async (t) => {
  const { context, page, effectOf } = await openCoursePage(t, { hasTouch: true, isMobile: true });
  const session = await context.newCDPSession(page);
  const swipe = async () => {
    for (const [type, y] of [["touchStart", 300], ["touchMove", 270], ["touchMove", 240], ["touchEnd"]]) {
      // Held still before it lifts, or the page would fly on.
      if (!y) await page.waitForTimeout(200);
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 200, y }] : [] });
    }
  };
  assert.deepEqual(await effectOf(swipe), [true]);
  assert.deepEqual(await effectOf(() => page.touchscreen.tap(200, 300)), [false, "pointerdown"]);
  assert.deepEqual(await effectOf(swipe), [false, "pointerdown", "touchmove"]);
  await page.tap("button");
  assert.deepEqual(await effectOf(swipe), [true]);
});
