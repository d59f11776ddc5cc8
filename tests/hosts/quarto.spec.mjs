// The Quarto extension in the real Quarto: one source, live in a browser and still on paper.

import { copyFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { playMove, test, visit } from "./lib/figure.mjs";
import { buildExample } from "./lib/install.mjs";
import { attempt, succeed } from "./lib/programs.mjs";

let cwd;
test.beforeAll(() => {
  cwd = buildExample("quarto");
});

const textOf = (pdf) => succeed("pdftotext", [pdf, "-"], { cwd });

/** Writes a document with the extension, and returns the arguments that render it. */
function documentOf(body, settings, format) {
  writeFileSync(
    join(cwd, "other.qmd"),
    `---\ntitle: Other\nfilters: [slow-nim]\n${settings}\n---\n\n${body}\n`,
  );
  return ["render", "other.qmd", "--to", format];
}

test("the page is live, with the notices beside its script", async ({ page }) => {
  const figure = (await visit(page, cwd, "notes.html")).first();
  await figure.evaluate((element) => element.rendered());
  expect(await figure.locator("[part=panel]").evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await playMove(figure);
  const files = readdirSync(join(cwd, "notes_files"), { recursive: true });
  expect(files.filter((file) => file.endsWith("THIRD-PARTY-NOTICES.txt"))).not.toEqual([]);
});

test("the slides are live, and the exercise fills its slide", async ({ page }) => {
  const figures = await visit(page, cwd, "slides.html");
  await page.waitForFunction(() => Reveal.isReady());
  await page.keyboard.press("PageDown");
  await playMove(figures.first());
  await page.keyboard.press("PageDown");
  const exercise = figures.last().locator("[part=frame]");
  await expect(exercise).toBeInViewport({ ratio: 1 });
  await expect
    .poll(async () => (await exercise.boundingBox()).width)
    .toBeGreaterThan(0.7 * page.viewportSize().width);
});

for (const pdf of ["notes.pdf", "typst.pdf"]) {
  test(`${pdf} has the figure over its caption, and the exercise with no answer`, () => {
    copyFileSync(join(cwd, pdf), test.info().outputPath(pdf));
    const [figure, exercise] = textOf(pdf).split("An exercise");
    expect(figure).toMatch(/NIM\(3, ?2\).*optimal play.*Figure\s1: The player to move loses/s);
    expect(exercise).toMatch(/NIM\(3, ?2\)/);
    expect(exercise).not.toMatch(/optimal|mover/);
  });
}

const MARKUP = `<script src="slow-nim.js"></script>
<slow-nim id="a" class="b" data-c="d" style="margin: 0" slice="0..8, 0..8, 5" position="3 5 5" misere
  heading='x > 1 &amp; 100% "sure"'>A fallback</slow-nim>

From <slow-nim-link for="a" position="2 3 4">another start</slow-nim-link> on.

\`\`\`{=html}
<slow-nim heading="Second"></slow-nim> <slow-nim heading="Third" lang="en" color="outcome"></slow-nim>
\`\`\``;

test("on paper, any markup keeps its keys and its prose, in the document's language", () => {
  succeed("quarto", documentOf(MARKUP, "lang: de", "typst"), { cwd });
  const text = textOf("other.pdf").replace(/\s+/g, " ");
  expect(text).toMatch(/x > 1 & 100% "sure".*optimales Spiel.*From another start on.*Second.*Third.*mover/);
  expect(text).not.toContain("A fallback");
});

test("a pasted snippet works in a page that is one file", async ({ page }) => {
  const snippet =
    '<script src="slow-nim.js"></script>\n<slow-nim slice="0..8, 0..8, 5" position="3 5 5"></slow-nim>';
  succeed("quarto", [...documentOf(snippet, "embed-resources: true", "html"), "--fail-if-warnings"], { cwd });
  rmSync(join(cwd, "other_files"), { recursive: true, force: true });
  await page.goto(pathToFileURL(join(cwd, "other.html")).href);
  await playMove(page.locator("slow-nim"));
});

test("a figure that cannot be drawn stops the build, with the cause", () => {
  const { status, stderr } = attempt(
    "quarto",
    documentOf('<slow-nim color="plaid"></slow-nim>', "", "typst"),
    { cwd },
  );
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/<slow-nim color="plaid"> cannot be drawn: color: .*plaid/);
});
