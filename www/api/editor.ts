// A spec in the core, for the length of one call.

import { core, type Editor, release } from "#core";
import type { Spec } from "./spec.js";

export function withEditor<T>(spec: Spec, use: (editor: Editor) => T): T {
  const editor = new core.Editor(Object.entries(spec));
  try {
    return use(editor);
  } finally {
    release(editor);
  }
}

/** In the order and spelling of links, with a random position left to be dealt. */
export function tidied(spec: Spec): Spec {
  return Object.fromEntries(core.tidied(Object.entries(spec)));
}
