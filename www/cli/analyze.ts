import * as slowNim from "../module.js";
import type { Command } from "./command.js";
import { RULES_HELP, readRules } from "./flags.js";
import { counted, position, report } from "./output.js";

function* inWords(
  piles: bigint[],
  analysis: slowNim.Analysis<bigint> & { rounds: bigint | null; grundy?: number },
  misere: boolean,
) {
  const { remoteness, outcome, critical, criticalCase, support, rounds, moves } = analysis;
  const length = misere ? remoteness - 1n : remoteness;
  const verdict = `the player to move ${outcome === "P" ? "loses" : "wins"}`;
  yield `Position    ${position(piles)}`;
  yield `Remoteness  ${remoteness}`;
  yield `Outcome     ${outcome}: ${verdict}; optimal play lasts ${counted(length, "move")}`;
  if (analysis.grundy !== undefined) yield `Grundy      ${analysis.grundy}`;
  yield `Critical    ${critical ? "yes" : "no"}${criticalCase ? `, case ${criticalCase}` : ""}`;
  yield `Support     ${position(support)}`;
  if (rounds !== null) yield `Rounds      ${rounds}`;
  yield `Moves       ${moves.length}`;
  for (const move of moves) {
    const wins = move.remoteness % 2n === 0n;
    const notes = [wins ? "winning" : "losing", move.optimal && "optimal", move.mRule && "M-move"];
    yield `  ${position(move.to)}  remoteness ${move.remoteness}  ${notes.filter(Boolean).join(", ")}`;
  }
}

export const analyze: Command = {
  summary: "Say who wins a position, how fast, and what each move is worth",
  usage: `<position> [options]

${RULES_HELP}
  --grundy              Show the Grundy value too, which may need a table
  --json                Print JSON

Example: slow-nim analyze 3 5 5`,
  values: ["k", "edges"],
  switches: ["misere", "grundy", "json"],
  takesPositionals: true,
  run(args) {
    if (args.positionals.length === 0) throw new Error("give a position, as in: slow-nim analyze 3 5 5");
    const piles = slowNim.parsePosition(args.positionals.join(" "));
    const rules = readRules(args);
    const grundy = args.switches.has("grundy") && { grundy: slowNim.grundy(piles, rules) };
    const analysis = { ...slowNim.analyze(piles, rules), ...grundy };
    return { output: report(args, analysis, inWords(piles, analysis, args.switches.has("misere"))) };
  },
};
