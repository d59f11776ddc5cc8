// Rust → build/wasm/: the core and its JavaScript glue.

import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root, run, say } from "./shell.mjs";
import { TARGET, wasmToolchain } from "./toolchain.mjs";

export const wasmFolder = join(root, "build", "wasm");

/** For quick rounds of editing: larger and slower, but built in seconds, and with function names. */
export const isDraft = Boolean(process.env.SLOW_NIM_DRAFT);

function compile({ cargo, targetFolder, env }) {
  const profile = isDraft ? "wasm-draft" : "wasm";
  // Panic messages name source files; keep the builder's home folder out of them.
  const rustFlags = ["-Ctarget-feature=+simd128", `--remap-path-prefix=${homedir()}=~`].join("\x1f");
  const what = ["--locked", "--package=slow-nim", "--lib", "--crate-type=cdylib", "--features=bindings"];
  const how = [`--profile=${profile}`, `--target=${TARGET}`, `--target-dir=${targetFolder}`];
  run(cargo, ["rustc", ...what, ...how], { env: { ...env, CARGO_ENCODED_RUSTFLAGS: rustFlags } });
  return join(root, targetFolder, TARGET, profile, "slow_nim.wasm");
}

/** Writes `core.js`, `core.d.ts` and `core_bg.wasm`, unless they are up to date. */
function bind(compiled) {
  const names = isDraft || process.env.SLOW_NIM_KEEP_NAMES ? ["--debuginfo"] : [];
  const [stamp, source] = [join(wasmFolder, "core-made-from"), `${statSync(compiled).mtimeMs} ${names}`];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === source) return;

  say("Writing the core's JavaScript glue");
  run("cargo", ["run", "--quiet", "--locked", "--package=bindgen", "--", compiled, wasmFolder, ...names]);
  writeFileSync(stamp, source);
}

export function buildWasm() {
  const toolchain = wasmToolchain();
  say("Compiling the core to WebAssembly");
  bind(compile(toolchain));
}
