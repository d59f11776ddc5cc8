import { writeFileSync } from "node:fs";
import { extname } from "node:path";
import * as slowNim from "slow-nim";
import type { Command } from "./command.js";
import { RULES_HELP } from "./flags.js";

type Format = Parameters<typeof slowNim.renderFigure>[1];

const FORMATS: Record<string, Format> = {
  ".svg": "svg",
  ".tex": "tikz",
  ".tikz": "tikz",
  ".csv": "csv",
  ".html": "html",
};

function formatOf(path: string | undefined): Format {
  const format = path === undefined ? "svg" : FORMATS[extname(path).toLowerCase()];
  if (format) return format;
  if (path?.toLowerCase().endsWith(".png"))
    throw new Error("a PNG needs a browser: use Share in the explorer, or write .svg");
  throw new Error(`"${path}" ends in none of ${Object.keys(FORMATS).join(" ")}; give --format`);
}

export const figure: Command = {
  summary: "Draw a figure as SVG, TikZ, CSV, a web page or a snippet",
  usage: `[--<key> <value>]... [-o <file>] [--format <format>]

  -o, --output <file>  Where to write: .svg, .tex, .tikz, .csv or .html (default: stdout)
  --format <format>    svg, tikz, csv, html, link, element or iframe (default: by the extension, or svg)
  --explorer <url>     Where slow-nim.html is published, for a link or a snippet

Every attribute of the <slow-nim> element is a flag. The main ones:

  --slice <slice>   A number or a range for each pile: "0..12, 0..12, 5"
  --total <stones>  Only positions with this many stones
  --position <x>    The selected position: "3 5 5"
  --color <what>    remoteness, outcome, subgame or grundy
  --show <which>    all, P, N or critical
  --m <m>           Only this remoteness, or a range: 4..8
  --sorted          Only sorted positions
  --theme <theme>   auto, light or dark
${RULES_HELP}

Example: slow-nim figure --slice "0..12, 0..12, 5" -o plane.svg`,
  values: ["output", "format", "explorer"],
  switches: ["misere", "sorted"],
  takesAnyValue: true,
  run({ values, switches }) {
    const { output, format, explorer, ...spec } = Object.fromEntries(values);
    for (const flag of switches) spec[flag] = "";
    // The file is opened only now, so that an error leaves it as it was.
    const text = slowNim.renderFigure(spec, (format as Format | undefined) ?? formatOf(output), { explorer });
    if (output === undefined) return { output: [text.endsWith("\n") ? text : `${text}\n`] };
    writeFileSync(output, text);
    return { output: [] };
  },
};
