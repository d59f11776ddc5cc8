// Runs a proof: the core asks and judges, and the solver answers.

import { core, type ProofPlan, release } from "#core";
import { readRules as rulesText } from "../api/arguments.js";
import type { FormulaGame } from "./formula.js";
import { findSolver, NoAnswer, Solver } from "./solver.js";

export interface Question extends FormulaGame {
  formula: string;
  /** A formula that is proved first, and may then be used. */
  given?: string | undefined;
  seconds: number;
  /** Whether a counterexample will do that may not be the least. */
  takesAnyCounterexample?: boolean;
}

export interface Proof {
  verdict: "proved" | "false" | "undecided";
  /** A position where the formula is wrong. */
  counterexample: bigint[] | null;
  /** The verdict, and then what the formula was read as. */
  summary: string;
  warnings: string[];
}

export function plan({ formula, given, piles, rules }: Omit<Question, "seconds">): ProofPlan {
  return core.planProof(formula, piles, rulesText(rules), given);
}

export async function prove(question: Question): Promise<Proof> {
  const { formula, given, piles, rules, seconds, takesAnyCounterexample = false } = question;
  const job = new core.ProofJob(formula, piles, rulesText(rules), given, takesAnyCounterexample);
  let solver: Solver | undefined;
  try {
    for (;;) {
      const turn = job.advance();
      if (turn.kind === "end") {
        const { verdict, counterexample, summary, warnings } = turn;
        return { verdict, counterexample: counterexample?.map(BigInt) ?? null, summary, warnings };
      }
      if (turn.kind === "start") {
        solver?.close();
        const program = findSolver();
        solver = new Solver(program, seconds);
        job.answer(program.name);
        continue;
      }
      const answer = await (solver as Solver).ask(turn.commands);
      if (answer instanceof NoAnswer) job.giveUp(answer.reason);
      else job.answer(answer);
    }
  } finally {
    solver?.close();
    release(job);
  }
}
