import * as slowNim from "../module.js";
import type { Command } from "./command.js";
import { readNumber } from "./flags.js";
import { report } from "./output.js";

export const conjecture: Command = {
  summary: "Test the conjectured bounds on critical positions; exit 1 on a counterexample",
  usage: `--piles <n> --k <k> --max <size> [--json]

The conjecture: an m-critical position of NIM(n,k) has km <= total < k(m+1) and no pile above m.

  --piles <n>       The number of piles
  --k <k>           Piles that a move takes from
  --max <size>      Search every position with no pile above this
  --json            Print JSON

Example: slow-nim conjecture --piles 5 --k 3 --max 12`,
  values: ["piles", "k", "max"],
  switches: ["json"],
  run(args) {
    const found = slowNim.checkConjecture(
      readNumber(args, "piles"),
      readNumber(args, "k"),
      readNumber(args, "max"),
    );
    return { output: report(args, found, [found.summary]), hasCounterexample: found.violations > 0 };
  },
};
