// Numbers and rules from flags. The library's parser reads every number.

import * as slowNim from "slow-nim";
import type { Arguments } from "./command.js";

export const RULES_HELP = `  --k <sizes>       Piles that a move takes from: 2, or 1,2 (default: all but one)
  --edges <edges>   The moves of a hypergraph game, instead of --k: "1 2, 2 3"
  --misere          Who cannot move wins`;

/** Says where the bad value was found. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Error(`${place}: ${(error as Error).message}`);
  }
}

export function readCount(args: Arguments, name: string): bigint {
  const text = args.values.get(name);
  if (text === undefined) throw new Error(`--${name} is required; see --help`);
  const [count, ...others] = within(`--${name}`, () => slowNim.parsePosition(text));
  if (count === undefined || others.length > 0) throw new Error(`--${name} takes one number, not "${text}"`);
  return count;
}

/** Whatever is too large to be exact is past the library's limits too. */
function toNumber(count: bigint): number {
  return Math.min(Number(count), Number.MAX_VALUE);
}

export function readNumber(args: Arguments, name: string): number {
  return toNumber(readCount(args, name));
}

export function parseRules(values: ReadonlyMap<string, string>): slowNim.Rules {
  const parse = (name: string, text: string) => within(name, () => slowNim.parsePosition(text).map(toNumber));
  const [k, edges] = [values.get("k"), values.get("edges")];
  return {
    k: k === undefined ? undefined : parse("k", k),
    edges: edges
      ?.split(edges.includes(";") ? ";" : /[)\]}]/.test(edges) ? /(?<=[)\]}])\s*,/ : ",")
      .map((edge, index) => parse(`edge ${index + 1}`, edge)),
  };
}

export function readRules(args: Arguments): slowNim.Rules {
  return { ...parseRules(args.values), misere: args.switches.has("misere") };
}
