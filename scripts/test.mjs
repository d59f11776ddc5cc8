// `npm test`: sets up, builds, lints and runs every test but the slow host recipes.

import "./build.mjs";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { chromiumOptions } from "./lib/setup.mjs";
import { root, run, runTool, say } from "./lib/shell.mjs";

const report = { stdio: ["ignore", 1, 2] };
chromiumOptions();

say("Checking formatting, lints and types");
// The benchmark and the fuzz targets are workspaces of their own, so that their dependencies stay there.
for (const [folder, features, env] of [
  [".", "--all-features"],
  ["tests/bench", "--all-features"],
  ["crate/fuzz", "--no-default-features", { RUSTFLAGS: "--cfg=fuzzing" }],
]) {
  const options = { cwd: join(root, folder), env };
  run("cargo", ["fmt", "--all", "--check"], options);
  run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", features, "--", "-Dwarnings"], options);
}
runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
runTool("typescript/bin/tsc", []);

say("Running the Rust tests");
run("cargo", ["test", "--locked", "--package=slow-nim", "--package=slow-nim-kernels"], report);

say("Running the Node tests");
const nodeTests = readdirSync(join(root, "tests", "node")).filter((file) => file.endsWith(".test.mjs"));
run(
  process.execPath,
  ["--test", "--test-reporter=spec", ...nodeTests.map((file) => `tests/node/${file}`)],
  report,
);

say("Running the browser tests");
runTool("@playwright/test/cli.js", ["test", "--config=tests/browser"], report);
