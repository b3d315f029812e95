// Chromium's picture of each kind of SVG must be the GPU's PNG, but for shading and the edges of things.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { PNG } from "pngjs";
import { ROOT, click, findDot, orange, screenshot, setUp, visit } from "./support.js";

const CROSSING = `glMatrixMode(GL_PROJECTION); gluPerspective(50, 1.33, 1, 20); glMatrixMode(GL_MODELVIEW); glEnable(GL_DEPTH_TEST);
glTranslatef(0, 0, -5); glBegin(GL_TRIANGLES);
glColor3f(1, 0, 0); glVertex3f(-2, -1, 1); glVertex3f(2, -1, -1); glVertex3f(0, 2, 0);
glColor3f(0, 0, 1); glVertex3f(-2, 1, -1); glVertex3f(2, 1, 1); glVertex3f(0, -2, 0); glEnd();`;

/** The share of pixels that differ grossly from every pixel within one of the same place. */
function unlike(a, b) {
  const near = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => 4 * (dy * a.width + dx)));
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    count += !near.some((off) => [0, 1, 2].every((part) => Math.abs(a.data[at + part] - b.data[at + off + part]) < 50));
  }
  return count / (a.width * a.height);
}

test("each kind of SVG looks like its PNG", async (t) => {
  const { page } = await setUp(t, "webgl", { viewport: { width: 1200, height: 800 } });
  const folder = mkdtempSync(`${tmpdir()}/figures-`);
  t.after(() => rmSync(folder, { recursive: true }));
  const kinds = [
    ["preset:default"],
    ["preset:octave", "--pane", "window"],
    ["preset:default", "--stage", "all"],
    ["preset:default", "--stage", "divide", "--dark"],
    [CROSSING, "--pane", "window"],
  ];
  for (const [input, ...options] of kinds) {
    for (const ending of ["svg", "png"]) {
      const words = [
        "run",
        "--quiet",
        "--",
        "render",
        "-",
        "--size",
        "1200x800",
        "-o",
        `${folder}/a.${ending}`,
        ...options,
      ];
      execFileSync("cargo", words, { cwd: ROOT, input, stdio: "pipe" });
    }
    await page.goto(`file://${folder}/a.svg`);
    await page.evaluate(() => document.fonts.ready);
    const share = unlike(PNG.sync.read(readFileSync(`${folder}/a.png`)), await screenshot(page));
    assert(share < 0.01, `${options}: ${share} of the pixels differ`);
  }
});

for (const backend of ["webgl", "webgpu"]) {
  test(`the page saves a PNG on ${backend}`, async (t) => {
    const { site, page } = await setUp(t, backend);
    await visit(page, site.url);
    await click(page, 915, 21);
    await click(page, 950, 112);
    const [x, y] = findDot(await screenshot(page), [340, 400, 200, 200], [0x22, 0x54, 0xb8]);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.mouse.click(x + 15, y + 8, { delay: 300 }),
    ]);
    const figure = PNG.sync.read(readFileSync(await download.path()));
    assert(figure.width === 1920 && orange(figure) > 10_000);
    assert.deepEqual(page.errors, []);
  });
}
