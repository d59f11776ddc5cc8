// The language of a figure: its own keys, or else what the page around it says.

import type { Spec } from "../../api/spec.js";

export interface Language {
  lang: string;
  words: string;
}

function nearestLang(element: Element): string {
  const own = element.getAttribute("lang") ?? element.getAttribute("xml:lang");
  const outer = element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
  return own ?? (outer ? nearestLang(outer) : "");
}

const primary = (tag: string): string => tag.trim().toLowerCase().split(/[-_]/)[0] || "en";

export const languageAround = (element: Element): string => primary(nearestLang(element));

export function languageOf(host: Element, spec: Spec): Language {
  const lang = spec.lang || nearestLang(host);
  const blocks = [...host.ownerDocument.querySelectorAll('script[type="text/slow-nim-words"]')];
  const suited = blocks.filter((block) => primary(nearestLang(block)) === primary(lang));
  return { lang, words: [...suited.map((block) => block.textContent), spec.words ?? ""].join("\n").trim() };
}
