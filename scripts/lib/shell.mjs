// Running programs, for the set-up and build scripts.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Outside the checkout, so that a fresh clone reuses what took minutes to make. */
export const cacheFolder = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "slow-nim");

/** Progress goes to stderr: `npm pack` prints its result on stdout while we build. */
export function say(message) {
  console.error(`▸ ${message}`);
}

export function stop(message) {
  console.error(`✗ ${message}`);
  process.exit(1);
}

function spawn(program, args, { env, ...options }) {
  const shell = process.platform === "win32" && program === "npm";
  return spawnSync(program, args, { cwd: root, shell, env: { ...process.env, ...env }, ...options });
}

/** Runs a program in the open, and ends the script if it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawn(program, args, { stdio: ["ignore", 2, 2], ...options });
  if (status !== 0) stop(`${program} ${args.join(" ")} failed${error ? `: ${error.message}` : ""}`);
}

/** What a program prints, or null if it is missing or fails. */
export function output(program, args, options = {}) {
  const { status, stdout } = spawn(program, args, { encoding: "utf8", maxBuffer: Infinity, ...options });
  return status === 0 ? stdout.trim() : null;
}

/** The first of these programs on PATH, or undefined. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Runs a tool from node_modules by its script, which needs no shell on any system. */
export function runTool(script, args, options) {
  run(process.execPath, [join(root, "node_modules", script), ...args], options);
}
