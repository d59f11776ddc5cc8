// Keys, numbers and rules from flags. The library's parser reads every number.

import { core, type KeyDescription } from "#core";
import { OF_THE_RULES } from "#key-lists";
import { within } from "../errors.js";
import * as slowNim from "../module.js";
import type { Arguments } from "./command.js";

const KEYS = core.describeKeys();

function helpOn({ name, help, choices, placeholder }: KeyDescription): string {
  const value = placeholder ?? (choices.length > 0 ? "word" : undefined);
  const flag = value ? `--${name} <${value}>` : `--${name}`;
  return `  ${flag.padEnd(21)} ${choices.length > 0 ? `${help}: ${choices.join(", ")}` : help}`;
}

export const KEYS_HELP = KEYS.map(helpOn).join("\n");
export const RULES_HELP = KEYS.filter(({ name }) => OF_THE_RULES.includes(name))
  .map(helpOn)
  .join("\n");

const spellings = (ofFlags: boolean): string[] =>
  KEYS.filter(({ isFlag }) => isFlag === ofFlags).flatMap(({ name, otherSpelling }) => [
    name,
    otherSpelling ?? name,
  ]);

export const KEY_FLAGS = { values: spellings(false), switches: spellings(true) };

/** Every flag as a key, with the command's own among them. */
export function keysIn({ values, switches }: Arguments): Record<string, string> {
  return Object.fromEntries([...values, ...[...switches].map((flag) => [flag, ""])]);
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

export function readRules({ values, switches }: Arguments): slowNim.Rules {
  return { ...core.parseMoveRules(values.get("k"), values.get("edges")), misere: switches.has("misere") };
}
