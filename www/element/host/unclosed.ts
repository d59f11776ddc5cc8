// HTML has no self-closing custom tags: after <slow-nim />, the rest of the parent lands inside it.

const NEVER_FALLBACK =
  "slow-nim, slow-nim-link, h1, h2, h3, h4, h5, h6, section, article, figure, figcaption, footer";
const PICTURES = "svg, img, picture, noscript, template, style";

/**
 * The page keeps no trace of the missing end tag, so this judges by what is left. An unclosed element
 * is the last in its parent, and holds more than a picture or one tight paragraph.
 */
export function isUnclosed(element: Element): boolean {
  const { readyState, contentType } = element.ownerDocument;
  if (readyState === "loading" || contentType !== "text/html") return false;
  const outside = (selector: string): Element[] =>
    [...element.children].filter((child) => !child.matches(selector));
  if (outside(PICTURES).some((child) => child.matches(NEVER_FALLBACK) || child.querySelector(NEVER_FALLBACK)))
    return true;
  const texts = [...element.childNodes]
    .filter((node) => node.nodeType === Node.TEXT_NODE)
    .map((node) => node.textContent ?? "");
  const pieces = outside(`${PICTURES}, script`).length + texts.filter((text) => text.trim()).length;
  return !element.nextSibling && (pieces > 1 || (pieces === 1 && texts.some((text) => /^\s|\s$/.test(text))));
}

export function unclosedMessage({ localName }: Element): string {
  return `<${localName}> needs its end tag, </${localName}>: in HTML, "/>" does not close it.`;
}
