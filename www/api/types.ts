/** Piles are all `number` or all `bigint`, and counts come back in the same type. */
export type Count = number | bigint;

/** `number` or `bigint`, for a type that may be a literal such as `6`. */
export type Widened<T extends Count> = T extends bigint ? bigint : number;

/** The player to move loses a P-position and wins an N-position. */
export type Outcome = "P" | "N";

export interface Rules {
  /** How many piles a move takes from, or a list of such sizes. The default is all but one. */
  k?: number | readonly number[] | undefined;
  /** Instead of `k`: the sets of piles that a move may take from, with piles numbered from 1. */
  edges?: readonly (readonly number[])[] | undefined;
  /** Who cannot move wins. */
  misere?: boolean | undefined;
}

export interface Move<T extends Count = number> {
  /** The position after the move. */
  to: T[];
  /** The remoteness of that position. */
  remoteness: T;
  /** The move lowers the remoteness by exactly 1. */
  optimal: boolean;
  /** This is the M-move. */
  mRule: boolean;
}

export interface Analysis<T extends Count = number> {
  remoteness: T;
  outcome: Outcome;
  /** No other position below this one has the same remoteness. */
  critical: boolean;
  /** The case of Theorem 1, for a critical position of normal play with n = k + 1. */
  criticalCase: "A" | "B" | null;
  /** A critical position below this one with the same remoteness. */
  support: T[];
  /** In normal play with n = k+1, how many times a move and its copy can be made. Otherwise `null`. */
  rounds?: T | null;
  /** Every legal move. */
  moves: Move<T>[];
}

/** A move is made in one part (disjunctive) or in every part (conjunctive). */
export type CompoundKind = "disjunctive" | "conjunctive";

export interface CompoundPart<T extends Count = number> {
  piles: readonly T[];
  rules?: Rules | undefined;
}

export interface CompoundAnalysis<T extends Count = number> {
  outcome: Outcome;
  /** The XOR of `values` (disjunctive) or their minimum (conjunctive). */
  value: T;
  /** Each part's Grundy value (disjunctive) or remoteness (conjunctive). */
  values: T[];
  /** Every part's position after a best move, or `null` when the game is over. */
  bestMove: T[][] | null;
}

/** The positions to list or to check a formula on, and their rules. */
export interface FormulaBox extends Rules {
  /** The number of piles. */
  piles: number;
  /** The largest pile. */
  max: number;
}

export interface Counterexample {
  piles: number[];
  /** The true remoteness. */
  remoteness: number;
}

export interface FormulaReport {
  /** How many positions were checked: only sorted ones, where piles are interchangeable. */
  positions: number;
  /** How many of them the formula misjudges. */
  errors: number;
  /** The misjudged position with the fewest stones; of several, the lexicographically first. */
  smallest: Counterexample | null;
  /** A sentence for each place where the formula may not mean what it seems to. */
  warnings: string[];
}

export interface TableRow {
  piles: number[];
  remoteness: number;
  outcome: Outcome;
  critical: boolean;
  grundy: number;
}

/** The game to find a formula for. */
export interface SearchBox extends Rules {
  /** The number of piles. */
  piles: number;
  /** The largest pile to learn from. Without it, the search takes what it needs. */
  max?: number | undefined;
  /** What the formula should give. Without it, the outcome. */
  of?: "outcome" | "remoteness" | "grundy" | undefined;
}

/** Each list of conditions is in the formula language, and means that one of them holds. */
export interface FoundFormula {
  /** What was searched for. */
  of?: "outcome" | "remoteness" | "grundy";
  /**
   * True exactly for the P-positions of the checked box, or `null` if some subgames resist.
   * For a value it is a claim: `remoteness == …` or `grundy == …`.
   */
  formula: string | null;
  /** Where only some subgames resist: a claim about all the others, true in the checked box. */
  partialClaim: string | null;
  /** The linear forms that the cases name. */
  walls: { name: string; form: string }[];
  /**
   * No position is in two cases. One that is in none, and does not resist, is an N-position.
   * In a search for a value, each case has that `value` and an empty `pIf`.
   */
  cases: { when: string[]; pIf: string[]; value?: string | null }[];
  /** The subgames for which nothing fits. */
  resisting: string[];
  /** The largest pile of the box that it was learned from. */
  learnedUpTo: number;
  /** The largest pile of the larger box that it was checked on. */
  checkedUpTo: number;
  /** How many positions that box holds. */
  positions: number;
  /** What was checked and what was found, in words. */
  summary: string;
}

export interface ConjectureReport {
  /** How many sorted positions were searched. */
  positions: number;
  /** How many of them are critical. */
  critical: number;
  largestRemoteness: number;
  /** Every m-critical position of the whole game lies in the box, for m up to this. */
  completeUpTo: number;
  /** How many critical positions break the conjectured bounds. */
  violations: number;
  firstViolation: Counterexample | null;
  /** What was covered and what was found, in words. */
  summary: string;
}
