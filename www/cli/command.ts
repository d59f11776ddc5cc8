// What a command is, and how its arguments are read.

import { parseArgs } from "node:util";
import { core } from "#core";

export interface Arguments {
  positionals: string[];
  /** The flags that take a value. */
  values: Map<string, string>;
  /** The flags that take none. */
  switches: Set<string>;
}

export interface Result {
  /** Pieces of text for stdout. They are written as they come, so there may be no end to them. */
  output: Iterable<string>;
  hasCounterexample?: boolean;
  isUndecided?: boolean;
}

export interface Command {
  summary: string;
  /** The rest of the command's help. */
  usage: string;
  values: readonly string[];
  switches: readonly string[];
  takesPositionals?: boolean;
  run(args: Arguments): Result | Promise<Result>;
}

function tokenize(command: Command, args: string[]) {
  const options = new Map<string, { type: "string" | "boolean"; short?: string }>();
  for (const name of command.values) options.set(name, { type: "string" });
  for (const name of command.switches) options.set(name, { type: "boolean" });
  if (options.has("output")) options.set("output", { type: "string", short: "o" });
  options.set("help", { type: "boolean", short: "h" });
  // Strict parsing would refuse a value that starts with a minus sign, as a formula or an angle may.
  const { tokens } = parseArgs({ args, options: Object.fromEntries(options), strict: false, tokens: true });
  return { tokens, options };
}

export function readArguments(command: Command, args: string[]): Arguments {
  const { tokens, options } = tokenize(command, args);
  const read: Arguments = { positionals: [], values: new Map(), switches: new Set() };
  for (const token of tokens) {
    const arg = args[token.index] ?? "";
    if (token.kind === "option-terminator") continue;
    if (token.kind === "positional" || /^-[\d.]/.test(arg)) {
      if (!command.takesPositionals) {
        throw new Error(`unexpected argument "${arg}"; put quotes around a value that holds spaces`);
      }
      if (arg.trim() === "") throw new Error("an argument is empty");
      read.positionals.push(arg);
      continue;
    }
    const { rawName, value, inlineValue } = token;
    const name = token.name === "misère" ? "misere" : token.name;
    const type = options.get(name)?.type;
    if (type === undefined) {
      const nearest = core.nearestWord(name, [...options.keys()]);
      throw new Error(`unknown option ${rawName}; ${nearest ? `did you mean --${nearest}?` : "see --help"}`);
    }
    if (type === "boolean") {
      if (value !== undefined) throw new Error(`${rawName} takes no value`);
      read.switches.add(name);
    } else {
      if (value === undefined || (!inlineValue && value.startsWith("--"))) {
        throw new Error(`${rawName} needs a value`);
      }
      if (read.values.has(name)) throw new Error(`${rawName} is given twice`);
      read.values.set(name, value);
    }
  }
  return read;
}
