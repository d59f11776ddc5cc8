// A spec as an object.

import { OF_THE_QUESTION, ON_BY_DEFAULT } from "#key-lists";
import type { SpecInputKeys, SpecKeys, SpecValue } from "#keys";

/** The state of a figure. The keys are the element's attributes. */
export type Spec = Record<string, string> & SpecKeys;

/** A spec as a caller may write it. */
export type SpecInput = Readonly<Record<string, SpecValue> & SpecInputKeys>;

function toText(key: string, value: unknown): string {
  const isRounded = typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  if (isRounded) throw new Error(`${key}: ${value} is not a safe integer; give it as text or a bigint`);
  if (["string", "number", "bigint", "boolean"].includes(typeof value)) return String(value);
  throw new Error(`${key}: a value must be text or a number, not ${value === null ? "null" : typeof value}`);
}

export function toSpec(input: SpecInput): Spec {
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    throw new Error(
      `a spec must be an object such as { position: "3 5 5" }, not ${JSON.stringify(String(input))}`,
    );
  }
  const given = Object.entries(input).filter(
    ([key, value]) =>
      value !== undefined && value !== null && (value !== false || ON_BY_DEFAULT.includes(key)),
  );
  return Object.fromEntries(
    given.map(([key, value]) => [
      key,
      (Array.isArray(value) ? value : [value]).map((item) => toText(key, item)).join(", "),
    ]),
  );
}

export function without(spec: Spec, keys: readonly string[]): Spec {
  return Object.fromEntries(Object.entries(spec).filter(([key]) => !keys.includes(key)));
}

/** Whether it sets an exercise that states its own question. */
export function statesQuestion(spec: Spec): boolean {
  return OF_THE_QUESTION.some((key) => spec[key]);
}
