// The positions of a box with their values, fetched from the core a batch at a time.

import { boxBatch } from "#core";
import { guarded } from "../core.js";
import { readBox } from "./arguments.js";
import type { TableRow } from "./types.js";

/** The first batch is fetched at once, so that bad arguments throw at the call. */
export function boxRows<Row>(
  box: unknown,
  formula: string | undefined,
  shape: (row: TableRow) => Row,
): IterableIterator<Row> {
  const [n, max, rules] = readBox(box);
  const fetch = (start: number[]) => guarded(() => boxBatch(n, max, rules, formula, Uint32Array.from(start)));
  function* unpack(batch: ReturnType<typeof fetch> | undefined): Generator<Row, undefined> {
    for (; batch; batch = batch.next && fetch(batch.next)) {
      const numbers = Array.from(batch.rows as Float64Array);
      for (let end = n; end < numbers.length; end += n + 3) {
        const [remoteness = 0, grundy = 0, critical] = numbers.slice(end, end + 3);
        const outcome = remoteness % 2 === 0 ? "P" : "N";
        yield shape({
          piles: numbers.slice(end - n, end),
          remoteness,
          outcome,
          critical: critical === 1,
          grundy,
        });
      }
    }
  }
  return unpack(fetch([]));
}
