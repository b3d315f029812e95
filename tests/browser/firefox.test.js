// Playwright cannot drive Debian's Firefox, so it runs under Xvfb and is watched from outside.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { PNG } from "pngjs";
import { PANES, orange, serve } from "./support.js";

/** No first-run pages, and the test's own server as the proxy, so that Firefox calls no one. */
const PREFERENCES = {
  "browser.aboutwelcome.enabled": false,
  "browser.preonboarding.enabled": false,
  "termsofuse.bypassNotification": true,
  "datareporting.policy.dataSubmissionEnabled": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.ssl": "127.0.0.1",
};

test("firefox-esr draws all four panes and answers a key", async (t) => {
  const [site, profile] = [await serve(), mkdtempSync(`${tmpdir()}/firefox-`)];
  const port = Number(new URL(site.url).port);
  const preferences = { ...PREFERENCES, "network.proxy.http_port": port, "network.proxy.ssl_port": port };
  writeFileSync(
    `${profile}/user.js`,
    Object.entries(preferences)
      .map((pair) => `user_pref(${pair.map((part) => JSON.stringify(part))});\n`)
      .join(""),
  );
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp"]);
  const env = { ...process.env, HOME: profile, DISPLAY: `:${String(await once(server.stdout, "data")).trim()}` };
  const firefox = spawn("firefox-esr", ["--profile", profile, "--kiosk", site.url], {
    env,
    stdio: "ignore",
    detached: true,
  });
  t.after(() => {
    [site.close, () => server.kill(), () => process.kill(-firefox.pid, "SIGKILL")].forEach((stop) => stop());
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  });
  const run = (program, words) => execFileSync(program, words.split(" "), { env });
  const comes = async (what, done) => {
    for (let tries = 0; !done(PNG.sync.read(run("import", "-window root png24:-"))); tries += 1) {
      assert(tries < 90, `${what} never came`);
      await sleep(1000);
    }
  };
  await comes("the window", (screen) => screen.data[4 * (300 * 1280 + 300)] > 0);
  // With no window manager, nothing else sizes the window or gives it the keys.
  await sleep(2000);
  run("xdotool", "search --onlyvisible --class firefox windowmove 0 0 windowsize 1280 720 windowfocus");
  await comes("four teapots", (screen) => Object.values(PANES).every((pane) => orange(screen, pane) > 50));
  const teapot = orange(PNG.sync.read(run("import", "-window root png24:-")), PANES.window);
  run("xdotool", "mousemove 560 21 click 1 sleep 1 key m");
  await comes("the Octave model", (screen) => orange(screen, PANES.window) < teapot / 3);
});
