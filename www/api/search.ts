// Runs the search for a formula to its end.

import { core, type RulesText, release } from "#core";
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
  const job = new core.FindJob(piles, max, rules, mayGrow, Uint32Array.from(hints.flat()));
  try {
    for (let fraction = job.advance(); fraction < 1; fraction = job.advance()) onProgress?.(fraction);
    return job.found();
  } finally {
    release(job);
  }
}
