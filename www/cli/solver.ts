// A conversation with Z3 in SMT-LIB. It runs as a process of its own, so that it can be stopped.

import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";

const END = "end-of-answer";
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Makes the npm package behave as `z3 -in`. Its own asynchronous call would need a thread. */
const PACKAGE_SHELL = `
require(process.argv[1]).init().then(async ({ Z3, em }) => {
  const context = Z3.mk_context(Z3.mk_config());
  let commands = "";
  for await (const line of require("node:readline").createInterface({ input: process.stdin })) {
    commands += line + "\\n";
    if (!line.includes("${END}")) continue;
    const text = em._malloc(Buffer.byteLength(commands) + 1);
    em.HEAPU8.set(Buffer.from(commands + "\\0"), text);
    process.stdout.write(em.ccall("Z3_eval_smtlib2_string", "string", ["number", "number"], [context, text]));
    em._free(text);
    commands = "";
  }
  process.exit();
});`;

interface SolverProgram {
  name: string;
  command: string;
  args: string[];
}

export function findSolver(): SolverProgram {
  const version = spawnSync("z3", ["--version"], { encoding: "utf8" }).stdout?.match(
    /^Z3 version (\S+)/,
  )?.[1];
  if (version) return { name: `Z3 ${version}`, command: "z3", args: ["-in", "-smt2"] };
  try {
    const path = createRequire(import.meta.url).resolve("z3-solver");
    const args = ["--input-type=commonjs", "--eval", PACKAGE_SHELL, path];
    return { name: "Z3, from the package z3-solver", command: process.execPath, args };
  } catch {
    throw new Error(
      "a proof needs the solver Z3. Put z3 on the PATH (apt install z3, brew install z3 or pip install z3-solver), " +
        "or install the npm package beside slow-nim: npm install z3-solver",
    );
  }
}

export class NoAnswer {
  constructor(readonly reason: string) {}
}

export class Solver {
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #lines: AsyncIterator<string>;
  readonly #timer: NodeJS.Timeout;
  #whyEnded = "the solver stopped without an answer";

  constructor({ command, args }: SolverProgram, seconds: number) {
    this.#process = spawn(command, args);
    // Either failure also ends the output, which is where it is noticed.
    this.#process.on("error", () => {}).stdin.on("error", () => {});
    this.#process.stderr.resume();
    // Z3's older arithmetic is several times faster on remainders.
    this.#process.stdin.write("(set-option :smt.arith.solver 2)\n");
    this.#lines = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();
    this.#timer = setTimeout(() => {
      this.#whyEnded = `the solver reached the time limit of ${seconds} s; --timeout raises it`;
      this.close();
    }, seconds * 1000);
    for (const signal of SIGNALS) process.once(signal, this.#endWith);
  }

  /** Sends commands, and returns what they print. */
  async ask(commands: string): Promise<string | NoAnswer> {
    this.#process.stdin.write(`${commands}\n(echo "${END}")\n`);
    const lines: string[] = [];
    for (let line = await this.#lines.next(); !line.value?.includes(END); line = await this.#lines.next()) {
      if (line.done) return new NoAnswer(this.#whyEnded);
      lines.push(line.value);
    }
    return lines.join(" ");
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const signal of SIGNALS) process.off(signal, this.#endWith);
    this.#process.kill("SIGKILL");
  }

  readonly #endWith = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };
}
