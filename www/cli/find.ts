import { readSearchBox } from "../api/arguments.js";
import { type SearchOptions, searchFormula } from "../api/search.js";
import type { FoundFormula, Rules, SearchBox } from "../api/types.js";
import { messageOf } from "../errors.js";
import type { Command } from "./command.js";
import { RULES_HELP, readNumber, readRules } from "./flags.js";
import { position, report } from "./output.js";
import { ending, readSeconds, TIMEOUT_HELP } from "./prove.js";
import { type Proof, prove } from "./prover.js";
import { findSolver } from "./solver.js";

const MAX_HINTS = 8;

interface Outcome extends FoundFormula {
  proof?: Proof;
  /** Of the claim about the classes that do not resist. */
  partialProof?: Proof;
  /** Counterexamples to earlier formulas, which the search also learned from. */
  alsoLearned?: number[][];
}

/** Replaces the line before it, and only in a terminal. */
function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

function search(box: SearchBox, options: SearchOptions = {}): FoundFormula {
  let shown = -1;
  const onProgress = (fraction: number): void => {
    const percent = Math.floor(100 * fraction);
    if (percent !== shown) showStatus(`Searching: ${percent}% (Ctrl+C cancels)`);
    shown = percent;
  };
  return searchFormula(readSearchBox(box), { ...options, onProgress });
}

async function searchAndProve(box: SearchBox, rules: Rules, seconds: number): Promise<Outcome> {
  // Say that it is missing before the search, not after.
  findSolver();
  let [found, hints] = [search(box, { mayGrow: true }), [] as number[][]];
  while (found.formula !== null) {
    showStatus("Proving (Ctrl+C cancels)");
    const proof = await prove({ formula: found.formula, piles: box.piles, rules, seconds });
    const outcome = { ...found, proof, alsoLearned: hints };
    if (proof.counterexample === null || hints.length === MAX_HINTS) return outcome;
    hints = [...hints, proof.counterexample.map((pile) => Math.min(Number(pile), 2 ** 32 - 1))];
    try {
      found = search(box, { mayGrow: true, hints });
    } catch (error) {
      proof.summary += ` The search cannot learn from that position: ${messageOf(error)}.`;
      return outcome;
    }
  }
  if (found.partialClaim === null) return { ...found, alsoLearned: hints };
  showStatus("Proving (Ctrl+C cancels)");
  const partialProof = await prove({ formula: found.partialClaim, piles: box.piles, rules, seconds });
  return { ...found, partialProof, alsoLearned: hints };
}

/** All but the formula is a comment, so the output is a file that `check` and `prove` read. */
function* inWords({
  summary,
  formula,
  partialClaim,
  resisting,
  proof,
  partialProof,
  alsoLearned = [],
}: Outcome) {
  yield* summary.split(/(?<=\.) /).map((sentence) => `# ${sentence}`);
  for (const piles of alsoLearned)
    yield `# It also learned from around ${position(piles)}, where an earlier formula failed.`;
  if (formula !== null) {
    yield `# ${proof?.summary ?? "That is a check, not a proof: --prove tries one."}`;
    yield formula;
  } else if (partialClaim !== null) {
    yield '# The classes that resist are named "unsolved". This claim about the others holds in that box.';
    if (partialProof) yield `# ${partialProof.summary}`;
    yield partialClaim;
  } else {
    yield `# The classes that resist: ${resisting.join(" or ") === "true" ? "all" : resisting.join(" or ")}.`;
  }
}

export const find: Command = {
  summary: "Search for a formula for the P-positions; exit 3 if none fits",
  usage: `--piles <n> [options]

  --piles <n>           The number of piles
  --max <size>          Learn from the positions with no pile above this (default: as needed)
  --prove               Prove it for all pile sizes, and learn from any counterexample,
                        even past --max. It needs Z3, as "slow-nim prove" does.
${TIMEOUT_HELP}
${RULES_HELP}
  --json                Print JSON

Example: slow-nim find --piles 3 --prove`,
  values: ["piles", "max", "timeout", "k", "edges"],
  switches: ["misere", "prove", "json"],
  async run(args) {
    const [rules, seconds] = [readRules(args), readSeconds(args)];
    const max = args.values.has("max") ? readNumber(args, "max") : undefined;
    const box = { piles: readNumber(args, "piles"), max, ...rules };
    try {
      const outcome: Outcome = args.switches.has("prove")
        ? await searchAndProve(box, rules, seconds)
        : search(box);
      const status = outcome.proof ? ending(outcome.proof) : { isUndecided: outcome.formula === null };
      const edges = rules.edges ? [`# Edges: ${rules.edges.map((edge) => edge.join(" ")).join(", ")}`] : [];
      return { output: report(args, outcome, [...edges, ...inWords(outcome)]), ...status };
    } finally {
      showStatus("");
    }
  },
};
