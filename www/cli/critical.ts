import * as slowNim from "../module.js";
import type { Command } from "./command.js";
import { RULES_HELP, readCount, readNumber, readRules } from "./flags.js";
import { report } from "./output.js";

function* take(positions: Iterable<bigint[]>, limit: number) {
  let taken = 0;
  for (const piles of positions) {
    if (taken++ === limit) return;
    yield piles;
  }
}

function* lines(positions: Iterable<bigint[]>) {
  for (const piles of positions) yield piles.join(" ");
}

export const critical: Command = {
  summary: "List the m-critical positions, one on each line",
  usage: `--piles <n> --m <m> [options]

  --piles <n>           The number of piles
  --m <m>               The remoteness
  --limit <count>       Stop after this many positions
${RULES_HELP}
  --json                Print JSON

Example: slow-nim critical --piles 5 --k 3 --m 8`,
  values: ["piles", "m", "limit", "k", "edges"],
  switches: ["misere", "json"],
  run(args) {
    const limit = args.values.has("limit") ? readNumber(args, "limit") : Number.POSITIVE_INFINITY;
    const all = slowNim.criticalPositions(readNumber(args, "piles"), readCount(args, "m"), readRules(args));
    const positions = take(all, limit);
    return { output: report(args, positions, lines(positions)) };
  },
};
