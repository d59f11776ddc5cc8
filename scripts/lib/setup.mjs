// Installs what is missing: npm packages, system packages and a browser.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix, win32 } from "node:path";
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

function browserPlaces(platform, env) {
  if (platform === "win32") {
    const folders = [env.ProgramFiles, env["ProgramFiles(x86)"], env.LOCALAPPDATA].filter(Boolean);
    return [
      ["Google/Chrome", "chrome"],
      ["Chromium", "chrome"],
      ["Microsoft/Edge", "msedge"],
    ].flatMap(([product, program]) =>
      folders.map((folder) => win32.join(folder, product, "Application", `${program}.exe`)),
    );
  }
  const programs = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "microsoft-edge",
  ];
  const path = (env.PATH ?? "").split(":").filter(Boolean);
  const onPath = programs.flatMap((program) => path.map((folder) => posix.join(folder, program)));
  if (platform !== "darwin") return onPath;
  const folders = ["/", env.HOME].filter(Boolean);
  const applications = ["Google Chrome", "Chromium", "Microsoft Edge"].flatMap((name) =>
    folders.map((folder) => posix.join(folder, "Applications", `${name}.app`, "Contents/MacOS", name)),
  );
  return [...applications, ...onPath];
}

/** The path of Chromium, Chrome or Edge, or undefined. Tests pass in another system. */
export function findChromium({ platform, env } = process, exists = existsSync) {
  return env.SLOW_NIM_CHROMIUM || browserPlaces(platform, env).find((path) => exists(path));
}

/** Playwright's launch options for the system's Chromium, which is installed if need be. */
export function chromiumOptions() {
  if (!findChromium() && findProgram("apt-get")) {
    ensureSystemPackages(["chromium", "fonts-dejavu-core", "fonts-liberation"], "a browser for the tests");
  }
  if (!findChromium()) {
    stop("The tests need Chrome, Edge or Chromium. Install one, or set SLOW_NIM_CHROMIUM to its path.");
  }
  const quiet = ["background-networking", "component-update", "sync", "quic", "gpu"];
  return {
    executablePath: findChromium(),
    args: ["--no-first-run", ...quiet.map((feature) => `--disable-${feature}`)],
  };
}
