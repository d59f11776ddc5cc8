// Checks arguments from untyped callers. WebAssembly would coerce a bad one silently.

import type { RulesText } from "#core";
import { OF_THE_RULES } from "#key-lists";

export const MAX_PILES = 100_000;

/** A value as an error message shows it. */
export function shown(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? "an empty array" : "an array";
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return "an object";
  const text = String(value);
  const short = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  if (typeof value === "string") return `the string ${JSON.stringify(short)}`;
  return typeof value === "bigint" ? `${short}n` : short;
}

export function refuse(name: string, wanted: string, value: unknown): never {
  throw new Error(`${name} must be ${wanted}, not ${shown(value)}`);
}

export function readText(name: string, value: unknown): string {
  return typeof value === "string" ? value : refuse(name, "a string", value);
}

export function readWhole(name: string, value: unknown, limit: number): number {
  if (typeof value !== "number" || !Number.isInteger(value) || value < 0) {
    refuse(name, "a whole number", value);
  }
  if (value > limit) throw new Error(`${name} is ${value}, past the limit of ${limit.toLocaleString("en")}`);
  return value;
}

/** Unlike `map`, this visits the holes of a sparse array. */
export function readList<T>(name: string, value: unknown, read: (item: unknown, place: number) => T): T[] {
  if (!Array.isArray(value) || value.length === 0) refuse(name, "an array of at least one item", value);
  return Array.from(value, (item, index) => read(item, index + 1));
}

export function readFields(name: string, value: unknown, keys: readonly string[]): Record<string, unknown> {
  const wanted = `an object such as { ${keys.join(", ")} }`;
  if (Object.prototype.toString.call(value) !== "[object Object]") refuse(name, wanted, value);
  const fields = value as Record<string, unknown>;
  const unknown = Object.keys(fields).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    throw new Error(
      `${name} has the unknown key ${JSON.stringify(unknown)}; the keys are ${keys.join(", ")}`,
    );
  }
  return fields;
}

/** A copy in the syntax of a spec, so that later changes to `rules` do not reach a lazy iterator. */
export function readRules(rules: unknown = {}): RulesText {
  const { k, edges, misere = false } = readFields("rules", rules, OF_THE_RULES);
  if (typeof misere !== "boolean") refuse("misere", "true or false", misere);
  const join = (name: string, list: unknown, itemName: string) =>
    readList(name, list, (item) => readWhole(itemName, item, MAX_PILES)).join(" ");
  const readEdge = (edge: unknown, place: number) => join(`edge ${place}`, edge, `a pile of edge ${place}`);
  return {
    k: k === undefined ? "" : join("k", Array.isArray(k) ? k : [k], "k"),
    edges: edges === undefined ? "" : readList("edges", edges, readEdge).join(","),
    misere,
  };
}

export function readBox(box: unknown): [piles: number, max: number, rules: RulesText] {
  const { piles, max, ...rules } = readFields("the box", box, ["piles", "max", ...OF_THE_RULES]);
  return [readWhole("piles", piles, MAX_PILES), readMax(max), readRules(rules)];
}

/** A box whose `max` may be absent. */
export function readSearchBox(
  box: unknown,
): [piles: number, max: number | undefined, rules: RulesText, of: string] {
  const {
    piles,
    max,
    of = "outcome",
    ...rules
  } = readFields("the box", box, ["piles", "max", "of", ...OF_THE_RULES]);
  const size = max === undefined ? max : readMax(max);
  return [readWhole("piles", piles, MAX_PILES), size, readRules(rules), readText("of", of)];
}

export function readMax(max: unknown): number {
  return readWhole("max", max, 2 ** 32 - 1);
}
