// `remoteness` with ten times the piles, and with ten times the digits.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { race } from "../lib/timing.mjs";
import { product } from "../lib/values.mjs";

/** One call can be too short to time. */
const BATCH_MS = 100;

/** Unsorted piles of exactly this many digits, the same in every run. */
function position(piles, digits) {
  const least = 10n ** BigInt(digits - 1);
  return Array.from({ length: piles }, (_, pile) => {
    const noise = createHash("shake128", { outputLength: digits }).update(String(pile)).digest("hex");
    return least + (BigInt(`0x${noise}`) % (9n * least));
  });
}

export async function measure({ report, rounds }) {
  const { remoteness, mMove } = await product();
  const side = (piles) => {
    assert.equal(
      BigInt(remoteness(piles) - remoteness(mMove(piles))),
      1n,
      "an M-move lowers remoteness by 1",
    );
    return () => {
      const start = performance.now();
      let calls = 0;
      for (; performance.now() - start < BATCH_MS; calls++) remoteness(piles);
      return (performance.now() - start) / calls;
    };
  };
  const compare = async (work, smaller, small, large) => {
    const times = await race({ small: side(small), large: side(large) }, rounds);
    report.within(`\`remoteness\`, ${work}`, times.large, [smaller, times.small]);
  };
  const many = position(100_000, 9).map(Number);
  await compare("100,000 piles of 9 digits", "10,000 piles", many.slice(0, 10_000), many);
  await compare("100 piles of 10,000 digits", "1,000 digits", position(100, 1000), position(100, 10_000));
  report.checked("Scaling: at each size, the M-move lowers the remoteness by exactly 1.");
}
