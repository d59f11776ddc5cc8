// Constructed style sheets, which a strict content security policy allows.

import theme from "../../../build/generated/theme.css";
import controls from "./styles/controls.css";
import exercise from "./styles/exercise.css";
import layout from "./styles/layout.css";
import panel from "./styles/panel.css";
import research from "./styles/research.css";

export const FIGURE_STYLES: string = theme + controls + panel + research + layout + exercise;

const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** A sheet belongs to one document, and an element can be moved to another. One without a window shows nothing. */
export function adoptStyles(root: ShadowRoot, styles: string): void {
  const owner = root.ownerDocument;
  if (!owner.defaultView) return;
  const known = sheets.get(owner) ?? new Map<string, CSSStyleSheet>();
  let sheet = known.get(styles);
  if (!sheet) {
    sheet = new owner.defaultView.CSSStyleSheet();
    sheet.replaceSync(styles);
    sheets.set(owner, known.set(styles, sheet));
  }
  root.adoptedStyleSheets = [sheet];
}
