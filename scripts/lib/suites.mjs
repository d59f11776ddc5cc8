// Which tests `npm test` runs, and which wait for `npm run test:full`. Each is in exactly one of the two.
// A file that is not named here is quick if it is a Node test, and waits if it needs a browser.

import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, sep } from "node:path";

import { chromiumOptions } from "./setup.mjs";
import { root, run, runTool, say, stop } from "./shell.mjs";

const SLOW_NODE_TESTS = [
  "limits",
  "memory",
  "prove",
  "release",
  "release-formulas",
  "release-teaching",
  "research",
  "smt",
];
const JOURNEYS = [
  "embedding/element",
  "embedding/loading",
  "explorer/explorer",
  "explorer/ordered",
  "play/play",
  "play/stones",
  "teaching/exercises",
];

const report = { stdio: ["ignore", 1, 2] };

function testFiles(folder, ending, isWanted) {
  return readdirSync(join(root, "tests", folder), { recursive: true })
    .map((file) => file.replaceAll(sep, "/"))
    .filter((file) => file.endsWith(ending) && isWanted(file.slice(0, -ending.length)))
    .map((file) => `tests/${folder}/${file}`);
}

function lintRust(folder, features, env) {
  const options = { cwd: join(root, folder), env };
  run("cargo", ["fmt", "--all", "--check"], options);
  run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", features, "--", "-Dwarnings"], options);
}

function runNodeTests(isWanted) {
  const files = testFiles("node", ".test.mjs", isWanted);
  // By default, Node leaves one core idle.
  const concurrency = `--test-concurrency=${availableParallelism()}`;
  run(process.execPath, ["--test", "--test-reporter=spec", concurrency, ...files], report);
}

function runBrowserTests(isWanted) {
  chromiumOptions();
  const files = testFiles("browser", ".spec.mjs", isWanted);
  runTool("@playwright/test/cli.js", ["test", "--config=tests/browser", ...files], report);
}

export const QUICK = {
  lint() {
    lintRust(".", "--all-features");
    // As a Rust user gets the crate.
    run("cargo", ["clippy", "--locked", "--package=slow-nim", "--", "-Dwarnings"]);
    runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
    runTool("typescript/bin/tsc", []);
  },
  rust: () => run("cargo", ["test", "--locked", "--package=slow-nim", "--package=slow-nim-kernels"], report),
  node: () => runNodeTests((name) => !SLOW_NODE_TESTS.includes(name)),
  browser: () => runBrowserTests((name) => JOURNEYS.includes(name)),
};

export const REST = {
  // The benchmark and the fuzz targets are workspaces of their own, so that their dependencies stay there.
  lint() {
    lintRust("tests/bench", "--all-features");
    lintRust("crate/fuzz", "--no-default-features", { RUSTFLAGS: "--cfg=fuzzing" });
  },
  node: () => runNodeTests((name) => SLOW_NODE_TESTS.includes(name)),
  browser: () => runBrowserTests((name) => !JOURNEYS.includes(name)),
};

/** Builds, then runs the parts of a suite that the command line names, or else all of them. */
export async function runSuite(suite) {
  const [parts, named] = [Object.keys(suite), process.argv.slice(2)];
  const unknown = named.find((part) => !parts.includes(part));
  if (unknown !== undefined) stop(`Unknown part "${unknown}"; use ${parts.join(", ")}.`);
  await import("../build.mjs");
  for (const part of named.length > 0 ? named : parts) {
    say(`Testing: ${part}`);
    suite[part]();
  }
}
