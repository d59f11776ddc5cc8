import { readFileSync } from "node:fs";
import * as slowNim from "../module.js";
import type { Arguments, Command } from "./command.js";
import { RULES_HELP, readNumber, readRules, within } from "./flags.js";
import { counted, position, report } from "./output.js";

function readFormula({ values }: Arguments): string {
  const [formula, file] = [values.get("formula"), values.get("file")];
  if (file === undefined && formula !== undefined) return formula;
  if (file === undefined || formula !== undefined) throw new Error("give either --formula or --file");
  // Unlike readFileSync, the decoder drops the byte order mark that some editors write.
  return within("--file", () => new TextDecoder().decode(readFileSync(file)));
}

function* inWords({ positions, errors, smallest }: slowNim.FormulaReport, max: number) {
  const box = `${counted(positions, "position")} with piles up to ${max}`;
  if (smallest === null) {
    yield `No errors among ${box}.`;
    return;
  }
  const [truth, claim] = smallest.remoteness % 2 === 0 ? "PN" : "NP";
  yield `${counted(errors, "error")} among ${box}.`;
  yield `The smallest is ${position(smallest.piles)}: the formula says ${claim}, but it is ${truth}, with remoteness ${smallest.remoteness}.`;
}

export const check: Command = {
  summary: "Test a formula for the P-positions; exit 1 on a counterexample",
  usage: `--piles <n> --max <size> --formula <formula> [options]

  --piles <n>           The number of piles
  --max <size>          Check every position with no pile above this
  --formula <text>      True exactly for P-positions; or appendix-printed, appendix-repaired
  --file <path>         Read the formula from a file instead
${RULES_HELP}
  --json                Print JSON

A formula is made of x1, x2, ... (sorted, unless --edges is given), total, min, max, odd, n, k,
+ - * / %, comparisons, and, or, not, "if c then a else b" and "let name = value;".

Example: slow-nim check --piles 2 --k 1 --max 30 --formula 'total % 2 == 0'`,
  values: ["piles", "max", "formula", "file", "k", "edges"],
  switches: ["misere", "json"],
  run(args) {
    const box = { piles: readNumber(args, "piles"), max: readNumber(args, "max"), ...readRules(args) };
    const found = slowNim.checkFormula(readFormula(args), box);
    return { output: report(args, found, inWords(found, box.max)), hasCounterexample: found.errors > 0 };
  },
};
