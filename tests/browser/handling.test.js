import assert from "node:assert/strict";
import { test } from "node:test";
import { PANES, changed, click, drag, drop, findDot, rest, screenshot, setUp, trace, visit } from "./support.js";

const INK = [0x1a, 0x21, 0x30];
const PROBE = [0xbe, 0x15, 0x58];
const distance = (matrix) => Math.hypot(...matrix.slice(0, 3).map((row) => row[3]));

test("the trackball turns, pans and zooms the camera, and comes back when the cursor does", async (t) => {
  const { site, page } = await setUp(t);
  await visit(page, `${site.url}#preset=trackball`);
  const [start, first] = [(await trace(page)).modelview, await screenshot(page)];
  await page.mouse.move(990, 470);
  await rest(page);
  await page.mouse.down();
  await page.mouse.move(1060, 400, { steps: 3 });
  await rest(page);
  const turned = (await trace(page)).modelview;
  assert.notDeepEqual(turned, start);
  assert(Math.abs(distance(turned) - distance(start)) < 1e-4, "a turn keeps the distance");
  assert(changed(first, await screenshot(page), PANES.clip) > 300, "the ball did not follow");
  await page.mouse.move(990, 470, { steps: 3 });
  await rest(page);
  await page.mouse.up();
  await rest(page);
  assert.deepEqual((await trace(page)).modelview, start);

  await drag(page, [990, 470], [990, 420], { button: "right" });
  const zoomed = (await trace(page)).modelview;
  assert(distance(zoomed) < 0.8 * distance(start));
  await drag(page, [990, 470], [1030, 470], { button: "middle" });
  const panned = (await trace(page)).modelview;
  assert(panned[0][3] > 0.2 && Math.abs(panned[2][3] - zoomed[2][3]) < 1e-3);
  assert.deepEqual(page.errors, []);
});

test("the eye and the probe are dragged, and a clicked pixel shows its ray", async (t) => {
  const { site, page } = await setUp(t);
  await visit(page, site.url);
  const before = await trace(page);
  const eye = findDot(await screenshot(page), PANES.world, INK);
  await drag(page, eye, [eye[0], eye[1] + 20]);
  const lowered = await trace(page);
  assert(lowered.modelview[2][1] < before.modelview[2][1] - 0.05, "the camera should look down less");

  const probe = findDot(await screenshot(page), PANES.eye, PROBE);
  await drag(page, probe, [probe[0], probe[1] - 20]);
  const moved = await trace(page);
  assert(moved.points[0].eye[1] > lowered.points[0].eye[1] + 0.2);
  assert.deepEqual(moved.modelview, lowered.modelview);

  const withoutRay = await screenshot(page);
  await click(page, 1080, 345);
  const withRay = await screenshot(page);
  for (const name of ["world", "eye", "clip"])
    assert(changed(withoutRay, withRay, PANES[name]) > 100, `no ray in ${name}`);
  assert.deepEqual(page.errors, []);
});

for (const backend of ["webgl", "webgpu"]) {
  test(`${backend}: two planes fight, and stop with reversed float depth`, async (t) => {
    const { site, page } = await setUp(t, backend);
    const blue = async (preset) => {
      await visit(page, `${site.url}#preset=${preset}`);
      const { data, width } = await screenshot(page);
      const spots = Array.from({ length: 400 }, (_, n) => 4 * ((430 + Math.floor(n / 20)) * width + 1030 + (n % 20)));
      return spots.filter((at) => data[at + 2] > data[at] + 20).length;
    };
    assert((await blue("z-fighting")) > 30);
    assert.equal(await blue("reversed-depth"), 0);
    assert.deepEqual(page.errors, []);
  });
}

test("a dropped OBJ file becomes the model, and a broken one changes nothing", async (t) => {
  const { site, page } = await setUp(t);
  await visit(page, site.url);
  await drop(page, "tetra.obj", "v 0 0 0\nv 900 0 0\nv 0 900 0\nv 0 0 900\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3");
  const loaded = await trace(page);
  assert(Math.max(...loaded.points[0].object) === 900 && loaded.points[0].visible);
  await drop(page, "broken.obj", "v 0 0 0\nf 1 2 3");
  assert.deepEqual(await trace(page), loaded);
  assert.deepEqual(page.errors, []);
});
