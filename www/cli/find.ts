import { core, type FindJob, release } from "#core";
import { readSearchBox } from "../api/arguments.js";
import { pack } from "../api/counts.js";
import { finish } from "../api/search.js";
import type { FoundFormula } from "../api/types.js";
import { messageOf } from "../errors.js";
import type { Command } from "./command.js";
import { RULES_HELP, readNumber, readRules } from "./flags.js";
import { type FormulaGame, gameLine, latexOf } from "./formula.js";
import { position, report } from "./output.js";
import { ending, readSeconds, saveQuestions } from "./prove.js";
import { type Proof, prove } from "./prover.js";
import { findSolver } from "./solver.js";

const MAX_HINTS = 24;
/** The formula of a hard game takes the solver minutes, and a search is too long to lose. */
const DEFAULT_SECONDS = 900;

interface Outcome extends FoundFormula {
  proof?: Proof;
  /** Of the claim about the subgames that do not resist. */
  partialProof?: Proof;
  /** Counterexamples to earlier formulas, which the search also learned from. */
  alsoLearned?: bigint[][];
  latex?: string;
}

/** Shows each new status: in a terminal over the last, and elsewhere on request, with its time. */
function statusLine(isLogged: boolean): (status: string) => void {
  let shown = "";
  return (status) => {
    if (status === shown) return;
    shown = status;
    if (isLogged && status) console.error(`${Math.round(process.uptime())} s: ${status}`);
    else if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${status && `${status} (Ctrl+C cancels)`}`);
  };
}

async function searchAndProve(
  job: FindJob,
  question: FormulaGame & { seconds: number },
  show: (status: string) => void,
): Promise<Outcome> {
  // Say that it is missing before the search, not after.
  findSolver();
  const search = (): FoundFormula => finish(job, () => show(job.status()));
  let [found, alsoLearned] = [search(), [] as bigint[][]];
  for (;;) {
    const formula = found.formula ?? found.partialClaim;
    if (formula === null) return { ...found, alsoLearned };
    show("proving");
    const proof = await prove({ ...question, formula, takesAnyCounterexample: true });
    const outcome = { ...found, [found.formula === null ? "partialProof" : "proof"]: proof, alsoLearned };
    if (proof.counterexample === null || alsoLearned.length === MAX_HINTS) return outcome;
    const hint = proof.counterexample;
    show(`learning from ${position(hint)}`);
    try {
      job.learnFrom(pack(hint));
      [found, alsoLearned] = [search(), [...alsoLearned, hint]];
    } catch (error) {
      proof.summary += ` The search cannot learn from that position: ${messageOf(error)}.`;
      return outcome;
    }
  }
}

function* remarks({ summary, formula, partialClaim, proof, partialProof, alsoLearned = [] }: Outcome) {
  yield summary;
  for (const piles of alsoLearned)
    yield `It also learned from around ${position(piles)}, where an earlier formula failed.`;
  if (partialClaim !== null)
    yield 'The subgames that resist are named "unsolved". This claim about the others holds in that box.';
  const text = formula ?? partialClaim;
  if (text === null) return;
  yield (proof ?? partialProof)?.summary ?? "That is a check, not a proof: --prove tries one.";
  if (/\bcap/.test(text)) yield "cap is the length of the longest play, and a capped pile is cut down to it.";
}

/** All but the formula is a comment, so the output is a file that `check` and `prove` read, or LaTeX. */
function inWords(outcome: Outcome, game: FormulaGame): string[] {
  const { formula, partialClaim, latex } = outcome;
  const convention =
    game.rules.misere && /\bremoteness\b/.test(formula ?? partialClaim ?? "")
      ? ["In misère play, a position with no move has remoteness 1."]
      : [];
  const sentences = [...remarks(outcome), ...convention].flatMap((remark) => remark.split(/(?<=\.) /));
  const comments = [gameLine(game), ...sentences.map((sentence) => `# ${sentence}`)];
  if (latex !== undefined) return [...comments.map((line) => `%${line.slice(1)}`), latex.trimEnd()];
  const text = formula ?? partialClaim;
  return text === null ? comments : [...comments, text];
}

export const find: Command = {
  summary: "Search for a short formula for the P-positions or a value; exit 3 if none fits",
  usage: `--piles <n> [options]

  --piles <n>           The number of piles
  --of <value>          outcome (the default), remoteness or grundy
  --max <size>          Learn from the positions with no pile above this (default: as needed)
  --prove               Prove it for all pile sizes, and learn from any counterexample,
                        even past --max. It needs Z3, as "slow-nim prove" does.
  --timeout <seconds>   How long each proof may take (default: ${DEFAULT_SECONDS})
  --latex               Print the formula as LaTeX
  --smt <path>          Also save the proof's questions as SMT-LIB, for any solver
  --progress            Log each step of the search on stderr
${RULES_HELP}
  --json                Print JSON

Example: slow-nim find --piles 3 --prove`,
  values: ["piles", "of", "max", "timeout", "smt", "k", "edges"],
  switches: ["misere", "prove", "latex", "progress", "json"],
  async run(args) {
    const { values, switches } = args;
    const game = { piles: readNumber(args, "piles"), rules: readRules(args) };
    const seconds = readSeconds(args, DEFAULT_SECONDS);
    const max = values.has("max") ? readNumber(args, "max") : undefined;
    const box = readSearchBox({ piles: game.piles, max, of: values.get("of"), ...game.rules });
    const [job, show] = [
      new core.FindJob(...box, switches.has("prove")),
      statusLine(switches.has("progress")),
    ];
    try {
      const outcome: Outcome = switches.has("prove")
        ? await searchAndProve(job, { ...game, seconds }, show)
        : finish(job, () => show(job.status()));
      const [formula, path] = [outcome.formula ?? outcome.partialClaim, values.get("smt")];
      if (formula !== null && switches.has("latex")) outcome.latex = latexOf(formula, game);
      if (formula !== null && path !== undefined) saveQuestions(path, { ...game, formula });
      const status = outcome.proof ? ending(outcome.proof) : { isUndecided: outcome.formula === null };
      return { output: report(args, outcome, inWords(outcome, game)), ...status };
    } finally {
      show("");
      release(job);
    }
  },
};
