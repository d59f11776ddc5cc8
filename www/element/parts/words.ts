// The phrases of the core's catalogue, `crate/src/words/`.

import { say as sayInCore } from "#core";
import type { Phrase } from "#phrases";

export type { Phrase };

export function say(phrase: Phrase, placeholders: Record<string, string | number> = {}): string {
  return sayInCore(
    phrase,
    Object.entries(placeholders).map(([name, value]) => [name, String(value)]),
  );
}
