// The public functions. Each checks its arguments, calls the core and restores the caller's type.

import { core } from "#core";
import { within } from "../errors.js";
import {
  MAX_PILES,
  readBox,
  readFields,
  readList,
  readMax,
  readRules,
  readSearchBox,
  readText,
  readWhole,
  refuse,
} from "./arguments.js";
import {
  type CountType,
  checkCount,
  checkPackedLength,
  checkPiles,
  pack,
  typeOf,
  unpack,
  unpackBatches,
  unpackOne,
} from "./counts.js";
import { boxRows } from "./rows.js";
import { searchFormula } from "./search.js";
import type {
  Analysis,
  CompoundAnalysis,
  CompoundKind,
  CompoundPart,
  ConjectureReport,
  Count,
  Counterexample,
  FormulaBox,
  FormulaReport,
  FoundFormula,
  Rules,
  SearchBox,
  TableRow,
  Widened,
} from "./types.js";

/** The length of the game when the winner hurries and the loser stalls. Even means a P-position. */
export function remoteness<T extends Count>(piles: readonly T[], rules?: Rules): Widened<T> {
  const type = checkPiles(piles);
  return unpackOne(core.remoteness(pack(piles), readRules(rules)), type);
}

/** The Sprague-Grundy value. */
export function grundy<T extends Count>(piles: readonly T[], rules?: Rules): number {
  checkPiles(piles);
  return core.grundy(pack(piles), readRules(rules));
}

/** The position after the M-move of the game with n = k + 1, or `null` at the end of the game. */
export function mMove<T extends Count>(piles: readonly T[]): Widened<T>[] | null {
  const type = checkPiles(piles);
  const next = core.mMove(pack(piles));
  return next === undefined ? null : unpack(next, type);
}

/** Who wins, how fast, whether the position is critical, and every legal move with its value. */
export function analyze<T extends Count>(piles: readonly T[], rules?: Rules): Required<Analysis<Widened<T>>> {
  const type = checkPiles(piles);
  const packed = core.analyze(pack(piles), readRules(rules));
  const lowered = piles.map((pile: Count) => (typeof pile === "bigint" ? pile - 1n : pile - 1));
  const moves = packed.moves.map(({ taken, remoteness, optimal, mRule }) => {
    const to = piles.slice() as Count[] as Widened<T>[];
    for (const pile of taken) to[pile] = lowered[pile] as Widened<T>;
    return { to, remoteness: unpackOne<Widened<T>>(remoteness, type), optimal, mRule };
  });
  const support = unpack<Widened<T>>(packed.support, type);
  const rounds = packed.rounds === null ? null : unpackOne<Widened<T>>(packed.rounds, type);
  return { ...packed, remoteness: unpackOne(packed.remoteness, type), support, rounds, moves };
}

/** The positions of an optimal game, lazily, from `piles` to the end. */
export function optimalPlay<T extends Count>(
  piles: readonly T[],
  rules?: Rules,
): IterableIterator<Widened<T>[]> {
  const type = checkPiles(piles);
  const rulesText = readRules(rules);
  const playAfter = (last: readonly Count[]) => core.playAfter(pack(last), rulesText);
  const opening = [...piles, ...unpack(playAfter(piles), type)] as Widened<T>[];
  return unpackBatches(piles.length, type, opening, playAfter);
}

let listings = 0;

/** The m-critical positions on `n` piles, lazily. Each is sorted where piles are interchangeable. */
export function criticalPositions<T extends Count>(
  n: number,
  m: T,
  rules?: Rules,
): IterableIterator<Widened<T>[]> {
  readWhole("n", n, MAX_PILES);
  checkCount("m", m);
  checkPackedLength(n * m.toString(16).length);
  const rulesText = readRules(rules);
  const ticket = listings++;
  const fetch = (seen: number) => core.criticalBatch(n, pack([m]), rulesText, ticket, seen);
  return unpackBatches(n, typeOf(m), unpack<Widened<T>>(fetch(0), typeOf(m)), (_, seen) => fetch(seen));
}

/** Reads a position as people type or paste it: `3 5 5`, `(3, 5, 5)`, `10^30+4, 1e30`. */
export function parsePosition(text: string): bigint[] {
  return unpack(core.parsePosition(readText("the position", text)), "bigint");
}

/** Tests a formula on every position with piles up to `box.max`. */
export function checkFormula(formula: string, box: FormulaBox): FormulaReport {
  return core.checkFormula(readText("the formula", formula), ...readBox(box));
}

/** Every position of the box where the formula is wrong, lazily, in lexicographic order. */
export function counterexamples(formula: string, box: FormulaBox): IterableIterator<Counterexample> {
  return boxRows(box, readText("the formula", formula), ({ piles, remoteness }) => ({ piles, remoteness }));
}

/** Every position of the box with its values, lazily, in lexicographic order. */
export function table(box: FormulaBox): IterableIterator<TableRow> {
  return boxRows(box, undefined, (row) => row);
}

/** Searches for a formula for the P-positions, and checks it on a larger box than it learned from. */
export function findFormula(box: SearchBox): FoundFormula {
  return searchFormula(readSearchBox(box));
}

/** Tests the conjectured bounds on the critical positions of NIM(n,k) with piles up to `max`. */
export function checkConjecture(n: number, k: number, max: number): ConjectureReport {
  return core.checkConjecture(readWhole("n", n, MAX_PILES), readWhole("k", k, MAX_PILES), readMax(max));
}

/** The outcome, value and a best move of several games played side by side, in normal play. */
export function compound<T extends Count>(
  kind: CompoundKind,
  parts: readonly CompoundPart<T>[],
): CompoundAnalysis<Widened<T>> {
  if (kind !== "disjunctive" && kind !== "conjunctive")
    refuse("kind", '"disjunctive" or "conjunctive"', kind);
  let type!: CountType;
  const read = readList("parts", parts, (part, place) =>
    within(`part ${place}`, () => {
      const { piles, rules } = readFields("a part", part, ["piles", "rules"]);
      type = checkPiles(piles, type);
      return { piles: pack(piles as Count[]), rules: readRules(rules) };
    }),
  );
  const { outcome, value, values, bestMove } = core.compound(
    kind === "conjunctive",
    read.map((part) => part.piles),
    read.map((part) => part.rules),
  );
  return {
    outcome,
    value: unpackOne(value, type),
    values: unpack(values, type),
    bestMove: bestMove?.map((piles) => unpack(piles, type)) ?? null,
  };
}
