import * as slowNim from "../module.js";
import type { Command } from "./command.js";
import { readNumber } from "./flags.js";
import { report, withCounterexamples } from "./output.js";

export const conjecture: Command = {
  summary: "Test the conjectured bounds on critical positions; exit 1 on a counterexample",
  usage: `--piles <n> --k <k> --max <size> [options]

The conjecture: an m-critical position of NIM(n,k) has km <= total < k(m+1) and no pile above m.

  --piles <n>       The number of piles
  --k <k>           Piles that a move takes from
  --max <size>      Search every position with no pile above this
  --all             List every counterexample
  --json            Print JSON

Example: slow-nim conjecture --piles 5 --k 3 --max 12`,
  values: ["piles", "k", "max"],
  switches: ["all", "json"],
  run(args) {
    const box = { piles: readNumber(args, "piles"), k: readNumber(args, "k"), max: readNumber(args, "max") };
    const found = slowNim.checkConjecture(box.piles, box.k, box.max);
    const hasCounterexample = found.violations > 0;
    if (!args.switches.has("all")) return { output: report(args, found, [found.summary]), hasCounterexample };
    const all = hasCounterexample ? slowNim.counterexamples("conjecture-1", box) : [];
    return { output: withCounterexamples(args, found, [found.summary], all), hasCounterexample };
  },
};
