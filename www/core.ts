// Starts the WebAssembly core, and starts it afresh after a trap.

import { __wbg_reset_state, initSync, lastPanic } from "#core";
import { messageOf } from "./errors.js";
import { coreBytes } from "./packed.js";

const OUT_OF_MEMORY = "there is not enough memory for this; try a smaller slice or box";
/** A module with one function type that returns a vector. */
const SIMD_PROBE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123);

function start(): string | undefined {
  try {
    // At once, so that a module needs neither an init call nor a top-level await.
    initSync({ module: coreBytes() });
    return undefined;
  } catch (error) {
    if (globalThis.WebAssembly && !WebAssembly.validate(SIMD_PROBE)) {
      return "This figure needs WebAssembly with SIMD, which this browser or its processor lacks.";
    }
    return `This figure needs WebAssembly, which the page or the browser has blocked. ${messageOf(error)}`;
  }
}

/** Why the core could not start, if it could not. */
export const startFailure: string | undefined = start();

/** Objects made in an earlier generation of the core are gone. */
export let generation = 0;

/** Hears "restart" after each new generation. */
export const coreEvents: EventTarget = new EventTarget();

/**
 * The error to show for one that came out of the core. A trap, or an allocation that failed in
 * JavaScript, leaves Rust half way through a call, so the core is replaced.
 */
export function recover(error: unknown): unknown {
  if (messageOf(error).includes("stale object")) return new Error(OUT_OF_MEMORY);
  if (startFailure || !(error instanceof WebAssembly.RuntimeError || error instanceof RangeError))
    return error;
  const fault = lastPanic() ?? (/unreachable|alloc|length/i.test(error.message) ? undefined : error.message);
  __wbg_reset_state();
  generation++;
  coreEvents.dispatchEvent(new Event("restart"));
  return new Error(fault ? `internal error, which is a fault of slow-nim: ${fault}` : OUT_OF_MEMORY);
}

/** Calls into the core, so that it still works whatever happens there. */
export function guarded<T>(work: () => T): T {
  if (startFailure) throw new Error(startFailure);
  try {
    return work();
  } catch (error) {
    throw recover(error);
  }
}

/** After a trap an object cannot be freed, and need not be. */
export function release(object: { free(): void } | undefined): void {
  try {
    object?.free();
  } catch {}
}
