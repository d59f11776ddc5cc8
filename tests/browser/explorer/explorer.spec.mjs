// The page around the figure: the gallery and the Share menu.

import { pathToFileURL } from "node:url";
import { solve } from "../../node/definitions.mjs";
import { Figure, numbersIn } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { fileUrl, pageOf } from "../support/site.mjs";
import { downloadFrom } from "../support/tools.mjs";

const MARKUP = '"></slow-nim></title></script><img src=x onerror=alert(1)> & \\input{x}';
const SHARED = { slice: "0..8, 0..8, 5", position: "3 5 5", alt: MARKUP };
const button = (page, name) => page.getByRole("button", { name, exact: true });

async function expectSharedFigure(scope) {
  const figure = await new Figure(scope).rendered();
  await figure.expectSpec(SHARED);
  await expect(figure.stage).toHaveAccessibleName(MARKUP);
  await expect(scope.locator("img[src=x]")).toHaveCount(0);
  await figure.expectPlayable();
}

test("the explorer works from disk", async ({ page }) => {
  await page.goto(fileUrl("dist/slow-nim.html"));
  await expect(page.locator("header")).toContainText("The player who cannot move loses.");
  await new Figure(page).expectPlayable();
});

test("every gallery view has a thumbnail, and opens under its caption", async ({ explore, page }) => {
  const figure = await explore();
  await expect(page.locator("#gallery a:visible")).toHaveCount(12);
  for (const fold of await page.locator("#gallery summary").all()) await fold.click();
  const links = await page.locator("#gallery a").all();
  expect(links.length).toBeGreaterThanOrEqual(13);
  const digests = new Set();
  for (const link of links) {
    await link.scrollIntoViewIfNeeded();
    const colors = (canvas) =>
      new Set(
        new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer),
      ).size;
    await expect.poll(() => link.locator("canvas").evaluate(colors)).toBeGreaterThan(4);
    await link.click();
    await expect(page.locator("#caption")).toContainText(await link.textContent());
    await figure.rendered();
    // A compound is a few stones, not a field of cells.
    await figure.expectDrawn((await figure.spec()).compound ? 0.03 : undefined);
    await expect(figure.stage).toBeInViewport();
    digests.add(await figure.digest());
  }
  expect(digests.size).toBe(links.length);
});

test("the link and both snippets bring the figure back, with markup as text", async ({
  explore,
  page,
  site,
}) => {
  await explore(SHARED);
  await button(page, "Share").click();
  const text = (name) => page.getByRole("textbox", { name }).inputValue();
  const [link, element, iframe] = [await text(/^Link/), await text(/^Element/), await text(/^Iframe/)];
  await page.goto(site.add(pageOf(element, "")));
  await expectSharedFigure(page);
  await page.goto(site.add(pageOf(iframe, "")));
  await expectSharedFigure(page.frameLocator("iframe"));
  await page.goto(link);
  await expectSharedFigure(page);
});

test("Copy fills the clipboard, and snippets take the chosen controls", async ({
  explore,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await (await explore(SHARED)).stepForward();
  await button(page, "Share").click();
  await page.getByLabel("Controls in snippets").selectOption("exercise");
  await button(page, "Copy the element").click();
  await expect(page.locator("#share-status")).toHaveText("Copied.");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain('controls="exercise"');
  expect(copied).not.toContain("moves=");
});

test("a size or a label typed in Share reaches the snippets, and an emptied one leaves them", async ({
  explore,
  page,
}) => {
  await explore({ slice: "0..4, 0..4, 3", heading: "Mine", scale: "0..9" });
  await button(page, "Share").click();
  await page.getByText("Size, labels and language").click();
  await page.getByLabel("Width").fill("9cm");
  await page.getByLabel("Heading").fill(" ");
  await page.keyboard.press("Tab");
  const element = page.getByRole("textbox", { name: /^Element/ });
  await expect(element).toHaveValue(/scale="0..9" controls="play" width="9cm"><\/slow-nim>$/);
});

test("the saved page works alone and offline", async ({ explore, page, context }, testInfo) => {
  await explore(SHARED);
  await button(page, "Share").click();
  const { path } = await downloadFrom(button(page, "HTML page"), testInfo);
  await context.setOffline(true);
  await page.goto(pathToFileURL(path).href);
  await expect(page).toHaveTitle(MARKUP);
  await expectSharedFigure(page);
});

test("the saved pictures open, and the saved table holds the values", async ({ explore, page }, testInfo) => {
  await explore(SHARED);
  await button(page, "Share").click();
  const save = (name) => downloadFrom(button(page, name), testInfo);
  const [svg, png, tikz, csv] = [await save("SVG"), await save("PNG"), await save("TikZ"), await save("CSV")];

  const [header, ...rows] = csv.text.trim().split("\n");
  expect(header).toMatch(/^x1,x2,x3,remoteness,outcome,critical/);
  const values = rows.map(numbersIn);
  const game = solve(3);
  expect(values).toHaveLength(81);
  expect(values.map((row) => row[3])).toEqual(values.map((row) => game.remoteness(row.slice(0, 3))));
  expect(tikz.text).toMatch(/\\begin\{tikzpicture\}.*\\end\{tikzpicture\}/s);
  expect(tikz.text).not.toMatch(/^[^%\n]*\\input/m);

  await page.goto(pathToFileURL(svg.path).href);
  await expect(page.locator("parsererror, img, script")).toHaveCount(0);
  expect(await page.locator(":root").textContent()).toContain(MARKUP);
  await page.goto(pathToFileURL(png.path).href);
  expect(await page.locator("img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(2000);
});

test("an export that is refused says why", async ({ explore, page }) => {
  await explore({ slice: "0..1000, 0..1000, 500" });
  await button(page, "Share").click();
  await button(page, "TikZ").click();
  await expect(page.locator("#share-status")).toContainText("pdflatex");
});
