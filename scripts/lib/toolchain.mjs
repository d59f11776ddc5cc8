// Finds a Rust compiler that can build for WebAssembly.

import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureSystemPackages } from "./setup.mjs";
import { cacheFolder, findProgram, output, run, say, stop } from "./shell.mjs";

export const TARGET = "wasm32-unknown-unknown";
const SIMD = "-Ctarget-feature=+simd128";
const DEBIAN = { rustc: "/usr/bin/rustc", cargo: "/usr/bin/cargo" };

function defaultCompiler() {
  const library = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  if (!library || !existsSync(library)) return null;
  return { cargo: "cargo", targetFolder: "target", env: { CARGO_ENCODED_RUSTFLAGS: SIMD } };
}

function describeDebianCompiler() {
  const version = output(DEBIAN.rustc, ["-vV"]) ?? "";
  const release = version.match(/^release: (\S+)/m)?.[1];
  const llvm = version.match(/^LLVM version: (\d+)/m)?.[1];
  return { llvm, sysroot: join(cacheFolder, `wasm-sysroot-${release}`) };
}

function cachedDebianCompiler() {
  const { llvm, sysroot } = describeDebianCompiler();
  const linker = findProgram(`wasm-ld-${llvm}`);
  if (!linker || !existsSync(sysroot) || !existsSync(DEBIAN.cargo)) return null;
  const flags = [`--sysroot=${sysroot}`, `-Clinker=${linker}`, SIMD];
  return {
    cargo: DEBIAN.cargo,
    // Two compilers that share a folder keep undoing each other's work.
    targetFolder: join("target", "debian"),
    env: { RUSTC: DEBIAN.rustc, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") },
  };
}

function addTargetWithRustup() {
  say("Asking rustup for the WebAssembly target");
  output("rustup", ["target", "add", TARGET], { timeout: 180_000 });
  return defaultCompiler();
}

function buildStandardLibrary(sysroot) {
  say("Building Rust's standard library for WebAssembly (once, about two minutes)");
  const draft = `${sysroot}.${process.pid}`;
  const seed = join(draft, "seed");
  const library = join(draft, "lib", "rustlib", TARGET, "lib");
  mkdirSync(library, { recursive: true });
  mkdirSync(join(seed, "src"), { recursive: true });
  writeFileSync(join(seed, "src", "lib.rs"), "");
  const manifest =
    '[package]\nname = "seed"\nedition = "2024"\n[workspace]\n[profile.release]\npanic = "abort"\n';
  writeFileSync(join(seed, "Cargo.toml"), manifest);
  run(
    DEBIAN.cargo,
    ["build", "--release", "-Zbuild-std=std,panic_abort", "--target", TARGET, "--target-dir=target"],
    {
      cwd: seed,
      env: {
        RUSTC: DEBIAN.rustc,
        RUSTC_BOOTSTRAP: "1",
        RUSTFLAGS: "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked",
      },
    },
  );
  const built = join(seed, "target", TARGET, "release", "deps");
  for (const file of readdirSync(built).filter((name) => /^lib.*\.r(lib|meta)$/.test(name))) {
    cpSync(join(built, file), join(library, file));
  }
  rmSync(seed, { recursive: true });
  // Renamed last, so that an interrupted build is never taken for a finished one.
  renameSync(draft, sysroot);
}

function installDebianCompiler() {
  if (!findProgram("apt-get"))
    stop(
      `Rust has no WebAssembly target. With https://rustup.rs installed, run this and try again:\n  rustup target add ${TARGET}`,
    );
  const purpose = "rustup could not add the WebAssembly target, so Debian's Rust builds it";
  ensureSystemPackages(["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"], purpose);
  const { llvm, sysroot } = describeDebianCompiler();
  ensureSystemPackages([`lld-${llvm}`], "the WebAssembly linker");
  if (!existsSync(sysroot)) buildStandardLibrary(sysroot);
  return cachedDebianCompiler();
}

/** `{ cargo, targetFolder, env }` for a WebAssembly build, by the cheapest route that works. */
export function wasmToolchain() {
  if (!findProgram("cargo", "cargo.exe"))
    stop("Rust is not installed. Get it from https://rustup.rs, then try again.");
  return defaultCompiler() ?? cachedDebianCompiler() ?? addTargetWithRustup() ?? installDebianCompiler();
}
