import { writeFileSync } from "node:fs";
import { extname } from "node:path";
import * as slowNim from "../module.js";
import type { Command } from "./command.js";
import { KEY_FLAGS, KEYS_HELP, keysIn } from "./flags.js";

export const sheet: Command = {
  summary: "Write a class set as LaTeX: a different sheet for each student, and the key",
  usage: `[--<key> <value>]... [--students <count>] -o <file>

  --students <count>   How many sheets (default: 1)
  -o, --output <file>  Where to write: sheets.tex, with the key beside it as sheets-key.tex

The keys are those of an exercise. Here --position is random and --questions is 4, unless they are given:

${KEYS_HELP}

Example: slow-nim sheet --task all-moves --seed 1 --students 30 -o sheets.tex`,
  values: ["output", "students", ...KEY_FLAGS.values],
  switches: KEY_FLAGS.switches,
  run(args) {
    const { output, students = "1", ...spec } = keysIn(args);
    if (output === undefined) throw new Error("-o is required, since there are two files; try -o sheets.tex");
    const ending = extname(output);
    if (ending.toLowerCase() !== ".tex")
      throw new Error(`"${output}" does not end in .tex, and the sheets are LaTeX`);
    const { sheets, key } = slowNim.renderSheets(spec, students);
    const keyFile = `${output.slice(0, -ending.length)}-key${ending}`;
    writeFileSync(output, sheets);
    writeFileSync(keyFile, key);
    return { output: [`Wrote ${output} and ${keyFile}. Compile each with pdflatex.\n`] };
  },
};
