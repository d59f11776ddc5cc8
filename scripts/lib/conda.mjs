// Installs programs from conda-forge into the cache folder, which needs no root and changes no setting.

import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder, findProgram, run, say, stop } from "./shell.mjs";

const MANAGERS = ["micromamba", "mamba", "conda"].flatMap((name) => [name, `${name}.exe`]);

export const findConda = () => findProgram(...MANAGERS);

const prefixOf = (packages) => join(cacheFolder, packages[0].replace("=", "-"));
const stampIn = (prefix) => join(prefix, "installed");

/** The folder that holds these packages, each written `name=version`, if they are installed. */
export function installedCondaPackages(packages) {
  const prefix = prefixOf(packages);
  return existsSync(stampIn(prefix)) ? prefix : undefined;
}

export function ensureCondaPackages(packages, purpose) {
  const prefix = prefixOf(packages);
  if (installedCondaPackages(packages)) return prefix;
  const conda = findConda() ?? stop(`Installing ${purpose} needs micromamba, mamba or conda on the PATH.`);
  say(`Installing ${purpose}, from conda-forge into ${prefix}: ${packages.join(" ")}`);
  rmSync(prefix, { recursive: true, force: true });
  const channel = ["--override-channels", "--channel", "conda-forge"];
  run(conda, ["create", "--yes", "--quiet", "--prefix", prefix, ...channel, ...packages]);
  // Written last, so that an interrupted installation is never taken for a finished one.
  writeFileSync(stampIn(prefix), "");
  return prefix;
}
