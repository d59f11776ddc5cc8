// The library's entry point: the functions everywhere, and the element where there is a page.

import { renderFigure } from "./api/figure.js";
import * as functions from "./api/functions.js";
import { type Boot, startCore } from "./core.js";

export function start(packedWasm: string, boot: Boot): object {
  const core = startCore(packedWasm, boot);
  // Bundled too, but only evaluated here, since Node has no HTMLElement.
  const element =
    globalThis.customElements && import("./element/element.js").then(({ define }) => define(core));
  const ready = Promise.all([core, element]).then(() => {});
  // Each figure shows a failure to start, so a page that never awaits `ready` has not missed it.
  ready.catch(() => {});
  return { ...functions, renderFigure, ready };
}
