import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { brotliCompressSync } from "node:zlib";
import { ROOT, setUp, visit } from "./support.js";

for (const [backend, budget] of [
  ["webgl", 2_200_000],
  ["webgpu", 1_730_000],
]) {
  test(`a first visit on ${backend} downloads at most ${budget} bytes with brotli`, async (t) => {
    const { site, page } = await setUp(t, backend, { serviceWorkers: "allow" });
    await visit(page, site.url);
    await page.waitForSelector("html[data-offline=ready]");
    const sizes = [...new Set(site.requests)].map(
      (name) => brotliCompressSync(readFileSync(`${ROOT}/dist/${name}`)).length,
    );
    const total = sizes.reduce((sum, size) => sum + size);
    t.diagnostic(`${total} bytes in ${sizes.length} files`);
    assert(total <= budget, `${total} bytes`);
  });
}
