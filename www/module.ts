// The library: the functions everywhere, and the element where there is a page.

import type * as element from "./element/element.js";

export { type FigureFormat, type FigureOptions, renderFigure } from "./api/figure.js";
export * from "./api/functions.js";
export type * from "./api/types.js";
export type { SlowNimAnswer, SlowNimChange, SlowNimElement } from "./element/public.js";
export type { Spec, SpecInput } from "./spec/spec.js";

// The bundler makes `require` lazy. Node has no DOM, and an `import()` would come a moment too late.
if (globalThis.customElements) (require("./element/element.js") as typeof element).define();
