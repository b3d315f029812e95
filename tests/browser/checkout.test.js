// A fresh clone, on a machine that is not ours.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";

const ROOT = path.resolve(import.meta.dirname, "../..");
const git = (...words) => execFileSync("git", words, { cwd: ROOT, encoding: "utf8" });

function scratch(t) {
  const folder = mkdtempSync(`${tmpdir()}/viewchain-`);
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("every file has the same bytes when git checks out for Windows", (t) => {
  const folder = scratch(t);
  git("-c", "core.autocrlf=false", "-c", "core.eol=lf", "checkout-index", "--all", `--prefix=${folder}/unix/`);
  git("-c", "core.autocrlf=true", "-c", "core.eol=crlf", "checkout-index", "--all", `--prefix=${folder}/windows/`);
  const names = git("ls-files", "-z").split("\0").filter(Boolean);
  assert(names.includes("scripts/build-web"));
  const differs = (name) => !readFileSync(`${folder}/unix/${name}`).equals(readFileSync(`${folder}/windows/${name}`));
  assert.deepEqual(names.filter(differs), []);
});
