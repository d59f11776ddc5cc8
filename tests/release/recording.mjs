// Reads what release 0.1.0 answered. The recordings are promises: add to them, but never record them again.

import { readFileSync } from "node:fs";

/** JSON has no bigint, so one is stored as text such as "12n". */
const withBigints = (_key, value) =>
  typeof value === "string" && /^\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value;

export function recording(name) {
  return JSON.parse(readFileSync(new URL(`${name}.json`, import.meta.url), "utf8"), withBigints);
}

/** `actual` without the fields that `recorded` lacks, since a later release may add fields. */
export function releasedPart(actual, recorded) {
  if (Array.isArray(actual)) return actual.map((item, index) => releasedPart(item, recorded?.[index]));
  if (![actual, recorded].every((value) => typeof value === "object" && value !== null)) return actual;
  return Object.fromEntries(
    Object.keys(recorded).map((key) => [key, releasedPart(actual[key], recorded[key])]),
  );
}
