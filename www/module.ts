// The library: the functions everywhere, and the element where there is a page.

import { defineElements } from "./element/define.js";

export { type FigureFormat, type FigureOptions, renderFigure } from "./api/figure.js";
export * from "./api/functions.js";
export type { Spec, SpecInput } from "./api/spec.js";
export { renderScorm, renderSheets, type Sheets } from "./api/teaching.js";
export type * from "./api/types.js";
export type {
  SlowNimAnswer,
  SlowNimChange,
  SlowNimElement,
  SlowNimLoadOptions,
  SlowNimScore,
} from "./element/public.js";

if (globalThis.customElements) defineElements();
