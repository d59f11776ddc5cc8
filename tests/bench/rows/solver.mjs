// The Grundy values of NIM(5,3): native against igs, and WebAssembly against native.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { output, root, run } from "../../../scripts/lib/shell.mjs";
import { OUR_SCRIPT, script } from "../lib/lab.mjs";
import { count } from "../lib/report.mjs";
import { race, tryOut } from "../lib/timing.mjs";

const OURS = "slow-nim";
/** Shown apart: its table is written for this game, so it is not a setting of igs. */
const RANKED = "ranked array";
const folder = join(root, "tests", "bench");
const program = join(folder, "target", "release", "slow-nim-bench");

export async function measure({ lab, report, rounds, shouldBuild }) {
  if (shouldBuild) run("cargo", ["build", "--release", "--locked", "--target-dir=target"], { cwd: folder });
  const solvers = output(program, [])?.split("\n");
  assert(solvers, "the native benchmark is not built; run once without --no-build");
  report.software.add(output("rustc", ["--version"]).replace(/ \(.*/, ""));

  // Each round has a new process or a new tab, so that no table is left from the last.
  const results = {};
  const native = (solver) => () => {
    results[solver] = JSON.parse(execFileSync(program, [solver]));
    return results[solver].milliseconds;
  };
  const wasm = async (round) => {
    const call = await lab.open("solver", script(OUR_SCRIPT));
    const milliseconds = await call("solve");
    if (round === 0) results.wasm = { checksum: await call("checksum") };
    await call.tab.close();
    return milliseconds;
  };
  const trial = await tryOut(
    solvers.filter((solver) => solver !== OURS && solver !== RANKED),
    native,
    rounds,
    0,
  );
  const times = await race(
    { ours: native(OURS), igs: native(trial.best), ranked: native(RANKED), wasm },
    rounds,
  );
  const { checksum, positions } = results[OURS];
  for (const [solver, result] of Object.entries(results)) {
    assert.equal(result.checksum, checksum, `the Grundy values of "${solver}" differ from ours`);
  }

  const work = "Grundy values of NIM(5,3), piles ≤ 48";
  const [ours, igs] = [OURS, trial.best].map((solver) => results[solver].bytes / positions);
  report.faster(`${work}, native`, times.ours, ["igs", times.igs]);
  report.faster(`${work}, native`, times.ours, ["igs, given a ranked array", times.ranked]);
  report.within(`${work}, WebAssembly`, times.wasm, ["native", times.ours]);
  report.bytes("Peak heap per position", ours, ["igs", igs]);
  report.tried("igs", trial);
  report.checked(
    `Solver: native, WebAssembly and every igs setting give one checksum over all ${count(positions)} values.`,
  );
}
