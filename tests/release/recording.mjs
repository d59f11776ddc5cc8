// Reads what the releases answered, from a folder for each. The recordings are promises: add to them,
// but never record them again.

import { existsSync, readFileSync } from "node:fs";

const RELEASES = ["cc751ad", "655d4c9", "0da9578"];

/** JSON has no bigint, so one is stored as text such as "12n". */
const withBigints = (_key, value) =>
  typeof value === "string" && /^\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value;

/** The entries of this name, oldest release first. */
export function recording(name) {
  const files = RELEASES.map((release) => new URL(`${release}/${name}.json`, import.meta.url));
  if (!files.some(existsSync)) throw new Error(`no release has a recording named ${name}`);
  return files.filter(existsSync).flatMap((file) => JSON.parse(readFileSync(file, "utf8"), withBigints));
}

/** `actual` without the fields that `recorded` lacks, since a later release may add fields. */
export function releasedPart(actual, recorded) {
  if (Array.isArray(actual)) return actual.map((item, index) => releasedPart(item, recorded?.[index]));
  if (![actual, recorded].every((value) => typeof value === "object" && value !== null)) return actual;
  return Object.fromEntries(
    Object.keys(recorded).map((key) => [key, releasedPart(actual[key], recorded[key])]),
  );
}
