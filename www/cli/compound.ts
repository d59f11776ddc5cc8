import { core } from "#core";
import { within } from "../errors.js";
import * as slowNim from "../module.js";
import type { Command } from "./command.js";
import { position, report } from "./output.js";

function parsePart(text: string): slowNim.CompoundPart<bigint> {
  const { piles, k, edges } = core.splitPart(text);
  return { piles: slowNim.parsePosition(piles), rules: core.parseMoveRules(k, edges) };
}

function inWords(kind: string, { outcome, value, values, bestMove }: slowNim.CompoundAnalysis<bigint>) {
  const [measure, combined] = kind === "disjunctive" ? ["Grundy value", "XOR"] : ["Remoteness", "least"];
  return [
    `Outcome       ${outcome}: the player to move ${outcome === "P" ? "loses" : "wins"}`,
    `${measure.padEnd(12)}  ${value}, the ${combined} of ${values.join(", ")}`,
    `Best move     ${bestMove ? `to ${bestMove.map(position).join(" ")}` : "none: the game is over"}`,
  ];
}

export const compound: Command = {
  summary: "Analyze several games played side by side",
  usage: `<disjunctive|conjunctive> <part>... [--json]

A move is made in one part (disjunctive) or in every part (conjunctive). Each part is one
argument: a position, then k=<sizes> or edges=<edges> unless a move takes from all piles but one.

  --json            Print JSON

Example: slow-nim compound disjunctive "3 5 5" "2 2 3 4 k=2"`,
  values: [],
  switches: ["json"],
  takesPositionals: true,
  run(args) {
    const [kind, ...texts] = args.positionals;
    if (kind === undefined || texts.length === 0) throw new Error("give a kind and the parts; see --help");
    const parts = texts.map((text, index) => within(`part ${index + 1}`, () => parsePart(text)));
    const analysis = slowNim.compound(kind as slowNim.CompoundKind, parts);
    return { output: report(args, analysis, inWords(kind, analysis)) };
  },
};
