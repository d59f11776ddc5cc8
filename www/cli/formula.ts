// A formula from the flags, and words for a position where it is wrong.

import { readFileSync, statSync } from "node:fs";
import { core } from "#core";
import { readRules as rulesText } from "../api/arguments.js";
import * as slowNim from "../module.js";
import type { Arguments } from "./command.js";
import { within } from "./flags.js";

/** Room for the longest formula in UTF-16. */
const MAX_FILE_BYTES = 256 * 1024;

export const FORMULA_HELP = `  --formula <text>      A formula, or a preset: appendix-printed, appendix-repaired,
                        dufour-heubach, conjecture-1
  --file <path>         Read the formula from a file instead`;

export const LANGUAGE_HELP = `A formula is made of x1, x2, ... (sorted, unless --edges is given), total, min, max, odd, n, k,
+ - * / %, comparisons, and, or, not, =>, <=>, "a == b (mod m)", "if c then a else b" and
"let name = value;". It should be true exactly for the P-positions. If it uses P, N, remoteness,
grundy or critical, it is a claim that should be true everywhere.`;

/** Without a byte order mark, UTF-16 shows by the zero half of its ASCII characters. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.filter((byte) => byte === 0).length < bytes.length / 8) return "utf-8";
  return bytes.indexOf(0) % 2 === 0 ? "utf-16be" : "utf-16le";
}

function readText(path: string): string {
  if (statSync(path).size > MAX_FILE_BYTES) throw new Error(`"${path}" is longer than the limit of 64 kB`);
  const bytes = readFileSync(path);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  // A comment may be in any code page.
  if (/[\0\ufffd]/.test(text.replace(/#[^\r\n]*/g, ""))) {
    throw new Error(`"${path}" is neither UTF-8 nor UTF-16; save it as UTF-8`);
  }
  return text;
}

export function readFormula({ values }: Arguments): string {
  const [formula, file] = [values.get("formula"), values.get("file")];
  if (file === undefined && formula !== undefined) return formula;
  if (file === undefined || formula !== undefined) throw new Error("give either --formula or --file");
  return within("--file", () => readText(file));
}

export function mistake(formula: string, piles: readonly slowNim.Count[], rules: slowNim.Rules): string {
  const { isClaim, needsGrundy } = core.formulaKind(formula, piles.length, rulesText(rules));
  const remoteness = slowNim.remoteness(piles.map(BigInt), rules);
  const [truth, other] = remoteness % 2n === 0n ? "PN" : "NP";
  const grundy = needsGrundy ? ` and Grundy value ${slowNim.grundy(piles.map(BigInt), rules)}` : "";
  const verdict = isClaim ? "the claim is false there; it" : `the formula says ${other}, but it`;
  return `${verdict} is ${truth}, with remoteness ${remoteness}${grundy}`;
}
