// Runs the search for a formula to its end.

import { FindJob, type RulesText } from "#core";
import { guarded, release } from "../core.js";
import type { FoundFormula } from "./types.js";

export interface SearchOptions {
  /** Whether larger boxes than `max` may be learned from. */
  mayGrow?: boolean;
  /** Positions where earlier formulas failed. */
  hints?: number[][];
  onProgress?(fraction: number): void;
}

export function searchFormula(
  [piles, max, rules]: [number, number | undefined, RulesText],
  { mayGrow = false, hints = [], onProgress }: SearchOptions = {},
): FoundFormula {
  const job = guarded(() => new FindJob(piles, max, rules, mayGrow, Uint32Array.from(hints.flat())));
  try {
    const advance = () => guarded(() => job.advance());
    for (let fraction = advance(); fraction < 1; fraction = advance()) onProgress?.(fraction);
    return guarded(() => job.found());
  } finally {
    release(job);
  }
}
