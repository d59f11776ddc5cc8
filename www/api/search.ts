// Runs the search for a formula to its end.

import { core, type FindJob, release } from "#core";
import type { readSearchBox } from "./arguments.js";
import type { FoundFormula } from "./types.js";

export function finish(job: FindJob, onStep?: () => void): FoundFormula {
  while (job.advance() < 1) onStep?.();
  return job.found();
}

export function searchFormula(box: ReturnType<typeof readSearchBox>): FoundFormula {
  const job = new core.FindJob(...box, false);
  try {
    return finish(job);
  } finally {
    release(job);
  }
}
