// A fresh clone, on a machine that is not ours.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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

test("the web build lets cargo fetch the crates that it lacks", (t) => {
  const folder = scratch(t);
  // Says how Trunk was called, in place of minutes of compiling. With --offline it makes cargo offline too.
  const trunk = `#!/bin/sh\necho "trunk $* $TRUNK_OFFLINE$TRUNK_BUILD_OFFLINE$CARGO_NET_OFFLINE"\nexit 1\n`;
  writeFileSync(`${folder}/trunk`, trunk, { mode: 0o755 });
  const env = { ...process.env, PATH: `${folder}:${process.env.PATH}`, CARGO_NET_OFFLINE: "" };
  // With a socket for its input, bash may read ~/.bashrc, which would put the real Trunk first.
  const { stdout } = spawnSync("bash", ["--norc", "-c", ". scripts/tools.sh; run_trunk build"], {
    cwd: ROOT,
    env,
    encoding: "utf8",
  });
  assert.match(stdout, /^trunk build /);
  assert.doesNotMatch(stdout, /--offline|--frozen|true$/m);
  for (const script of ["build-web", "serve"])
    assert.match(readFileSync(`${ROOT}/scripts/${script}`, "utf8"), /^run_trunk /m);
});
