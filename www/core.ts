// The only way into the WebAssembly core, imported as "#core". It starts the core, and afresh after a trap.

import * as wasm from "#wasm";
import { messageOf } from "./errors.js";
import { coreBytes } from "./packed.js";

export type * from "#wasm";

const OUT_OF_MEMORY = "there is not enough memory for this; try a smaller slice or box";
/** A module with one function type that returns a vector. */
const SIMD_PROBE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123);

function start(): string | undefined {
  try {
    // At once, so that a module needs neither an init call nor a top-level await.
    wasm.initSync({ module: coreBytes() });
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

/** Hears "restart" each time that the core is replaced. */
export const coreEvents: EventTarget = new EventTarget();

/** A call took the core down, and with it every object that the core had made. */
export class Trap extends Error {}

/** The objects that the present core has made. */
let living = new WeakSet<object>();

export function isLost(object: object | undefined): boolean {
  return object !== undefined && !living.has(object);
}

function outOfMemory(Kind: new (message: string) => Error): Error {
  return Object.assign(new Kind(OUT_OF_MEMORY), { phrase: ["error-memory", []] });
}

function restart({ message }: Error): Trap {
  const fault = wasm.lastPanic() ?? (/unreachable|alloc|length/i.test(message) ? undefined : message);
  wasm.__wbg_reset_state();
  living = new WeakSet();
  coreEvents.dispatchEvent(new Event("restart"));
  return fault ? new Trap(`internal error, which is a fault of slow-nim: ${fault}`) : outOfMemory(Trap);
}

/** Nothing runs in here but the core and its glue, so no error of a caller's can pass for a trap. */
function enter<T>(call: () => T): T {
  if (startFailure) throw new Error(startFailure);
  try {
    const result = call();
    if (result instanceof Object && "free" in result) living.add(result);
    return result;
  } catch (error) {
    // An allocation that fails in the glue leaves Rust half way through a call, as a trap does.
    throw error instanceof WebAssembly.RuntimeError || error instanceof RangeError ? restart(error) : error;
  }
}

type Callable = (...values: unknown[]) => unknown;

function guard(exported: Callable): Callable {
  const methods = exported.prototype;
  if (!methods?.free) return (...values) => enter(() => exported(...values));
  for (const name of Reflect.ownKeys(methods)) {
    // The glue's own methods, which start with underscores, are called from within the others.
    if (name === "constructor" || String(name).startsWith("__")) continue;
    const method: Callable = methods[name];
    methods[name] = function (this: object, ...values: unknown[]): unknown {
      if (isLost(this)) throw outOfMemory(Error);
      return enter(() => method.apply(this, values));
    };
  }
  return new Proxy(exported, {
    construct: (target, values) => enter(() => Reflect.construct(target, values)),
  });
}

/** The core's functions and classes. Whatever happens in a call, the next one works. */
export const core = Object.fromEntries(
  Object.entries(wasm).map(([name, exported]) => [name, guard(exported as Callable)]),
) as unknown as Omit<typeof wasm, "default" | "initSync" | "__wbg_reset_state">;

/** After a trap an object cannot be freed, and need not be. */
export function release(object: { free(): void } | undefined): void {
  try {
    object?.free();
  } catch {}
}
