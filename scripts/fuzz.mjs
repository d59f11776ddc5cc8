// `npm run fuzz -- [seconds] [target…]`: fuzzes the parsers, the figures and the search, ten minutes each by default.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { output, root, run, say, stop } from "./lib/shell.mjs";

const SEEDS = {
  position: "positions",
  spec: "specs",
  formula: "formulas",
  figure: "specs",
  claim: "claims",
  find: "games",
  progress: "progress",
};

const seedsOf = (name) => readFileSync(join(root, "crate", "tests", "seeds", `${name}.txt`), "utf8");

/** Each key of the specs' seeds with its value, for the fuzzer to put into other specs. */
function writeDictionary() {
  const pairs = new Set(seedsOf("specs").split(/[&\n]/));
  const words = [...pairs].filter((pair) => /^[ -~]{1,60}$/.test(pair));
  const path = join(root, "crate", "fuzz", "corpus", "keys.dict");
  writeFileSync(path, words.map((pair) => `${JSON.stringify(`&${pair}`)}\n`).join(""));
  return path;
}

const [seconds = "600", ...chosen] = process.argv.slice(2);
if (!/^[1-9]\d*$/.test(seconds)) stop(`"${seconds}" is not a number of seconds`);
if (output("cargo", ["fuzz", "--version"]) === null) {
  say("Installing cargo-fuzz");
  run("cargo", ["install", "cargo-fuzz"]);
}
for (const target of chosen.length > 0 ? chosen : Object.keys(SEEDS)) {
  if (!SEEDS[target]) stop(`unknown target "${target}"; use one of ${Object.keys(SEEDS).join(", ")}`);
  const corpus = join(root, "crate", "fuzz", "corpus", target);
  mkdirSync(corpus, { recursive: true });
  const seeds = seedsOf(SEEDS[target]);
  for (const [index, seed] of seeds.trimEnd().split("\n").entries())
    writeFileSync(join(corpus, `seed-${index}`), seed);
  say(`Fuzzing ${target} for ${seconds} s`);
  // The crate has no unsafe code, and a sanitizer would need a nightly compiler.
  const limits = [
    `-max_total_time=${seconds}`,
    "-timeout=20",
    "-max_len=600",
    "-verbosity=0",
    "-print_final_stats=1",
    ...(["specs", "progress"].includes(SEEDS[target]) ? [`-dict=${writeDictionary()}`] : []),
  ];
  run("cargo", ["fuzz", "run", "--fuzz-dir=crate/fuzz", "--sanitizer=none", target, "--", ...limits]);
}
