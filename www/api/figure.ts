// renderFigure: a spec as a file, a snippet or a link.

import { core } from "#core";
import { tidied, withEditor } from "./editor.js";
import { toFragment } from "./fragment.js";
import { element, escaped, page } from "./markup.js";
import { type Spec, type SpecInput, statesQuestion, toSpec } from "./spec.js";

export type FigureFormat = "svg" | "tikz" | "csv" | "html" | "link" | "element" | "iframe";

export interface FigureOptions {
  /** Where `slow-nim.html` is published; `slow-nim.js` is taken to be beside it. For links and snippets. */
  explorer?: string;
}

const FORMATS: readonly string[] = ["svg", "tikz", "csv", "html", "link", "element", "iframe"];

/** The figure of a spec as text: a picture, a table, a page that stands alone, a snippet or a link. */
export function renderFigure(spec: SpecInput, format: FigureFormat, options: FigureOptions = {}): string {
  if (!FORMATS.includes(format))
    throw new Error(`unknown format "${String(format)}"; use one of ${FORMATS.join(", ")}`);
  const explorer = String(options.explorer ?? "slow-nim.html").replace(/#.*/s, "");
  const link = (state: Spec): string => `${explorer}#${toFragment(state)}`;
  const given = toSpec(spec);
  return withEditor(given, (editor) => {
    const state = tidied(given);
    if (format === "svg" || format === "tikz" || format === "csv") return editor.render(format);
    if (format === "html") return page(state, editor.render("svg"));
    editor.checkLimits();
    if (format === "link") return link(state);
    if (format === "element") {
      return `<script src="${escaped(explorer.replace(/[^/?]*(\?.*)?$/s, "slow-nim.js"))}"></script>\n${element(state)}`;
    }
    const source = escaped(link({ controls: statesQuestion(state) ? "exercise" : "play", ...state }));
    const height = Math.round(core.lengthsOf("", state.height ?? "", "").height ?? 524) + 16;
    const title = escaped(state.alt ?? "Exact Slow NIM figure");
    return `<iframe src="${source}" title="${title}" width="100%" height="${height}" loading="lazy" style="border: 0"></iframe>`;
  });
}
