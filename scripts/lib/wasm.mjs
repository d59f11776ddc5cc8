// Rust → build/wasm/: the optimised module and its JavaScript glue.

import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root, run, runTool, say } from "./shell.mjs";
import { TARGET, wasmToolchain } from "./toolchain.mjs";

const folder = join(root, "build", "wasm");
export const packedWasmFile = join(folder, "core.wasm.lzma");

const FEATURES = [
  "simd",
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
];

export function buildWasm() {
  const { cargo, targetFolder, env } = wasmToolchain();
  say("Compiling the core to WebAssembly");
  // Panic messages name source files; keep the builder's home folder out of them.
  const flags = `${env.CARGO_ENCODED_RUSTFLAGS}\x1f--remap-path-prefix=${homedir()}=~`;
  const what = ["--locked", "--package=slow-nim", "--lib", "--crate-type=cdylib", "--features=bindings"];
  run(cargo, ["rustc", ...what, "--profile=wasm", `--target=${TARGET}`, `--target-dir=${targetFolder}`], {
    env: { ...env, CARGO_ENCODED_RUSTFLAGS: flags },
  });
  const compiled = join(root, targetFolder, TARGET, "wasm", "slow_nim.wasm");
  const names = process.env.SLOW_NIM_KEEP_NAMES ? ["--debuginfo"] : [];
  const [stamp, source] = [join(folder, "made-from"), `${statSync(compiled).mtimeMs} ${names}`];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === source) return;

  say("Writing the bindings");
  run("cargo", ["run", "--quiet", "--locked", "--package=bindgen", "--", compiled, folder]);
  say("Optimising the WebAssembly");
  const wasmFile = join(folder, "core.wasm");
  const features = FEATURES.map((feature) => `--enable-${feature}`);
  runTool("binaryen/bin/wasm-opt", [
    join(folder, "core_bg.wasm"),
    "-Oz",
    ...features,
    ...names,
    "-o",
    wasmFile,
  ]);
  run("cargo", [
    "run",
    "--quiet",
    "--locked",
    "--package=bindgen",
    "--bin=pack",
    "--",
    wasmFile,
    packedWasmFile,
  ]);
  writeFileSync(stamp, source);
}
