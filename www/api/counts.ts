// Counts on their way to the core and back. crate/src/bindings/values.rs is the other half.

import type { PackedCount, PackedCounts } from "#core";
import { MAX_PILES, readWhole, refuse, shown } from "./arguments.js";
import type { Count } from "./types.js";

export type CountType = "number" | "bigint";

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const TOO_MANY_DIGITS = 10n ** 10_000n;

/** What is wrong with a count that should be of this type, if anything. */
function flaw(count: unknown, type: CountType): string | undefined {
  if (typeof count === "number") {
    if (!Number.isInteger(count)) return "is not a whole number";
    if (count > Number.MAX_SAFE_INTEGER) return "is not a safe integer; use bigint";
  } else if (typeof count !== "bigint") {
    return "is neither a number nor a bigint";
  }
  if (count < 0) return "is negative";
  if (typeof count !== type) return `is not a ${type}; piles are all number or all bigint`;
  return typeof count === "bigint" && count >= TOO_MANY_DIGITS
    ? "is past the limit of 10,000 digits"
    : undefined;
}

export function typeOf(count: unknown): CountType {
  return typeof count === "bigint" ? "bigint" : "number";
}

export function checkCount(name: string, count: unknown): void {
  const cause = flaw(count, typeOf(count));
  if (cause) throw new Error(`${name}: ${shown(count)} ${cause}`);
}

/** Returns the type of the piles, which must be `wanted` if that is given. */
export function checkPiles(piles: unknown, wanted?: CountType): CountType {
  if (!Array.isArray(piles) || piles.length === 0) refuse("piles", "an array of at least one pile", piles);
  readWhole("the number of piles", piles.length, MAX_PILES);
  const type = wanted ?? typeOf(piles[0]);
  for (let index = 0; index < piles.length; index++) {
    const cause = flaw(piles[index], type);
    if (cause) throw new Error(`pile ${index + 1}: ${shown(piles[index])} ${cause}`);
  }
  return type;
}

/** Going in, the text is sent as bytes, which the engine copies far faster than the glue does a string. */
export function pack(counts: readonly Count[]): Float64Array | Uint8Array {
  if (typeof counts[0] === "number") return new Float64Array(counts as number[]);
  if (counts.every((count) => count <= MAX_SAFE)) return new Float64Array(counts.map(Number));
  let length = 0;
  const toHex = (count: Count) => {
    const digits = count.toString(16);
    length += digits.length;
    checkPackedLength(length);
    return digits;
  };
  return new TextEncoder().encode(counts.map(toHex).join());
}

/** A position crosses as one string, and engines limit the length of a string. */
export function checkPackedLength(hexDigits: number): void {
  if (hexDigits * Math.log10(16) > 100_000_000) {
    throw new Error("the piles of one position are past the limit of 100 million digits in all");
  }
}

export function unpackOne<T extends Count>(packed: PackedCount, type: CountType): T {
  if (typeof packed === "number") return (type === "number" ? packed : BigInt(packed)) as T;
  const count = BigInt(`0x${packed}`);
  if (type === "bigint") return count as T;
  if (count > MAX_SAFE) throw new Error(`the result ${count} is not a safe integer; use bigint`);
  return Number(count) as T;
}

export function unpack<T extends Count>(packed: PackedCounts, type: CountType): T[] {
  const items = typeof packed === "string" ? packed.split(",") : packed;
  const counts: T[] = [];
  for (const item of items) counts.push(unpackOne(item, type));
  return counts;
}

/** The positions of `n` piles in a batch, and in the batches after it until one is empty. */
export function* unpackBatches<T extends Count>(
  n: number,
  type: CountType,
  first: T[],
  fetchAfter: (last: T[], seen: number) => PackedCounts,
): Generator<T[], undefined> {
  let seen = 0;
  for (let batch = first; batch.length > 0; batch = unpack(fetchAfter(batch.slice(-n), seen), type)) {
    for (let start = 0; start < batch.length; start += n, seen++) yield batch.slice(start, start + n);
  }
}
