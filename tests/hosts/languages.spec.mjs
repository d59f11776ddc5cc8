// Each language's TikZ through pdflatex, with only the packages that its first lines ask for.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { catalogue } from "../../scripts/lib/phrases.mjs";
import { succeed } from "./lib/programs.mjs";

const PLANE = { slice: "0..8, 0..8, 5", position: "3 5 5" };
const VIEWS = [
  { ...PLANE, moves: "1 2", guides: "" },
  { slice: "0..5, 0..5, 0..5", show: "P", misere: "" },
  { slice: "0..12, 0..12, 0..12", total: "12", show: "critical", m: "6" },
  { position: "3 5 6", layout: "piles" },
  { position: "3 5 6", moves: "1 2", layout: "game" },
  { compound: "3 5 6 or 2 3 3 4 k=2" },
];

/** Some words from each of the views. */
const WORDS = {
  de: [
    "Wände",
    "P-Positionen von Misère",
    "Kritische Positionen",
    "in 7 Zügen",
    "Steine",
    "Disjunktive Summe",
  ],
  es: ["lejanía", "Posiciones P de", "Posiciones críticas", "en 7 jugadas", "piedras", "Suma disyuntiva"],
  fr: [
    "éloignement R :",
    "P-positions de",
    "Positions critiques",
    "en 7 coups",
    "pierres",
    "Somme disjonctive",
  ],
  ru: ["удалённость", "P-позиции", "Критические позиции", "за 7 ходов", "камни", "Дизъюнктивная сумма"],
};

/** In TeX's own fonts an accent is a glyph of its own, over an i without its dot. */
const comparable = (text) => text.replaceAll("ı", "i").normalize("NFKC").replace(/\s/g, "");

/** The text of a document with these figures in it, which must have come out whole. */
function compile(specs) {
  const cwd = test.info().outputPath();
  const figures = specs.map((spec) => renderFigure({ width: "440", ...spec }, "tikz"));
  const packages = figures[0].match(/^% Needs .*/m)[0].match(/\\usepackage.*?\}/g);
  const body = figures.map((figure) => `\\noindent\n${figure}\n\n`).join("");
  mkdirSync(cwd, { recursive: true });
  writeFileSync(
    join(cwd, "notes.tex"),
    `\\documentclass{article}${packages.join("")}\n\\begin{document}\n${body}\\end{document}\n`,
  );
  succeed("pdflatex", ["-halt-on-error", "notes.tex"], { cwd });
  const log = readFileSync(join(cwd, "notes.log"), "latin1");
  expect(log.match(/^(Overfull|Missing character|LaTeX Warning).*/gm)).toBeNull();
  return comparable(succeed("pdftotext", ["-raw", "notes.pdf", "-"], { cwd }));
}

for (const [lang, words] of Object.entries(WORDS)) {
  test(`TikZ in ${lang}`, () => {
    const text = compile(VIEWS.map((spec) => ({ ...spec, lang })));
    for (const word of words) expect(text).toContain(comparable(word));
  });

  test(`every letter and sign of the catalogue in ${lang} can be set`, () => {
    const signs = [...new Set(catalogue(lang).match(/[^\n -~]/g))];
    const text = compile([{ ...PLANE, lang, heading: `( ${signs.join(" ")} )` }]);
    const letters = signs.filter((sign) => /\p{L}/u.test(sign));
    expect(letters.length).toBeGreaterThan(3);
    for (const letter of letters) expect(text).toContain(comparable(letter));
  });
}

test("TeX in a phrase is printed, not run", () => {
  const words = String.raw`legend-position = \errmessage{ "{" }ran{ "}" } 5% & #1`;
  expect(compile([{ ...PLANE, words }])).toContain(String.raw`\errmessage{ran}5%&#1`);
});
