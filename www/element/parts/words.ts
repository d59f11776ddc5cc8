// The phrases of the core's catalogue, `crate/src/words/`.

import { core } from "#core";
import type { Phrase } from "#phrases";

export type { Phrase };

export function say(phrase: Phrase, placeholders: Record<string, string | number> = {}): string {
  return core.say(
    phrase,
    Object.entries(placeholders).map(([name, value]) => [name, String(value)]),
  );
}
