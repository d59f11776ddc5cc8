// The keys of a spec as attributes, and what is said of an attribute that is nearly one.

import { core } from "#core";
import { KEYS, OTHER_SPELLINGS } from "#key-lists";
import type { Spec } from "../../api/spec.js";

/** Each attribute that sets a key, and that key. */
export const ATTRIBUTES: ReadonlyMap<string, string> = new Map(
  KEYS.flatMap((key, index) => [key, OTHER_SPELLINGS[index] ?? key].map((attribute) => [attribute, key])),
);

/** What HTML and the frameworks put on any element. */
const OF_THE_HOST =
  /^(data-|aria-|on|item|ng-|v-|x-|hx-|[_:@.#*[(])|^(id|class|style|title|slot|part|role|hidden|dir|is|name|inert|nonce|for|key|ref|spec|align|mode|lazy|type)$/;

/** A `width` or `height` that only CSS could read. It must not keep the figure from being drawn. */
export function isCssSize({ name, value }: { name: string; value: string }): boolean {
  return ["width", "height"].includes(name) && /^\s*(auto|[\d.]+\s*(%|r?em|ch|ex|v[wh]))\s*$/i.test(value);
}

/** A message for each attribute that is ignored, and looks like a key or a slip for one. */
export function slipsIn(element: Element): string[] {
  const others = element
    .getAttributeNames()
    .filter((name) => !ATTRIBUTES.has(name) && !OF_THE_HOST.test(name));
  const sizes = [...element.attributes]
    .filter(isCssSize)
    .map(
      ({ name, value }) =>
        `${name}="${value}" is ignored. Write style="${name}: ${value}", or give a length in px.`,
    );
  const slips = others.flatMap((name) => {
    const key = core.nearestWord(name, [...KEYS]);
    return key ? [`<${element.localName}> has no attribute "${name}". Did you mean "${key}"?`] : [];
  });
  return [...sizes, ...slips];
}

export function keysOn(element: Element): Spec {
  const given = [...element.attributes].filter(
    (attribute) => ATTRIBUTES.has(attribute.name) && !isCssSize(attribute),
  );
  return Object.fromEntries(given.map(({ name, value }) => [ATTRIBUTES.get(name), value]));
}
