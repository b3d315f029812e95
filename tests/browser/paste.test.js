import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PANES, ROOT, changed, click, findDot, press, rest, screenshot, setUp, trace, visit } from "./support.js";

const PASTE_CODE = [845, 21];
const BUTTON_BLUE = [0x22, 0x54, 0xb8];
const codes = async (page) => (await trace(page)).findings.map((finding) => `${finding.code} on line ${finding.line}`);

test("paste into a real text area, read the finding, mend it, and undo", async (t) => {
  const { site, page } = await setUp(t, "webgl", { permissions: ["clipboard-read", "clipboard-write"] });
  await visit(page, site.url);
  await click(page, ...PASTE_CODE);
  const area = page.getByRole("textbox", { name: "Code" });
  await area.fill("no code here");
  await page.getByRole("button", { name: "Show it" }).click();
  assert.match(await page.innerText("#refusal"), /no camera code/);

  const requests = new Set(site.requests);
  await page.evaluate(
    (code) => navigator.clipboard.writeText(code),
    readFileSync(`${ROOT}/tests/data/pasted/behind_the_camera.c`, "utf8"),
  );
  await area.selectText();
  await page.keyboard.press("Control+v");
  await page.getByRole("button", { name: "Show it" }).click();
  await rest(page);
  assert.deepEqual(await codes(page), ["behind-camera on line 6"]);

  const black = await screenshot(page);
  const [x, y] = findDot(black, [15, 670, 250, 45], BUTTON_BLUE);
  await click(page, x + 20, y + 8);
  assert.deepEqual(await codes(page), []);
  assert(changed(black, await screenshot(page), PANES.window) > 1000, "the triangle did not appear");
  await press(page, "Control+z");
  assert.deepEqual(await codes(page), ["behind-camera on line 6"]);
  assert.deepEqual(new Set(site.requests), requests, "something left the page");
  assert.deepEqual(page.errors, []);
});

test("pasted code stays out of the address, and outlasts a reload and Back", async (t) => {
  const { site, browser, page } = await setUp(t);
  const code = (name) =>
    `// by ${name}\nglMatrixMode(GL_PROJECTION);\ngluPerspective(45, 1.3, 0, 9); // ${name} wrote this`;
  // The Paste dialog opens on the code of the scene.
  const codeIn = async (tab) => {
    for (let presses = 0; !/Paste code/.test(await tab.textContent("#announcement")); presses += 1) {
      assert(presses < 12);
      await press(tab, "Tab");
    }
    await press(tab, "Enter");
    const text = await tab.getByRole("textbox", { name: "Code" }).inputValue();
    await tab.keyboard.press("Escape");
    return text;
  };
  await visit(page, site.url);
  for (const name of ["Ada", "Grace"]) {
    await page.evaluate((text) => viewchain.load(text), code(name));
    await rest(page);
  }
  const [address, traced] = [page.url(), await trace(page)];
  assert.equal(address, await page.evaluate(() => viewchain.link()));
  await page.goBack();
  await page.reload();
  await page.evaluate(() => viewchain.ready);
  assert.equal(await codeIn(page), code("Ada"));

  const other = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  await visit(other, address);
  assert.deepEqual((await trace(other)).projection, traced.projection);
  assert.equal(await codeIn(other), "");
});
