import * as slowNim from "../module.js";
import type { Command } from "./command.js";
import { RULES_HELP, readNumber, readRules } from "./flags.js";

function* csv(rows: Iterable<slowNim.TableRow>, n: number) {
  yield `${Array.from({ length: n }, (_, index) => `x${index + 1}`)},remoteness,outcome,critical,grundy\n`;
  for (const { piles, remoteness, outcome, critical, grundy } of rows) {
    yield `${piles},${remoteness},${outcome},${Number(critical)},${grundy}\n`;
  }
}

function* jsonLines(rows: Iterable<slowNim.TableRow>) {
  for (const row of rows) yield `${JSON.stringify(row)}\n`;
}

export const table: Command = {
  summary: "List every position of a box with its values, as CSV or JSON lines",
  usage: `--piles <n> --max <size> [options]

  --piles <n>           The number of piles
  --max <size>          List every position with no pile above this
${RULES_HELP}
  --json                Print one JSON object on each line, instead of CSV

Positions are sorted, unless --edges is given.

Example: slow-nim table --piles 5 --k 3 --max 12`,
  values: ["piles", "max", "k", "edges"],
  switches: ["misere", "json"],
  run(args) {
    const piles = readNumber(args, "piles");
    const rows = slowNim.table({ piles, max: readNumber(args, "max"), ...readRules(args) });
    return { output: args.switches.has("json") ? jsonLines(rows) : csv(rows, piles) };
  },
};
