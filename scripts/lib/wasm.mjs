// Rust → build/wasm/: the modules and their JavaScript glue.

import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root, run, say } from "./shell.mjs";
import { TARGET, wasmToolchain } from "./toolchain.mjs";

export const wasmFolder = join(root, "build", "wasm");

/** For quick rounds of editing: larger and slower, but built in seconds, and with function names. */
const isDraft = Boolean(process.env.SLOW_NIM_DRAFT);
/**
 * A panic keeps its message, but not its line or the values that it would dump, which cost over 5 kB
 * of the size budget. These flags need RUSTC_BOOTSTRAP.
 */
const TERSE_PANICS = isDraft ? [] : ["-Zlocation-detail=none", "-Zfmt-debug=none"];

function runHelper(name, args) {
  run("cargo", ["run", "--quiet", "--locked", "--package=bindgen", `--bin=${name}`, "--", ...args]);
}

function compile({ cargo, targetFolder, env }, crate, flags) {
  const profile = isDraft ? "wasm-draft" : "wasm";
  // Panic messages name source files; keep the builder's home folder out of them.
  const rustFlags = [env.CARGO_ENCODED_RUSTFLAGS, `--remap-path-prefix=${homedir()}=~`, ...TERSE_PANICS].join(
    "\x1f",
  );
  const what = ["--locked", `--package=${crate}`, "--lib", "--crate-type=cdylib", ...flags];
  run(
    cargo,
    ["rustc", ...what, `--profile=${profile}`, `--target=${TARGET}`, `--target-dir=${targetFolder}`],
    {
      env: { ...env, CARGO_ENCODED_RUSTFLAGS: rustFlags, RUSTC_BOOTSTRAP: "1" },
    },
  );
  return join(root, targetFolder, TARGET, profile, `${crate.replace("-", "_")}.wasm`);
}

/** Writes `<name>.js`, `<name>.d.ts`, `<name>_bg.wasm` and `<name>.lzma`, unless they are up to date. */
function bind(compiled, name) {
  const names = isDraft || process.env.SLOW_NIM_KEEP_NAMES ? ["--debuginfo"] : [];
  const [stamp, source] = [join(wasmFolder, `${name}-made-from`), `${statSync(compiled).mtimeMs} ${names}`];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === source) return;

  say(`Binding and packing the ${name}`);
  runHelper("bindgen", [compiled, wasmFolder, name, ...names]);
  // wasm-opt would make the module smaller, but the packed module larger.
  runHelper("pack", [join(wasmFolder, `${name}_bg.wasm`), join(wasmFolder, `${name}.lzma`)]);
  writeFileSync(stamp, source);
}

export function buildWasm() {
  const toolchain = wasmToolchain();
  say("Compiling the core to WebAssembly");
  bind(compile(toolchain, "slow-nim", ["--features=bindings"]), "core");
  bind(compile(toolchain, "unpacker", []), "unpacker");
}
