// Runs the built command line in a folder of its own.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

export const cli = fileURLToPath(new URL("../../dist/cli.mjs", import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "slow-nim-cli-"));
after(() => rmSync(folder, { recursive: true }));

/** `line` is cut at spaces, and `rest` is passed as it is. */
export function run(line, ...rest) {
  const args = [cli, ...line.split(" ").filter(Boolean), ...rest];
  return spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
}
