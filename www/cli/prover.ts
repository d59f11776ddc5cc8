// Puts the core's induction step to the solver, and turns the answers into a verdict.

import { core, type ProofPlan } from "#core";
import { readRules as rulesText } from "../api/arguments.js";
import { pack } from "../api/counts.js";
import * as slowNim from "../module.js";
import { mistake } from "./formula.js";
import { position } from "./output.js";
import { findSolver, NoAnswer, Solver } from "./solver.js";

export interface Question {
  formula: string;
  piles: number;
  rules: slowNim.Rules;
  seconds: number;
}

export interface Proof {
  verdict: "proved" | "false" | "undecided";
  /** A position where the formula is wrong. */
  counterexample: bigint[] | null;
  summary: string;
}

const stones = (piles: bigint[]): bigint => piles.reduce((sum, pile) => sum + pile);

function undecided(reason: string): Proof {
  return { verdict: "undecided", counterexample: null, summary: `Undecided: ${reason}.` };
}

function refuted(piles: bigint[], reason: string): Proof {
  return { verdict: "false", counterexample: piles, summary: `False at ${position(piles)}: ${reason}.` };
}

export function plan({ formula, piles, rules }: Question): ProofPlan {
  return core.planProof(formula, piles, rulesText(rules));
}

class Induction {
  /** The least position so far where the step fails. */
  failure?: bigint[];
  readonly #piles: string;

  constructor(
    private readonly solver: Solver,
    n: number,
  ) {
    this.#piles = Array.from({ length: n }, (_, index) => `x${index + 1}`).join(" ");
  }

  /** A position that meets these assertions. */
  async example(assertions: string): Promise<bigint[] | undefined> {
    const answer = await this.solver.ask(`(push 1) ${assertions} (check-sat)`, /^(un)?sat$/);
    const values =
      answer === "sat" &&
      (await this.solver.ask(`(get-value (${this.#piles}))`, /^\((\s*\(x\d+\s+\d+\))+\)$/));
    await this.solver.ask("(pop 1)");
    return values ? values.match(/\d+(?=\))/g)?.map(BigInt) : undefined;
  }

  /** Looks for the failure with the fewest stones. Below it, the formula is right. */
  async findLeastFailure(cases: string[]): Promise<void> {
    for (const part of cases) {
      // This case has no failure with fewer than `low` stones.
      let [low, limit] = [0n, this.failure && stones(this.failure)];
      do {
        const bound = limit === undefined ? "" : `(assert (< (+ 0 ${this.#piles}) ${limit}))`;
        const smaller = await this.example(`${part} (assert (not holds)) ${bound}`);
        if (smaller) this.failure = smaller;
        else low = limit ?? 0n;
        limit = this.failure && (low + stones(this.failure) + 1n) / 2n;
      } while (this.failure && low < stones(this.failure));
    }
  }

  /** Whether being right at the options of this position leaves any way to be right at it. */
  async mayHoldAt(piles: bigint[]): Promise<boolean> {
    return (await this.example(`(assert (step ${piles.join(" ")})) (assert holds)`)) !== undefined;
  }
}

function isWrongInGame({ formula, rules }: Question, piles: bigint[]): boolean | undefined {
  return core.isWrongAt(formula, pack(piles), rulesText(rules));
}

async function judge(
  question: Question,
  induction: Induction,
  failure: bigint[],
  quickMax: number,
): Promise<Proof> {
  const { formula, rules } = question;
  const isWrong = isWrongInGame(question, failure);
  if (isWrong) return refuted(failure, mistake(formula, failure, rules));
  if (isWrong === undefined && !(await induction.mayHoldAt(failure))) {
    return refuted(
      failure,
      "it is right wherever there are fewer stones, and here it contradicts the values of the options",
    );
  }
  return undecided(
    `the claim is not inductive. That it holds at the options of ${position(failure)} does not show that it holds there. It is right for piles up to ${quickMax}. It may be false beyond, or a stronger claim may be provable`,
  );
}

export async function prove(question: Question): Promise<Proof> {
  const { formula, piles, rules, seconds } = question;
  const { quickMax, obstacle, definitions, cases } = plan(question);
  const { smallest } = slowNim.checkFormula(formula, { piles, max: quickMax, ...rules });
  if (smallest) return refuted(smallest.piles.map(BigInt), mistake(formula, smallest.piles, rules));
  if (obstacle !== undefined) return undecided(`${obstacle}. It is right for piles up to ${quickMax}`);

  const program = findSolver();
  const solver = new Solver(program, seconds);
  const induction = new Induction(solver, piles);
  try {
    await solver.ask(definitions);
    await induction.findLeastFailure(cases);
    if (induction.failure) return await judge(question, induction, induction.failure, quickMax);
    const summary = `Proved for all pile sizes, by induction on the number of stones (${program.name}).`;
    return { verdict: "proved", counterexample: null, summary };
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    const { failure } = induction;
    if (failure && isWrongInGame(question, failure))
      return refuted(failure, mistake(formula, failure, rules));
    return undecided(error.message);
  } finally {
    solver.close();
  }
}
