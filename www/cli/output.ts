// Text and JSON for stdout, produced piece by piece.

import { pipeline } from "node:stream/promises";
import type { Counterexample } from "../api/types.js";
import type { Arguments } from "./command.js";

const CHUNK_LENGTH = 16_384;

export function position(piles: readonly (number | bigint)[]): string {
  return `(${piles.join(", ")})`;
}

export function counted(count: number | bigint, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${BigInt(count) === 1n ? "" : "s"}`;
}

/** Most JSON readers would round a count from 2^53 up, so that becomes a string of digits. */
function exactly(_key: string, value: unknown): unknown {
  if (typeof value !== "bigint") return value;
  return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value.toString();
}

/** Lists in the outer two levels are streamed, since one string could not hold every answer. */
function* json(value: unknown): Generator<string> {
  if (typeof value !== "object" || value === null) {
    yield JSON.stringify(value, exactly);
    return;
  }
  let separator = "";
  if (Symbol.iterator in value) {
    yield "[";
    for (const item of value as Iterable<unknown>) {
      yield separator + JSON.stringify(item, exactly);
      separator = ",";
    }
    yield "]";
    return;
  }
  yield "{";
  for (const [key, field] of Object.entries(value)) {
    yield `${separator}"${key}":`;
    yield* json(field);
    separator = ",";
  }
  yield "}";
}

/** `value` as JSON if `--json` is given, and else `lines`. */
export function* report(args: Arguments, value: unknown, lines: Iterable<string>): Generator<string> {
  if (args.switches.has("json")) {
    yield* json(value);
    yield "\n";
  } else {
    for (const line of lines) yield `${line}\n`;
  }
}

/** A report, followed by a list of counterexamples that may be too long to hold. */
export function withCounterexamples(
  args: Arguments,
  value: object,
  lines: string[],
  counterexamples: Iterable<Counterexample>,
): Generator<string> {
  function* listed() {
    yield* lines;
    for (const { piles, remoteness } of counterexamples) yield `${position(piles)}  remoteness ${remoteness}`;
  }
  return report(args, { ...value, counterexamples }, listed());
}

function* chunks(pieces: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/** Writes no faster than the reader reads, and stops quietly when it leaves, as `head` does. */
export async function print(pieces: Iterable<string>): Promise<void> {
  try {
    // Ending it would close a socket that the next command of a script shares.
    await pipeline(chunks(pieces), process.stdout, { end: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}
