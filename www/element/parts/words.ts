// The phrases of the core's catalogue, `crate/src/words/`.

import { core } from "#core";
import type { Phrase } from "#phrases";
import { phraseOf } from "../../errors.js";
import type { Language } from "../host/language.js";

export type { Phrase };

/** What has been said in the present language. The controls ask for the same phrases on every step of a drag. */
let known = { lang: "", words: "", phrases: new Map<Phrase, string>() };

/** Chooses the words that `say` uses, and returns the language that they are in. */
export function speak({ lang, words }: Language): string {
  if (lang !== known.lang || words !== known.words) known = { lang, words, phrases: new Map() };
  return core.speak(lang, words);
}

export function say(phrase: Phrase, placeholders?: Record<string, string | number>): string {
  if (placeholders)
    return core.say(
      phrase,
      Object.entries(placeholders).map(([name, value]) => [name, String(value)]),
    );
  const text = known.phrases.get(phrase) ?? core.say(phrase, []);
  known.phrases.set(phrase, text);
  return text;
}

/** An error in a figure's language. One that only an author meets has no phrase, and is quoted in English. */
export function explain(error: unknown, language: Language): string {
  if (!(error instanceof Error)) return String(error);
  speak(language);
  const [phrase, values] = phraseOf(error) ?? ["error-other", [["detail", error.message]]];
  const said = core.say(phrase, values);
  // In English the message is the same, after the place where the value was found.
  return error.message.endsWith(said) ? error.message : said;
}
