// The phrases of the core's catalogue, `crate/src/words/`.

import { core } from "#core";
import type { Phrase } from "#phrases";
import { phraseOf } from "../../errors.js";
import type { Language } from "../host/language.js";

export type { Phrase };

export function say(phrase: Phrase, placeholders: Record<string, string | number> = {}): string {
  return core.say(
    phrase,
    Object.entries(placeholders).map(([name, value]) => [name, String(value)]),
  );
}

/** An error in a figure's language. One that only an author meets has no phrase, and is quoted in English. */
export function explain(error: unknown, { lang, words }: Language): string {
  if (!(error instanceof Error)) return String(error);
  core.speak(lang, words);
  const [phrase, values] = phraseOf(error) ?? ["error-other", [["detail", error.message]]];
  const said = core.say(phrase, values);
  // In English the message is the same, after the place where the value was found.
  return error.message.endsWith(said) ? error.message : said;
}
