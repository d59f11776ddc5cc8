#!/usr/bin/env node
// The `slow-nim` command. It exits with 0, with 1 for a counterexample, with 2 for bad input, or
// with 3 where a search or a proof ends without an answer.

import { version } from "../../package.json";
import { analyze } from "./analyze.js";
import { check } from "./check.js";
import { type Result, readArguments } from "./command.js";
import { compound } from "./compound.js";
import { conjecture } from "./conjecture.js";
import { critical } from "./critical.js";
import { figure } from "./figure.js";
import { find } from "./find.js";
import { print } from "./output.js";
import { prove } from "./prove.js";
import { serve } from "./serve.js";
import { sheet } from "./sheet.js";
import { table } from "./table.js";

const commands = new Map(
  Object.entries({
    serve,
    analyze,
    critical,
    table,
    figure,
    sheet,
    check,
    find,
    prove,
    conjecture,
    compound,
  }),
);

const HELP = `Exact Slow NIM: remoteness, optimal play, critical positions and figures.

Usage: slow-nim <command> [options]

${[...commands].map(([name, { summary }]) => `  ${name.padEnd(12)}${summary}`).join("\n")}

  --help      Show this text, or after a command its options
  --version   Show the version
`;

function run([name, ...rest]: string[]): Result | Promise<Result> {
  if (name === undefined) throw new Error(`give a command\n\n${HELP.trimEnd()}`);
  if (name === "help" && rest[0] !== undefined) return run([rest[0], "--help"]);
  if (name === "help" || name === "--help" || name === "-h") return { output: [HELP] };
  if (name === "--version") return { output: [`${version}\n`] };
  const command = commands.get(name);
  if (!command)
    throw new Error(`unknown command "${name}"; the commands are ${[...commands.keys()].join(", ")}`);
  const args = readArguments(command, rest);
  if (args.switches.has("help")) {
    return { output: [`${command.summary}.\n\nUsage: slow-nim ${name} ${command.usage}\n`] };
  }
  return command.run(args);
}

try {
  const { output, hasCounterexample, isUndecided } = await run(process.argv.slice(2));
  if (hasCounterexample) process.exitCode = 1;
  if (isUndecided) process.exitCode = 3;
  await print(output);
} catch (error) {
  console.error(`slow-nim: ${(error as Error).message}`);
  process.exitCode = 2;
}
