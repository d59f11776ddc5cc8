// Class sets through pdflatex. tests/node/teaching.test.mjs checks their answers.

import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { scratch } from "./lib/install.mjs";
import { succeed } from "./lib/programs.mjs";

/** The text of each page of the sheets, and that of the key. Nothing may stick out or be missing. */
function compile(flags, ...more) {
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  const args = ["slow-nim", "sheet", "--seed", "1", ...flags.split(" "), ...more, "-o", join(cwd, "set.tex")];
  succeed("npx", args, { cwd: scratch("tarball") });
  const [sheets, key] = ["set", "set-key"].map((name) => {
    succeed("pdflatex", ["-halt-on-error", `${name}.tex`], { cwd });
    const log = readFileSync(join(cwd, `${name}.log`), "latin1");
    expect(log.match(/^(Overfull|Missing character|LaTeX Warning).*/gm)).toBeNull();
    return succeed("pdftotext", ["-layout", `${name}.pdf`, "-"], { cwd });
  });
  return { pages: sheets.split("\f").slice(0, -1), key };
}

test("30 sheets of four questions take a page each", () => {
  const { pages, key } = compile("--students 30");
  expect(pages.map((page) => Number(page.match(/Sheet (\d+)/)[1]))).toEqual(
    Array.from(pages, (_, index) => index + 1),
  );
  expect(pages.map((page) => page.match(/Find a winning move/g).length)).toEqual(Array(30).fill(4));
  expect(key).toMatch(/Sheet 30\s+seed=30/);
});

for (const [flags, words] of [
  ["--task outcome --lang de --misere", /gewinnt\s+verliert/],
  ["--task remoteness --lang ru --k 3", /Вариант 1/],
  ["--task all-moves --lang fr --k 1,2", /Feuille 1/],
  ["--task label --lang es --questions 2", /Etiqueta/],
]) {
  test(`a sheet with ${flags} fits its page, and a heading stays text`, () => {
    const { pages } = compile(flags, "--heading", "50% of #1 & \\end{document}");
    expect(pages).toHaveLength(1);
    expect(pages[0]).toMatch(words);
    expect(pages[0]).toContain("50% of #1 &");
  });
}
