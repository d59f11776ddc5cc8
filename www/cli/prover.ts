// Puts the core's induction step to the solver, and turns the answers into a verdict.

import { core, type Emptiness, type ProofPlan, type QuickCheck } from "#core";
import { readRules as rulesText } from "../api/arguments.js";
import { pack } from "../api/counts.js";
import { type FormulaGame, kindOf, mistake } from "./formula.js";
import { position } from "./output.js";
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

/** A search for a counterexample starts from this many of the solver's witnesses. */
const MAX_WITNESSES = 16;

const stones = (piles: bigint[]): bigint => piles.reduce((sum, pile) => sum + pile);

function undecided(reason: string): Proof {
  return { verdict: "undecided", counterexample: null, summary: `Undecided: ${reason}.`, warnings: [] };
}

function refuted(piles: bigint[], reason: string): Proof {
  return {
    verdict: "false",
    counterexample: piles,
    summary: `False at ${position(piles)}: ${reason}.`,
    warnings: [],
  };
}

export function plan({ formula, given, piles, rules }: Omit<Question, "seconds">): ProofPlan {
  return core.planProof(formula, piles, rulesText(rules), given);
}

class Induction {
  /** Positions where the step fails, with the fewest stones first. */
  readonly failures: bigint[][] = [];
  readonly #piles: string;

  constructor(
    private readonly solver: Solver,
    n: number,
  ) {
    this.#piles = Array.from({ length: n }, (_, index) => `x${index + 1}`).join(" ");
  }

  get failure(): bigint[] | undefined {
    return this.failures[0];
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

  /** Looks for the failure with the fewest stones. Below it, the formula is right, unless one was enough. */
  async findLeastFailure(cases: string[], isEnough: (failure: bigint[]) => boolean): Promise<void> {
    for (const part of cases) {
      const before = this.failure;
      // This case has no failure with fewer than `low` stones.
      let [low, limit] = [0n, this.failure && stones(this.failure)];
      do {
        const bound = limit === undefined ? "" : `(assert (< (+ 0 ${this.#piles}) ${limit}))`;
        const smaller = await this.example(`${part} (assert (not holds)) ${bound}`);
        if (smaller) this.failures.unshift(smaller);
        else low = limit ?? 0n;
        limit = this.failure && (low + stones(this.failure) + 1n) / 2n;
      } while (this.failure && low < stones(this.failure));
      if (this.failure && this.failure !== before && isEnough(this.failure)) return;
    }
  }

  /** Whether being right at the options of this position leaves any way to be right at it. */
  async mayHoldAt(piles: bigint[]): Promise<boolean> {
    return (await this.example(`(assert (step ${piles.join(" ")})) (assert holds)`)) !== undefined;
  }

  /** The warnings that are due. Where the solver gives up, the proof stands without the rest. */
  async warningsAmong(emptiness: Emptiness[]): Promise<string[]> {
    const warnings: string[] = [];
    try {
      for (const { assertions, warning } of emptiness) {
        if (!(await this.example(assertions))) warnings.push(warning);
      }
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
    }
    return warnings;
  }
}

function isWrongInGame({ formula, rules }: Question, piles: bigint[]): boolean | undefined {
  return core.isWrongAt(formula, pack(piles), rulesText(rules));
}

/** Asks the game itself, around the witnesses and far out, wherever its values are cheap. */
function refutation({ formula, piles, rules }: Question, witnesses: bigint[][] = []): Proof | undefined {
  const packed = pack(witnesses.slice(0, MAX_WITNESSES).flat());
  const found = core.counterexampleNear(formula, piles, rulesText(rules), packed)?.map(BigInt);
  return found && refuted(found, mistake(formula, found, rules));
}

function checked({ max, overflows }: QuickCheck): string {
  return `It is right for piles up to ${max}${overflows ? ", wherever 128 bits hold its numbers" : ""}`;
}

/** How to get a full description of the values that the claim is about. */
function suggestion(question: Question): string {
  const { piles, rules, given } = question;
  if (given !== undefined) return "It may be false beyond, or follow from a stronger --given";
  const { needsRemoteness, needsGrundy } = kindOf(question.formula, question);
  const flags = [
    `--piles ${piles}`,
    rules.k !== undefined && `--k ${rules.k}`,
    rules.edges && `--edges "${rules.edges.map((edge) => edge.join(" ")).join(", ")}"`,
    rules.misere && "--misere",
    needsGrundy ? "--of grundy" : needsRemoteness && "--of remoteness",
  ];
  return `It may be false beyond, or follow from a full description: run slow-nim find ${flags.filter(Boolean).join(" ")} > full.txt, and add --given full.txt here`;
}

async function judge(
  question: Question,
  induction: Induction,
  failure: bigint[],
  quick: QuickCheck,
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
  return (
    refutation(question, induction.failures) ??
    undecided(
      `the claim is not inductive. That it holds at the options of ${position(failure)} does not show that it holds there. ${checked(quick)}. ${suggestion(question)}`,
    )
  );
}

async function induct(
  question: Question,
  { definitions, cases }: ProofPlan,
  quick: QuickCheck,
): Promise<Proof> {
  const { formula, given, piles, rules, seconds } = question;
  const program = findSolver();
  const solver = new Solver(program, seconds);
  const induction = new Induction(solver, piles);
  try {
    await solver.ask(definitions);
    const isEnough = (failure: bigint[]): boolean =>
      Boolean(question.takesAnyCounterexample && isWrongInGame(question, failure));
    await induction.findLeastFailure(cases, isEnough);
    if (induction.failure) return await judge(question, induction, induction.failure, quick);
    const basis = given === undefined ? "" : ", from the given formula, which was proved first";
    const summary = `Proved for all pile sizes, by induction on the number of stones (${program.name})${basis}.`;
    const warnings = await induction.warningsAmong(quick.premises);
    if (warnings.length === 0 && quick.whole)
      warnings.push(...(await induction.warningsAmong([quick.whole])));
    return { verdict: "proved", counterexample: null, summary, warnings };
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    const { failure, failures } = induction;
    if (failure && isWrongInGame(question, failure))
      return refuted(failure, mistake(formula, failure, rules));
    return refutation(question, failures) ?? undecided(error.message);
  } finally {
    solver.close();
  }
}

async function decide(question: Question): Promise<Proof> {
  const { formula, given, piles, rules } = question;
  const quick = core.quickCheck(formula, piles, rulesText(rules));
  if (quick.smallest) return refuted(quick.smallest.map(BigInt), mistake(formula, quick.smallest, rules));
  const step = plan(question);
  if (step.obstacle !== undefined)
    return refutation(question) ?? undecided(`${step.obstacle}. ${checked(quick)}`);
  if (given === undefined) return induct(question, step, quick);

  const basis = await decide({ ...question, formula: given, given: undefined });
  const warnings = [...kindOf(given, question).warnings, ...basis.warnings].map((text) => `--given: ${text}`);
  const proof =
    basis.verdict === "proved"
      ? await induct(question, step, quick)
      : (refutation(question) ??
        undecided(`the given formula was not proved. ${basis.summary.slice(0, -1)}`));
  return { ...proof, warnings: [...proof.warnings, ...warnings] };
}

export async function prove(question: Question): Promise<Proof> {
  const { reading, warnings } = kindOf(question.formula, question);
  const proof = await decide(question);
  return { ...proof, summary: `${proof.summary} ${reading}`, warnings: [...warnings, ...proof.warnings] };
}
