// Rust → build/wasm/: the optimised modules and their JavaScript glue.

import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root, run, runTool, say } from "./shell.mjs";
import { TARGET, wasmToolchain } from "./toolchain.mjs";

export const wasmFolder = join(root, "build", "wasm");

/** For quick rounds of editing: larger and slower, but built in seconds, and with function names. */
const isDraft = Boolean(process.env.SLOW_NIM_DRAFT);
/** Small functions in the order of their names have more in common with their neighbours, so they pack better. */
const SMALLEST = ["-Oz", "--one-caller-inline-max-function-size=20", "--reorder-functions-by-name"];
const FEATURES = [
  "simd",
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
];

function runHelper(name, args) {
  run("cargo", ["run", "--quiet", "--locked", "--package=bindgen", `--bin=${name}`, "--", ...args]);
}

function compile({ cargo, targetFolder, env }, crate, flags) {
  const profile = isDraft ? "wasm-draft" : "wasm";
  // Panic messages name source files; keep the builder's home folder out of them.
  const rustFlags = `${env.CARGO_ENCODED_RUSTFLAGS}\x1f--remap-path-prefix=${homedir()}=~`;
  const what = ["--locked", `--package=${crate}`, "--lib", "--crate-type=cdylib", ...flags];
  run(
    cargo,
    [
      "rustc",
      ...what,
      `--profile=${profile}`,
      `--target=${TARGET}`,
      `--target-dir=${targetFolder}`,
    ],
    {
      env: { ...env, CARGO_ENCODED_RUSTFLAGS: rustFlags },
    },
  );
  return join(root, targetFolder, TARGET, profile, `${crate.replace("-", "_")}.wasm`);
}

/** Writes `<name>.js`, `<name>.d.ts`, `<name>.wasm` and `<name>.wasm.lzma`, unless they are up to date. */
function bind(compiled, name) {
  const names = isDraft || process.env.SLOW_NIM_KEEP_NAMES ? ["--debuginfo"] : [];
  const [stamp, source] = [join(wasmFolder, `${name}-made-from`), `${statSync(compiled).mtimeMs} ${names}`];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === source) return;

  say(`Binding and optimising the ${name}`);
  runHelper("bindgen", [compiled, wasmFolder, name, ...names]);
  const [bound, optimised] = [`${name}_bg.wasm`, `${name}.wasm`].map((file) => join(wasmFolder, file));
  const features = FEATURES.map((feature) => `--enable-${feature}`);
  if (isDraft) writeFileSync(optimised, readFileSync(bound));
  else runTool("binaryen/bin/wasm-opt", [bound, ...SMALLEST, ...features, ...names, "-o", optimised]);
  runHelper("pack", [optimised, `${optimised}.lzma`]);
  writeFileSync(stamp, source);
}

export function buildWasm() {
  const toolchain = wasmToolchain();
  say("Compiling the core to WebAssembly");
  bind(compile(toolchain, "slow-nim", ["--features=bindings"]), "core");
  bind(compile(toolchain, "unpacker", []), "unpacker");
}
