// The explorer uses the library as any page does: through the global of the classic script.

import type * as library from "../../module.js";

declare const SlowNim: typeof library;

export const { renderFigure, renderScorm, renderSheets } = SlowNim;
