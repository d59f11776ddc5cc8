// TikZ output through pdflatex, with TeX Live's default memory.

import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import * as core from "../../build/wasm/core.js";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { root } from "../../scripts/lib/shell.mjs";
import { buildExample } from "./lib/install.mjs";
import { succeed } from "./lib/programs.mjs";

/** The text of a PDF file, which must have come out whole, on one page and within the margins. */
function textOfPdf(cwd, name = "notes") {
  const log = readFileSync(join(cwd, `${name}.log`), "latin1");
  expect(log.match(/^(Overfull|Missing character|LaTeX Warning).*/gm)).toBeNull();
  expect(log).toContain("(1 page,");
  return succeed("pdftotext", [`${name}.pdf`, "-"], { cwd });
}

/** Puts another figure into the recipe's document. */
function compile(spec) {
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  copyFileSync(join(root, "docs", "recipes", "latex", "notes.tex"), join(cwd, "notes.tex"));
  writeFileSync(join(cwd, "plane.tex"), renderFigure(spec, "tikz"));
  succeed("pdflatex", ["-halt-on-error", "notes.tex"], { cwd });
  return textOfPdf(cwd);
}

const ranges = (count, max) => Array(count).fill(`0..${max}`).join(", ");

test("the LaTeX recipe", () => {
  const folder = buildExample("latex");
  copyFileSync(join(folder, "notes.pdf"), test.info().outputPath("notes.pdf"));
  expect(textOfPdf(folder)).toMatch(/NIM\(3, ?2\).*the player to move loses/s);
});

for (const [example, name, words] of [
  ["beamer", "slides", /the mover loses.*optimal play/s],
  ["side-by-side", "pair", /NIM\(3, ?2\).*NIM\(3, ?2\).*one colour scale/s],
]) {
  test(`the ${example} recipe fits its page, with letters that can be read`, () => {
    const cwd = buildExample(example);
    copyFileSync(join(cwd, `${name}.pdf`), test.info().outputPath(`${name}.pdf`));
    expect(textOfPdf(cwd, name)).toMatch(words);
    const xml = succeed("pdftohtml", ["-xml", "-stdout", "-zoom", "3", `${name}.pdf`], { cwd });
    const points = [...xml.matchAll(/<fontspec[^>]* size="(\d+)"/g)].map(([, size]) => size / 3);
    // The smallest are subscripts.
    expect(Math.min(...points)).toBeGreaterThanOrEqual(5);
  });
}

test("steps are overlays in Beamer, and one page of a handout", () => {
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  const spec = {
    position: "7 9 4",
    show: "staircase",
    steps: true,
    width: "14cm",
    height: "8cm",
    "text-size": "8pt",
  };
  const lengths = (option) => {
    writeFileSync(join(cwd, "game.tex"), renderFigure(spec, "tikz"));
    const frame = "\\begin{frame}\\input{game}\\end{frame}";
    writeFileSync(
      join(cwd, "talk.tex"),
      `\\documentclass[aspectratio=169,${option}]{beamer}\\usepackage{tikz}\\begin{document}\n${frame}\n\\end{document}`,
    );
    succeed("pdflatex", ["-halt-on-error", "talk.tex"], { cwd });
    const pages = succeed("pdftotext", ["talk.pdf", "-"], { cwd }).split("\f").slice(0, -1);
    return pages.map((page) => [...page.matchAll(/all games of (\d+)/g)].map(([, m]) => m).join());
  };
  expect(lengths("")).toEqual([..."9876543210"]);
  expect(lengths("handout")).toEqual(["9"]);
});

const FIGURES = {
  "a plane": [{ slice: "0..24, 0..24, 11", position: "9 12 11" }, "NIM(3,2)"],
  "a solid": [{ slice: `${ranges(3, 10)}, 9`, show: "P" }, "NIM(4,3)"],
  "a triangle": [{ slice: ranges(3, 24), total: "24" }, "NIM(3,2)"],
  "a tetrahedron": [{ slice: ranges(4, 18), total: "18", show: "critical" }, "NIM(4,3)"],
  "a staircase": [{ position: "4 7 10", show: "staircase" }, "asupport:(4,6,10)"],
  "a game in space": [{ position: "9 11 11 6", show: "line" }, "(8,10,10,6)"],
  "steps, outside Beamer": [{ position: "2 3 3", moves: "2 3", steps: true }, "(was4)"],
  "a compound": [{ compound: "3 5 6 or 2 3 3 4 k=2" }, "NIM(4,2)"],
  "a window near 10^30": [{ slice: "10^30..10^30+13, 10^30..10^30+13, 10^30+2, 10^30+3" }, "1030"],
};

