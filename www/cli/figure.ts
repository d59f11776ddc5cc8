import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { withEditor } from "../api/editor.js";
import * as slowNim from "../module.js";
import type { Command } from "./command.js";
import { KEY_FLAGS, KEYS_HELP, keysIn } from "./flags.js";
import { warn } from "./formula.js";

type Format = slowNim.FigureFormat | "scorm";

const FORMATS: Record<string, Format> = {
  ".svg": "svg",
  ".tex": "tikz",
  ".tikz": "tikz",
  ".csv": "csv",
  ".html": "html",
  ".zip": "scorm",
};

function formatOf(path: string | undefined): Format {
  const format = path === undefined ? "svg" : FORMATS[extname(path).toLowerCase()];
  if (format) return format;
  if (path?.toLowerCase().endsWith(".png"))
    throw new Error("a PNG needs a browser: use Share in the explorer, or write .svg");
  throw new Error(`"${path}" ends in none of ${Object.keys(FORMATS).join(" ")}; give --format`);
}

export const figure: Command = {
  summary: "Draw a figure as SVG, TikZ, CSV, a web page, a snippet or a SCORM package",
  usage: `[--<key> <value>]... [-o <file>] [--format <format>]

  -o, --output <file>  Where to write: .svg, .tex, .tikz, .csv, .html or .zip (default: stdout)
  --format <format>    svg, tikz, csv, html, link, element, iframe or scorm (default: by the extension, or svg)
  --explorer <url>     Where slow-nim.html is published, for a link or a snippet

Every attribute of the <slow-nim> element is a flag:

${KEYS_HELP}

Example: slow-nim figure --slice "0..12, 0..12, 5" -o plane.svg`,
  values: ["output", "format", "explorer", ...KEY_FLAGS.values],
  switches: KEY_FLAGS.switches,
  run(args) {
    const { output, format: named, explorer, ...spec } = keysIn(args);
    const format = (named as Format | undefined) ?? formatOf(output);
    if (format === "scorm") {
      if (output === undefined) throw new Error("a SCORM package is a zip file; give -o quiz.zip");
      const beside = new URL("THIRD-PARTY-NOTICES.txt", import.meta.url);
      const notices = existsSync(beside) ? readFileSync(beside, "utf8") : undefined;
      writeFileSync(output, slowNim.renderScorm(spec, { notices }));
      return { output: [] };
    }
    // The file is opened only now, so that an error leaves it as it was.
    const text = slowNim.renderFigure(spec, format, { explorer });
    if (spec.formula) warn(withEditor(spec, (editor) => editor.formulaWarnings()));
    if (output === undefined) return { output: [text.endsWith("\n") ? text : `${text}\n`] };
    writeFileSync(output, text);
    return { output: [] };
  },
};
