// A spec as HTML: the element, and a page that stands alone.

import { classicScript } from "../packed.js";
import type { Spec } from "./spec.js";

export function escaped(text: string): string {
  const names: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  return text.replace(/[&<>"'\n\r]/g, (mark) => names[mark] ?? `&#${mark.charCodeAt(0)};`);
}

/** So that a page reads the same whatever encoding a server claims. */
function inAscii(markup: string): string {
  return markup.replace(/[\u{80}-\u{10ffff}]/gu, (letter) => `&#${letter.codePointAt(0)};`);
}

export function element(spec: Spec, fallback = ""): string {
  const attributes = Object.entries(spec).map(([key, value]) =>
    value ? ` ${key}="${escaped(value)}"` : ` ${key}`,
  );
  return `<slow-nim${attributes.join("")}>${fallback}</slow-nim>`;
}

export function page(spec: Spec, still: string, head = ""): string {
  const scheme = spec.theme && spec.theme !== "auto" ? spec.theme : "light dark";
  return `<!doctype html>
<html lang="${escaped(spec.lang ?? "en")}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${scheme}">
${head}<title>${inAscii(escaped(spec.alt ?? "Exact Slow NIM"))}</title>
<link rel="icon" href="data:,">
<script>${classicScript()}</script>
</head>
<body>
<main>${inAscii(element(spec, still))}</main>
</body>
</html>
`;
}
