// The keys of a spec as attributes, and what is said of an attribute that is nearly one.

import { core } from "#core";
import type { Spec } from "../../api/spec.js";

const KEYS = core.describeKeys();
const NAMES = KEYS.map(({ name }) => name);

/** Each attribute that sets a key, and that key. */
export const ATTRIBUTES: ReadonlyMap<string, string> = new Map(
  KEYS.flatMap(({ name, otherSpelling }) =>
    [name, otherSpelling ?? name].map((attribute) => [attribute, name]),
  ),
);

/** What HTML and the frameworks put on any element. */
const OF_THE_HOST =
  /^(data-|aria-|on|item|ng-|v-|x-|hx-|[_:@.#*[(])|^(id|class|style|title|slot|part|role|hidden|dir|is|name|inert|nonce|for|key|ref|spec|align|mode|lazy|type)$/;

/** A message for each attribute that looks like a slip for a key. */
export function slipsIn(element: Element): string[] {
  const others = element
    .getAttributeNames()
    .filter((name) => !ATTRIBUTES.has(name) && !OF_THE_HOST.test(name));
  return others.flatMap((name) => {
    const key = core.nearestWord(name, NAMES);
    return key ? [`<${element.localName}> has no attribute "${name}". Did you mean "${key}"?`] : [];
  });
}

export function keysOn(element: Element): Spec {
  const given = [...element.attributes].filter(({ name }) => ATTRIBUTES.has(name));
  return Object.fromEntries(given.map(({ name, value }) => [ATTRIBUTES.get(name), value]));
}