for (const [name, [spec, words]] of Object.entries(FIGURES)) {
  test(`TikZ of ${name}`, () => {
    expect(compile(spec).replaceAll(" ", "")).toContain(words);
  });
}

test("TeX in alt is not run", () => {
  const tex = String.raw`\errmessage{ran} \end{tikzpicture} } $ & # % _ ~ ^^M\undefined é 石`;
  const spec = { slice: "0..4, 0..4, 3" };
  expect(compile({ ...spec, alt: `${tex}\n${tex}\r${tex}` })).toBe(compile(spec));
});

test("the LaTeX of every kind of formula compiles, within the margins", () => {
  core.initSync({ module: readFileSync(join(root, "build", "wasm", "core_bg.wasm")) });
  const usual = { k: "", edges: "", misere: false };
  const seeds = ["formulas", "claims"].flatMap((name) =>
    readFileSync(join(root, "crate", "tests", "seeds", `${name}.txt`), "utf8").split("\n"),
  );
  const isFormula = (text) => {
    try {
      return core.formulaKind(text, 4, usual);
    } catch {
      return false;
    }
  };
  const passages = [
    ...[...seeds.filter(isFormula), "appendix-repaired", "dufour-heubach"].map((text) => [text, 4, usual]),
    ["let _a_{n-1} = x1; [x1 > 0] = grundy / (x2 - _a_{n-1})", 12, { ...usual, k: "1,2", misere: true }],
    ["nim-5-3", 5, { ...usual, k: "3" }],
    ["even(min(x2, x1 + x3))", 3, { ...usual, edges: "1 2, 2 3" }],
  ].map((formula) => core.formulaLatex(...formula));
  expect(passages.length).toBeGreaterThan(40);
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  const preamble = String.raw`\documentclass{article}\usepackage{amsmath}\sloppy\begin{document}`;
  writeFileSync(join(cwd, "notes.tex"), [preamble, ...passages, "\\end{document}"].join("\n"));
  succeed("pdflatex", ["-halt-on-error", "notes.tex"], { cwd });
  expect(
    readFileSync(join(cwd, "notes.log"), "latin1").match(/^(Overfull|Missing character).*/gm),
  ).toBeNull();
  expect(succeed("pdftotext", ["notes.pdf", "-"], { cwd })).toContain("otherwise");
});

/** The largest size that the exporter accepts, by bisection. */
function largestAccepted(specOf, refused) {
  const isAccepted = (size) => {
    try {
      return Boolean(renderFigure(specOf(size), "tikz"));
    } catch (error) {
      expect(error.message).toContain("too many for pdflatex");
      return false;
    }
  };
  expect(isAccepted(refused)).toBe(false);
  let [low, high] = [1, refused];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (isAccepted(middle)) low = middle;
    else high = middle;
  }
  return low;
}

const GROWING = {
  plane: [(size) => ({ slice: `${ranges(2, size)}, ${size}` }), 1000],
  solid: [(size) => ({ slice: ranges(3, size) }), 127],
  "solid of P-positions": [(size) => ({ slice: ranges(3, size), show: "P" }), 127],
  triangle: [(size) => ({ slice: ranges(3, size), total: `${size}` }), 300],
  tetrahedron: [(size) => ({ slice: ranges(4, size), total: `${size}` }), 127],
};

for (const [name, [specOf, refused]] of Object.entries(GROWING)) {
  test(`TikZ of the largest ${name} that is accepted`, () => {
    const size = largestAccepted(specOf, refused);
    expect(size).toBeGreaterThan(15);
    expect(compile(specOf(size))).toContain("NIM(");
  });
}
