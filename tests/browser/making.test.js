// A lecturer makes a lesson with no file, and a student plays it from the link.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EYE_X, click, drag, findDot, press, rest, screenshot, setUp, trace, visit } from "./support.js";

const BUTTON_BLUE = [0x22, 0x54, 0xb8];
const heading = (page) => page.textContent("#words h1");
const words = (page) => page.textContent("#words");

async function typeAt(page, x, y, text) {
  await click(page, x, y);
  for (const letter of text) {
    await page.keyboard.type(letter);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await rest(page);
}

/** Each step in the editor's list pushes what is below it down by a row. */
async function addStep(page, number, title, text) {
  const down = 30 * number;
  await click(page, 980, 136 + down);
  await typeAt(page, 1090, 228 + down, title);
  if (text) await typeAt(page, 1090, 285 + down, text);
}

test("a lesson is made by clicks and keys, outlives a reload, and is played from its link", async (t) => {
  const options = { reducedMotion: "reduce", permissions: ["clipboard-read", "clipboard-write"] };
  const { site, browser, page } = await setUp(t, "webgl", options);
  await visit(page, site.url);
  await click(page, 680, 21);
  await click(page, 442, 324);
  await typeAt(page, 1090, 135, "Mine");
  await addStep(page, 1, "Near", "$n = \\live{near}$");
  const first = await trace(page);
  // Beside the editor, the cards start with gluLookAt.
  await drag(page, [EYE_X[0], 84], [EYE_X[0] - 10, 84]);
  const moved = await trace(page);
  assert.notDeepEqual(moved.modelview, first.modelview);
  await addStep(page, 2, "Moved", "Look.");

  await page.reload();
  await page.evaluate(() => viewchain.ready);
  await rest(page);
  await addStep(page, 3, "Where?");
  await click(page, 980, 492);
  await click(page, 1000, 525);
  await click(page, 1070, 93);
  await click(page, ...findDot(await screenshot(page), [715, 100, 400, 560], BUTTON_BLUE));
  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert(link.startsWith(`${site.url}#s=`), link);
  assert.deepEqual(page.errors, []);
  await page.close();

  const profile = { viewport: { width: 1280, height: 720 }, serviceWorkers: "block", reducedMotion: "reduce" };
  const student = await (await browser.newContext(profile)).newPage();
  await visit(student, link);
  assert.equal(await heading(student), "Near");
  assert.match(await words(student), /n = \{?2\.5/);
  assert.deepEqual(await trace(student), first);
  await press(student, "PageDown");
  assert.equal(await heading(student), "Moved");
  assert.deepEqual(await trace(student), moved);
  await press(student, "PageDown");
  assert.match(await words(student), /Where is it in NDC\?/);

  // Through glFrustum(-1, 1, -0.75, 0.75, 2.5, 8).
  const [x, y, z] = moved.points[0].eye;
  const clip = [2.5 * x, (2.5 / 0.75) * y, (-10.5 * z - 40) / 5.5];
  const [, row] = findDot(await screenshot(student), [290, 100, 100, 300], BUTTON_BLUE);
  const answer = async (numbers) => {
    for (const [index, number] of numbers.entries()) {
      await click(student, 66 + 90 * index, row + 8);
      await press(student, "Control+a");
      await student.keyboard.type(number.toFixed(3));
      await rest(student);
    }
    await press(student, "Enter");
  };
  await answer(clip);
  assert.match(await words(student), /No divide/);
  await answer(clip.map((part) => part / -z));
  assert.match(await words(student), /Right\./);
});
