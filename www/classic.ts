// The classic script: the library as the global `SlowNim`.

import { startFailure } from "#core";
import * as library from "./module.js";

const ready = startFailure ? Promise.reject(new Error(startFailure)) : Promise.resolve();
// Each figure shows a failure to start, so a page that never awaits `ready` has not missed it.
ready.catch(() => {});

Object.assign(globalThis, { SlowNim: { ...library, ready } });
