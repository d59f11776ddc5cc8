// A formula and its game from the flags, and words for what is found about it.

import { existsSync, readFileSync, statSync } from "node:fs";
import { core, type FormulaKind } from "#core";
import { MAX_PILES, readWhole, readRules as rulesText } from "../api/arguments.js";
import { pack } from "../api/counts.js";
import { within } from "../errors.js";
import type * as slowNim from "../module.js";
import type { Arguments } from "./command.js";
import { readNumber, readRules } from "./flags.js";

/** Room for the longest formula in UTF-16. */
const MAX_FILE_BYTES = 256 * 1024;

export const FORMULA_HELP = `  --formula <text>      A formula, or a preset: appendix-printed, appendix-repaired,
                        dufour-heubach, conjecture-1, nim-5-3
  --file <path>         Read the formula from a file instead. One that find wrote names its game,
                        and needs neither --piles nor the rules.`;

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
  if (/[\0\ufffd]/.test(text.replace(/#[^\n]*/g, ""))) {
    throw new Error(`"${path}" is neither UTF-8 nor UTF-16; save it as UTF-8`);
  }
  if (!text.trim()) throw new Error(`"${path}" is empty`);
  return text;
}

function readFormula({ values }: Arguments): string {
  const [formula, file] = [values.get("formula"), values.get("file")];
  if (file === undefined && formula !== undefined) return formula;
  if (file === undefined || formula !== undefined) throw new Error("give either --formula or --file");
  return within("--file", () => readText(file));
}

/** The formula of `--given`: a file, or else a preset. */
function readGiven({ values }: Arguments): string | undefined {
  const path = values.get("given");
  if (path === undefined || (!existsSync(path) && core.presetFormula(path) !== undefined)) return path;
  return within("--given", () => readText(path));
}

export interface FormulaGame {
  piles: number;
  rules: slowNim.Rules;
}

/** The comment by which a formula's file names its game. */
export function gameLine({ piles, rules }: FormulaGame): string {
  return core.gameLine(piles, rulesText(rules));
}

/** The game of the flags. A text that names its game supplies what they leave out, and they must agree. */
function readGame(args: Arguments, texts: [place: string, text: string][]): FormulaGame {
  const flags = readRules(args);
  const readPiles = () => readWhole("piles", readNumber(args, "piles"), MAX_PILES);
  const [first, ...others] = texts.flatMap(([place, text]) => {
    const named = within(place, () => core.namedGame(core.presetFormula(text.trim()) ?? text));
    if (!named) return [];
    const { piles, name, ...rules } = named;
    return [{ place, name, piles, rules }];
  });
  if (!first) return { piles: readPiles(), rules: flags };
  const refuse = (other: string): never => {
    throw new Error(`${first.place} is about ${first.name}, which disagrees with ${other}`);
  };
  const line = gameLine(first);
  for (const other of others) if (gameLine(other) !== line) refuse(`${other.place}, about ${other.name}`);
  const advice = '; leave that out, or delete the line "# slow-nim game: …"';
  if (args.values.has("piles") && readPiles() !== first.piles) refuse(`--piles ${readPiles()}${advice}`);
  if (flags.misere && !first.rules.misere) refuse(`--misere${advice}`);
  const moves = ["k", "edges"].find((flag) => args.values.has(flag));
  if (moves && gameLine({ ...first, rules: { ...flags, misere: first.rules.misere } }) !== line) {
    refuse(`--${moves} ${args.values.get(moves)}${advice}`);
  }
  return { piles: first.piles, rules: first.rules };
}

export function readFormulaAndGame(
  args: Arguments,
): FormulaGame & { formula: string; given?: string | undefined } {
  const [formula, given] = [readFormula(args), readGiven(args)];
  const texts: [string, string][] = [[args.values.has("file") ? "--file" : "--formula", formula]];
  if (given !== undefined) texts.push(["--given", given]);
  return { formula, given, ...readGame(args, texts) };
}

export function kindOf(formula: string, { piles, rules }: FormulaGame): FormulaKind {
  return core.formulaKind(formula, piles, rulesText(rules));
}

/** Text for a LaTeX document that loads amsmath. */
export function latexOf(formula: string, { piles, rules }: FormulaGame): string {
  return core.formulaLatex(formula, piles, rulesText(rules));
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`slow-nim: warning: ${warning}`);
}

export function mistake(formula: string, piles: readonly slowNim.Count[], rules: slowNim.Rules): string {
  return core.formulaMistake(formula, pack(piles.map(BigInt)), rulesText(rules));
}
