// Packs the built package and installs it outside the checkout, where the recipes then find it.

import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { findProgram, root } from "../../../scripts/lib/shell.mjs";
import { succeed } from "./programs.mjs";
import { ensureTools, hostsFolder } from "./tools.mjs";

export const scratch = (...path) => join(process.env.SLOW_NIM_HOSTS_SCRATCH, ...path);

/** Options for running a program in the tarball's project, with only Node, npm and a shell on PATH. */
export const withoutRust = () => ({ cwd: scratch("tarball"), env: { PATH: scratch("bin") } });

export function installInto(options, source) {
  mkdirSync(options.cwd);
  writeFileSync(join(options.cwd, "package.json"), '{ "private": true, "type": "module" }');
  succeed("npm", ["install", "--no-audit", "--no-fund", source], options);
}

/** Stands in for `npm install name` in a project, with the copy that is pinned here. */
export function linkPackage(project, name) {
  const source = [hostsFolder, root].map((folder) => join(folder, "node_modules", name)).find(existsSync);
  const link = join(project, "node_modules", name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(source, link);
  const { bin = {} } = JSON.parse(readFileSync(join(source, "package.json"), "utf8"));
  for (const [command, file] of Object.entries(bin)) {
    symlinkSync(join(source, file), join(project, "node_modules", ".bin", command));
  }
}

/** Copies an example, adds the npm packages that it asks for, runs its build.sh and returns the folder. */
export function buildExample(name, packages = []) {
  const cwd = mkdtempSync(scratch(`${name}-`));
  cpSync(join(root, "docs", "recipes", name), cwd, { recursive: true });
  cpSync(scratch("tarball"), cwd, { recursive: true, verbatimSymlinks: true });
  for (const wanted of packages) linkPackage(cwd, wanted);
  succeed("sh", ["-e", "build.sh"], { cwd });
  // What was built must not lean on the package.
  rmSync(join(cwd, "node_modules"), { recursive: true });
  return cwd;
}

export default function globalSetup() {
  ensureTools();
  process.env.SLOW_NIM_HOSTS_SCRATCH = mkdtempSync(join(tmpdir(), "slow-nim-hosts-"));
  mkdirSync(scratch("bin"));
  for (const name of ["node", "npm", "npx", "sh"]) symlinkSync(findProgram(name), scratch("bin", name));
  const pack = ["pack", "--silent", "--ignore-scripts", `--pack-destination=${scratch()}`];
  symlinkSync(succeed("npm", pack, { cwd: root }).trim(), scratch("slow-nim.tgz"));
  installInto(withoutRust(), scratch("slow-nim.tgz"));
  return () => rmSync(scratch(), { recursive: true, force: true });
}
