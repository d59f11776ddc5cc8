// A constructed style sheet, which a strict content security policy allows.

import theme from "../../build/generated/theme.css";
import controls from "./styles/controls.css";
import layout from "./styles/layout.css";
import panel from "./styles/panel.css";
import research from "./styles/research.css";

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A sheet belongs to one document, and a figure can be moved to another. */
export function styleSheetFor(owner: Document): CSSStyleSheet {
  let sheet = sheets.get(owner);
  if (!sheet) {
    sheet = new (owner.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(theme + controls + panel + research + layout);
    sheets.set(owner, sheet);
  }
  return sheet;
}
