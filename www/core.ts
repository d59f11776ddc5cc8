// Starts the WebAssembly core from the copy packed into this script.

import instantiate from "#core";
import { unpackLzma } from "./lzma.js";

/** The whole library as one function of its packed wasm; the build wraps it so. */
export type Boot = (packedWasm: string) => unknown;

let source = (): string => "";
let started = false;

export async function startCore(packedWasm: string, boot: Boot): Promise<void> {
  source = () => `globalThis.SlowNim??=(${boot})("${packedWasm}");`;
  await instantiate({ module_or_path: unpackLzma(atob(packedWasm)) });
  started = true;
}

export function isReady(): boolean {
  return started;
}

export function assertReady(): void {
  if (!started) throw new Error("slow-nim has not started: call this after `await SlowNim.ready`");
}

/** This library's own text, for a page that must stand alone. */
export function classicScript(): string {
  return source();
}
