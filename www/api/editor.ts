// Parses a spec in the core for the length of one call.

import { Editor } from "#core";
import { guarded, release } from "../core.js";
import type { Spec } from "./spec.js";

export function withEditor<T>(spec: Spec, use: (editor: Editor) => T): T {
  return guarded(() => {
    const editor = new Editor(Object.entries(spec));
    try {
      return use(editor);
    } finally {
      release(editor);
    }
  });
}
