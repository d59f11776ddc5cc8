// Finds a Rust compiler that can build for WebAssembly.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { ensureCondaPackages, findConda, installedCondaPackages } from "./conda.mjs";
import { findProgram, output, say, stop } from "./shell.mjs";

export const TARGET = "wasm32-unknown-unknown";
/** A standard library serves only the compiler that built it, so the two come together. */
const CONDA_PACKAGES = ["rust=1.96.0", `rust-std-${TARGET}=1.96.0`];

function defaultCompiler() {
  const library = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return library && existsSync(library) ? { cargo: "cargo", targetFolder: "target", env: {} } : null;
}

function compilerIn(prefix) {
  if (!prefix) return null;
  const programs = process.platform === "win32" ? join(prefix, "Library", "bin") : join(prefix, "bin");
  return {
    cargo: join(programs, "cargo"),
    // Two compilers that share a folder keep undoing each other's work.
    targetFolder: join("target", "conda"),
    env: { RUSTC: join(programs, "rustc") },
  };
}

function addTargetWithRustup() {
  if (!findProgram("rustup", "rustup.exe")) {
    say("This Rust has no WebAssembly target, and there is no rustup to add it");
    return null;
  }
  say("Asking rustup for the WebAssembly target");
  // Its own message says best why it failed.
  output("rustup", ["target", "add", TARGET], { timeout: 180_000, stdio: ["ignore", "pipe", "inherit"] });
  const compiler = defaultCompiler();
  if (!compiler) say("rustup did not add the target");
  return compiler;
}

function installCondaCompiler() {
  if (!findConda())
    stop(`With https://rustup.rs installed, run this and try again:\n  rustup target add ${TARGET}`);
  return compilerIn(ensureCondaPackages(CONDA_PACKAGES, "a second Rust, with the WebAssembly target"));
}

/** `{ cargo, targetFolder, env }` for a WebAssembly build, by the cheapest route that works. */
export function wasmToolchain() {
  if (!findProgram("cargo", "cargo.exe"))
    stop("Rust is not installed. Get it from https://rustup.rs, then try again.");
  return (
    defaultCompiler() ??
    compilerIn(installedCondaPackages(CONDA_PACKAGES)) ??
    addTargetWithRustup() ??
    installCondaCompiler()
  );
}
