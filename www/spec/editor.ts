// Parses a spec in the core for the length of one call.

import { Editor } from "#core";
import type { Spec } from "./spec.js";

export function withEditor<T>(spec: Spec, use: (editor: Editor) => T): T {
  const editor = new Editor(Object.entries(spec).flat());
  try {
    return use(editor);
  } finally {
    editor.free();
  }
}
