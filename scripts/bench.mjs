// `npm run bench -- [row…] [--no-build] [--rounds N]`: measures slow-nim beside its peers.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ensureNodePackages } from "./lib/setup.mjs";
import { root, say, stop } from "./lib/shell.mjs";

const ROWS = ["slider", "views", "graph", "rotate", "solver", "table", "scaling", "load", "response"];

function readArguments() {
  const options = { "no-build": { type: "boolean" }, rounds: { type: "string", default: "9" } };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return stop(error.message);
  }
}

const { values: flags, positionals } = readArguments();
const unknown = positionals.find((name) => !ROWS.includes(name));
if (unknown !== undefined) stop(`Unknown row "${unknown}"; use ${ROWS.join(", ")}.`);
if (!/^[1-9]\d{0,2}$/.test(flags.rounds)) stop(`--rounds "${flags.rounds}" is not a number from 1 to 999.`);

const shouldBuild = !flags["no-build"];
if (shouldBuild) await import("./build.mjs");
if (!existsSync(join(root, "dist", "slow-nim.mjs"))) stop("dist/ is not built; run without --no-build.");
ensureNodePackages(join(root, "tests", "bench"));

// Imported late: they need the packages that were just installed.
const { Lab } = await import("../tests/bench/lib/lab.mjs");
const { Report } = await import("../tests/bench/lib/report.mjs");
const rounds = Number(flags.rounds);
const report = new Report(rounds);
for (const name of positionals.length > 0 ? positionals : ROWS) {
  say(`Measuring: ${name}`);
  const { measure } = await import(`../tests/bench/rows/${name}.mjs`);
  const lab = await Lab.start((software) => report.software.add(software));
  try {
    await measure({ lab, report, rounds, shouldBuild });
  } catch (error) {
    // The other rows still stand.
    console.error(`✗ ${name}:`, error);
    process.exitCode = 1;
  } finally {
    await lab.close();
  }
}
console.log(report.toMarkdown());
