import * as functions from "./api/functions.js";
import { startCore } from "./core.js";

export function start(packedWasm: string): object {
  return { ...functions, ready: startCore(packedWasm) };
}
