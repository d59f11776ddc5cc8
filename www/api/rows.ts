// The positions of a box with their values, fetched from the core a batch at a time.

import { type BoxBatch, core } from "#core";
import { readBox } from "./arguments.js";
import type { TableRow } from "./types.js";

function rowAt(numbers: Uint32Array, start: number, n: number): TableRow {
  // Several times as fast as a slice of the typed array.
  const piles = new Array<number>(n);
  for (let pile = 0; pile < n; pile++) piles[pile] = numbers[start + pile] ?? 0;
  const remoteness = numbers[start + n] ?? 0;
  return {
    piles,
    remoteness,
    outcome: remoteness % 2 === 0 ? "P" : "N",
    critical: numbers[start + n + 2] === 1,
    grundy: numbers[start + n + 1] ?? 0,
  };
}

/** The first batch is fetched at once, so that bad arguments throw at the call. */
export function boxRows<Row>(
  box: unknown,
  formula: string | undefined,
  shape: (row: TableRow) => Row,
): IterableIterator<Row> {
  const [n, max, rules] = readBox(box);
  const fetch = (start: number[]) => core.boxBatch(n, max, rules, formula, Uint32Array.from(start));
  return unpack(fetch([]), fetch, n, shape);
}

function* unpack<Row>(
  first: BoxBatch,
  fetch: (start: number[]) => BoxBatch,
  n: number,
  shape: (row: TableRow) => Row,
): Generator<Row, undefined> {
  for (let batch: BoxBatch | undefined = first; batch; batch = batch.next && fetch(batch.next)) {
    const { rows } = batch;
    for (let start = 0; start < rows.length; start += n + 3) yield shape(rowAt(rows, start, n));
  }
}
