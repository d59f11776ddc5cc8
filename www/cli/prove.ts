import { writeFileSync } from "node:fs";
import { readWhole } from "../api/arguments.js";
import { within } from "../errors.js";
import type { Arguments, Command, Result } from "./command.js";
import { RULES_HELP, readNumber } from "./flags.js";
import { FORMULA_HELP, kindOf, LANGUAGE_HELP, readFormulaAndGame, warn } from "./formula.js";
import { report } from "./output.js";
import * as prover from "./prover.js";

const DEFAULT_SECONDS = 120;
const MAX_SECONDS = 1_000_000;

export function readSeconds(args: Arguments, byDefault: number): number {
  if (!args.values.has("timeout")) return byDefault;
  const seconds = readWhole("--timeout", readNumber(args, "timeout"), MAX_SECONDS);
  if (seconds === 0) throw new Error("--timeout must be at least 1 second, not 0");
  return seconds;
}

export function ending({ verdict }: prover.Proof): Omit<Result, "output"> {
  return { hasCounterexample: verdict === "false", isUndecided: verdict === "undecided" };
}

/** Writes the proof's questions as SMT-LIB, or says why there are none. */
export function saveQuestions(path: string, question: Omit<prover.Question, "seconds">): void {
  const { script, obstacle } = prover.plan(question);
  if (obstacle === undefined) within("--smt", () => writeFileSync(path, script));
  else console.error(`slow-nim: "${path}" was not written: ${obstacle}`);
}

export const prove: Command = {
  summary: "Prove a formula for all pile sizes; exit 1 if it is false, and 3 if undecided",
  usage: `--piles <n> --formula <formula> [options]

  --piles <n>           The number of piles
${FORMULA_HELP}
  --given <path>        A formula to prove first and then use, such as a file from find, or a preset
  --smt <path>          Also save the proof's questions as SMT-LIB, for any solver
  --timeout <seconds>   How long the solver may take (default: ${DEFAULT_SECONDS})
${RULES_HELP}
  --json                Print JSON

It needs z3 on the PATH, or else the npm package z3-solver.

${LANGUAGE_HELP}

Example: slow-nim prove --piles 3 --k 3 --formula 'remoteness == x1'`,
  values: ["piles", "formula", "file", "given", "smt", "timeout", "k", "edges"],
  switches: ["misere", "json"],
  async run(args) {
    const question = { ...readFormulaAndGame(args), seconds: readSeconds(args, DEFAULT_SECONDS) };
    const { given } = question;
    if (given !== undefined) within("--given", () => kindOf(given, question));
    const path = args.values.get("smt");
    if (path !== undefined) saveQuestions(path, question);
    const proof = await prover.prove(question);
    warn(proof.warnings);
    return { output: report(args, proof, [proof.summary]), ...ending(proof) };
  },
};
