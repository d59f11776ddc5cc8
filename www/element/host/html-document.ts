/**
 * Lit's `document`, which the build puts in. Lit parses its templates with the page's parser, and
 * that of an XHTML page, such as a chapter of an EPUB, refuses them.
 */
export const htmlDocument: Document =
  document.contentType === "text/html" ? document : document.implementation.createHTMLDocument();
