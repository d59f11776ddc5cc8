// Finding a browser for the tests, on systems that are only described here.

import assert from "node:assert/strict";
import { test } from "node:test";
import { findChromium } from "../../scripts/lib/setup.mjs";

const WINDOWS = {
  platform: "win32",
  env: {
    ProgramFiles: "C:\\Program Files",
    "ProgramFiles(x86)": "C:\\Program Files (x86)",
    LOCALAPPDATA: "D:\\Users\\Ada L\\AppData\\Local",
  },
};
const MACOS = { platform: "darwin", env: { HOME: "/Users/ada", PATH: "/usr/bin:/opt/homebrew/bin" } };
const LINUX = { platform: "linux", env: { PATH: "/usr/local/bin:/usr/bin" } };

const findAmong = (system, files) => findChromium(system, (path) => files.includes(path));

for (const [system, browsers] of [
  [
    WINDOWS,
    [
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
      "D:\\Users\\Ada L\\AppData\\Local\\Google\\Chrome\\Application\\chrome.exe",
      "D:\\Users\\Ada L\\AppData\\Local\\Chromium\\Application\\chrome.exe",
      "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
    ],
  ],
  [
    MACOS,
    [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Users/ada/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
      "/opt/homebrew/bin/chromium",
    ],
  ],
  [LINUX, ["/usr/bin/chromium", "/usr/local/bin/google-chrome", "/usr/bin/microsoft-edge"]],
]) {
  test(`${system.platform}: each browser is found, in order of preference`, () => {
    for (const [index, browser] of browsers.entries())
      assert.equal(findAmong(system, browsers.slice(index)), browser);
    assert.equal(findAmong(system, []), undefined);
    assert.equal(findAmong({ ...system, env: {} }, []), undefined);
  });

  test(`${system.platform}: SLOW_NIM_CHROMIUM comes first`, () => {
    const env = { ...system.env, SLOW_NIM_CHROMIUM: "chosen" };
    assert.equal(findAmong({ ...system, env }, browsers), "chosen");
  });
}
