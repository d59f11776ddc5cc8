import * as slowNim from "../module.js";
import type { Command } from "./command.js";
import { RULES_HELP, readNumber } from "./flags.js";
import { FORMULA_HELP, kindOf, LANGUAGE_HELP, mistake, readFormulaAndGame, warn } from "./formula.js";
import { counted, position, report, withCounterexamples } from "./output.js";

export const check: Command = {
  summary: "Test a formula in a box; exit 1 on a counterexample",
  usage: `--piles <n> --max <size> --formula <formula> [options]

  --piles <n>           The number of piles
  --max <size>          Check every position with no pile above this
${FORMULA_HELP}
  --all                 List every counterexample
${RULES_HELP}
  --json                Print JSON

${LANGUAGE_HELP}

Example: slow-nim check --piles 2 --k 1 --max 30 --formula 'total % 2 == 0'`,
  values: ["piles", "max", "formula", "file", "k", "edges"],
  switches: ["misere", "all", "json"],
  run(args) {
    const { formula, piles, rules } = readFormulaAndGame(args);
    const box = { piles, max: readNumber(args, "max"), ...rules };
    const found = slowNim.checkFormula(formula, box);
    const { positions, errors, smallest } = found;
    warn(found.warnings);
    const scope = `${counted(positions, "position")} with piles up to ${box.max}`;
    const lines = smallest
      ? [
          `${counted(errors, "error")} among ${scope}.`,
          `The smallest is ${position(smallest.piles)}: ${mistake(formula, smallest.piles, rules)}.`,
        ]
      : [`No errors among ${scope}.`];
    lines.push(kindOf(formula, { piles, rules }).reading);
    const output = args.switches.has("all")
      ? withCounterexamples(args, found, lines, smallest ? slowNim.counterexamples(formula, box) : [])
      : report(args, found, lines);
    return { output, hasCounterexample: errors > 0 };
  },
};
