// Installs what is missing: npm packages, system packages and a browser.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram, output, root, run, say, stop } from "./shell.mjs";

export function ensureNodePackages(folder = root) {
  const lock = createHash("sha256")
    .update(readFileSync(join(folder, "package-lock.json")))
    .digest("hex");
  const stamp = join(folder, "node_modules", ".installed-lock");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  say("Installing npm packages");
  // Without --ignore-scripts, `prepare` would call this script again. The other flags undo
  // settings that an outer `npm install --global` or `npm pack --dry-run` hands down.
  const flags = ["--ignore-scripts", "--include=dev", "--global=false", "--dry-run=false"];
  run("npm", ["ci", ...flags, "--no-audit", "--no-fund"], { cwd: folder });
  writeFileSync(stamp, lock);
}

/** Installs Debian packages as root. Anyone else is given the one command to run. */
export function ensureSystemPackages(packages, purpose) {
  const isInstalled = (name) => output("dpkg-query", ["--status", name])?.includes("ok installed");
  const missing = packages.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  const install = ["install", "-y", "--no-install-recommends", ...missing];
  if (!findProgram("apt-get"))
    stop(`Install your system's ${missing.join(", ")} (${purpose}), then try again.`);
  if (process.getuid?.() !== 0) {
    stop(
      `System packages are missing (${purpose}). Run this, then try again:\n  sudo apt-get ${install.join(" ")}`,
    );
  }
  say(`Installing system packages (${purpose}): ${missing.join(" ")}`);
  const env = { DEBIAN_FRONTEND: "noninteractive" };
  run("apt-get", ["update", "-qq"], { env });
  run("apt-get", [...install, "-qq"], { env });
}

const CHROME_ON_MACOS = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

function findChromium() {
  const onPath = findProgram("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");
  return process.env.SLOW_NIM_CHROMIUM || onPath || [CHROME_ON_MACOS].find(existsSync);
}

/** Playwright's launch options for the system's Chromium, which is installed if need be. */
export function chromiumOptions() {
  if (!findChromium()) {
    ensureSystemPackages(["chromium", "fonts-dejavu-core", "fonts-liberation"], "a browser for the tests");
  }
  const quiet = ["background-networking", "component-update", "sync", "quic", "gpu"];
  return {
    executablePath: findChromium(),
    args: ["--no-first-run", ...quiet.map((feature) => `--disable-${feature}`)],
  };
}
