// `table` over a box, against a loop that asks for each position's values.

import assert from "node:assert/strict";
import { count } from "../lib/report.mjs";
import { race } from "../lib/timing.mjs";
import { product } from "../lib/values.mjs";

const [PILES, MAX] = [5, 24];
const RULES = { k: 3 };

/** Every sorted position, in the order of `table`. */
function positionsFrom(piles) {
  if (piles.length === PILES) return [piles];
  const least = piles.at(-1) ?? 0;
  return Array.from({ length: MAX + 1 - least }, (_, more) => positionsFrom([...piles, least + more])).flat();
}

/** FNV-1a. */
const mixed = (hash, grundy, remoteness) => Math.imul(hash ^ (grundy + 256 * Number(remoteness)), 0x01000193);

export async function measure({ report, rounds }) {
  const { grundy, remoteness, table } = await product();
  const positions = positionsFrom([]);
  // Solved in advance, so that neither side pays for that.
  grundy(positions.at(-1), RULES);
  const checksums = new Set();
  const side = (list) => () => {
    const start = performance.now();
    checksums.add(list(0x811c9dc5));
    return performance.now() - start;
  };
  const rows = side((hash) => {
    for (const row of table({ piles: PILES, max: MAX, ...RULES }))
      hash = mixed(hash, row.grundy, row.remoteness);
    return hash;
  });
  const loop = side((hash) => {
    for (const piles of positions) hash = mixed(hash, grundy(piles, RULES), remoteness(piles, RULES));
    return hash;
  });
  const times = await race({ rows, loop }, rounds);
  assert.equal(checksums.size, 1, "`table` and the loop differ");
  report.faster(`\`table\` of NIM(5,3), piles ≤ ${MAX}`, times.rows, ["a loop of calls", times.loop]);
  report.checked(`Table: both sides give one checksum over all ${count(positions.length)} positions.`);
}
