// The core's tables → build/generated/: types for the keys and phrases, and the theme's colours.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { catalogue } from "./phrases.mjs";
import { root } from "./shell.mjs";
import { wasmFolder } from "./wasm.mjs";

export const generatedFolder = join(root, "build", "generated");

const union = (words) => words.map((word) => JSON.stringify(word)).join(" | ");

function keyTypes(keys) {
  const fields = (typeOf) =>
    keys
      .map((key) => {
        const help = key.choices.length > 0 ? `${key.help}: ${key.choices.join(", ")}` : key.help;
        return `  /** ${help} */\n  ${JSON.stringify(key.name)}?: ${typeOf(key)};\n`;
      })
      .join("");
  const accepted = ({ choices }) => [...choices.map((word) => JSON.stringify(word)), "SpecValue"].join(" | ");
  return `export type Key = ${union(keys.map(({ name }) => name))};

/** \`true\` sets a flag, and a list is joined with commas. */
export type SpecValue =
  | (string & {}) | number | bigint | boolean | readonly (string | number | bigint)[] | null | undefined;

/** A string. Programs may read an absent key as one too, which an optional \`string\` would forbid. */
type KeyText = any;

export interface SpecKeys {
${fields(() => "KeyText")}}

export interface SpecInputKeys {
${fields(accepted)}}
`;
}

/** The table's columns as lists: the explorer's own script has no core to ask, and a first figure no time. */
function keyLists(keys) {
  const where = (test) => keys.filter(test).map(({ name }) => name);
  return {
    KEYS: where(() => true),
    OF_THE_RULES: where(({ aspect }) => aspect === "rules"),
    OF_THE_MOVES: where(({ aspect }) => aspect === "moves"),
    OF_THE_STANDPOINT: where(({ aspect }) => aspect === "standpoint"),
    OF_THE_QUESTION: where(({ aspect }) => aspect === "question"),
    ON_BY_DEFAULT: where(({ isOnByDefault }) => isOnByDefault),
    KEEPING_PLUSES: where(({ keepsPluses }) => keepsPluses),
    OTHER_SPELLINGS: keys.map(({ name, otherSpelling }) => otherSpelling ?? name),
  };
}

function phraseType() {
  return `export type Phrase = ${union(catalogue("en", { withResearch: true }).match(/^[\w-]+(?= =)/gm))};\n`;
}

function themeVariables(palette) {
  const variables = ["light", "dark"].flatMap((theme) =>
    Object.entries(palette(theme === "dark")).map(
      ([name, color]) => `  --${theme}-${name}: #${color.toString(16).padStart(6, "0")};\n`,
    ),
  );
  return `:root,\n.frame {\n${variables.join("")}}\n`;
}

export async function generate() {
  const core = await import(pathToFileURL(join(wasmFolder, "core.js")));
  core.initSync({ module: readFileSync(join(wasmFolder, "core_bg.wasm")) });
  mkdirSync(generatedFolder, { recursive: true });
  writeFileSync(join(generatedFolder, "keys.d.ts"), keyTypes(core.describeKeys()));
  const lists = Object.entries(keyLists(core.describeKeys()));
  const writeLists = (file, line) => writeFileSync(join(generatedFolder, file), lists.map(line).join(""));
  writeLists("key-lists.js", ([name, keys]) => `export const ${name} = ${JSON.stringify(keys)};\n`);
  writeLists("key-lists.d.ts", ([name]) => `export const ${name}: readonly string[];\n`);
  writeFileSync(join(generatedFolder, "phrases.d.ts"), phraseType());
  writeFileSync(join(generatedFolder, "theme.css"), themeVariables(core.palette));
}
