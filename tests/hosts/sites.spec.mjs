// The recipes that end in a web page.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { expectScheme, playMove, playThenDarken, positionOf, test, visit } from "./lib/figure.mjs";
import { buildExample } from "./lib/install.mjs";

test("plain HTML, opened from disk", async ({ page }) => {
  await page.goto(pathToFileURL(join(buildExample("html"), "notes.html")).href);
  await playThenDarken(page.locator("slow-nim"), () => page.emulateMedia({ colorScheme: "dark" }));
});

test("an iframe, which stays light in a light page", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await visit(page, buildExample("iframe"), "page.html");
  const figure = page.frameLocator("iframe").locator("slow-nim");
  await playMove(figure);
  await expectScheme(figure, "light");
  const overflow = await figure.evaluate(() => document.documentElement.scrollHeight - innerHeight);
  expect(overflow).toBe(0);
});

test("reveal.js, on a scaled slide that starts hidden", async ({ page }) => {
  const figure = await visit(page, buildExample("reveal", ["reveal.js"]), "slides.html");
  const slide = () => page.evaluate(() => Reveal.getIndices().h);
  await page.waitForFunction(() => Reveal.isReady());
  expect(await page.evaluate(() => Reveal.getScale())).not.toBe(1);
  await page.keyboard.press("PageDown");
  await playMove(figure);
  await expectScheme(figure, "dark");

  await page.keyboard.press("ArrowLeft");
  expect(await slide()).toBe(1);
  await page.keyboard.press("PageUp");
  expect(await slide()).toBe(0);
  await page.keyboard.press("PageDown");
  await expect(figure).toBeInViewport({ ratio: 1 });
  expect(await positionOf(figure)).toBe("2 4 5");
});

test("Marp, on a scaled slide that starts hidden", async ({ page }) => {
  await page.setViewportSize({ width: 1000, height: 700 });
  const figure = await visit(page, buildExample("marp", ["@marp-team/marp-cli"]), "slides.html");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/#2$/);
  // The class that Marp's `class: invert` gives a slide.
  const invert = (element) => element.closest("section").classList.add("invert");
  await playThenDarken(figure, () => figure.evaluate(invert));
  await expect(figure).toBeInViewport({ ratio: 1 });

  await page.keyboard.press("ArrowLeft");
  await expect(page).toHaveURL(/#2$/);
  await page.keyboard.press("PageUp");
  await expect(page).toHaveURL(/#1$/);
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/#2$/);
  expect(await positionOf(figure)).toBe("2 4 5");
});

test("VitePress", async ({ page }) => {
  const site = join(buildExample("vitepress", ["vitepress", "vue"]), ".vitepress", "dist");
  const figure = await visit(page, site, "index.html");
  await playThenDarken(figure, () => page.getByRole("switch").click());
});

test("React with Vite: the TSX type-checks, and an equal spec keeps the reader's move", async ({ page }) => {
  const packages = ["react", "react-dom", "vite", "typescript", "@types/react", "@types/react-dom"];
  const figure = await visit(page, join(buildExample("react", packages), "dist"), "index.html");
  await expect(page.getByText("You are at 3 5 5.")).toBeVisible();
  await playMove(figure);
  // The render that wrote this has also handed the figure a new, equal spec.
  await expect(page.getByText("You are at 2 4 5.")).toBeVisible();
  await figure.evaluate((element) => element.rendered());
  expect(await positionOf(figure)).toBe("2 4 5");
});

test("MkDocs Material", async ({ page }) => {
  const figure = await visit(page, join(buildExample("mkdocs"), "site"), "index.html");
  await playThenDarken(figure, () => page.getByTitle("Switch to dark mode").click());
});

test("Sphinx", async ({ page }) => {
  const figure = await visit(page, join(buildExample("sphinx"), "_build"), "index.html");
  await playThenDarken(figure, () => page.locator(".theme-toggle:visible").click());
});

test("mdBook", async ({ page }) => {
  const figure = await visit(page, join(buildExample("mdbook"), "book"), "notes.html");
  await playThenDarken(figure, async () => {
    await page.getByTitle("Change theme").click();
    await page.getByRole("menuitem", { name: "Navy" }).click();
  });
});

test("Pandoc, as one file without the script beside it", async ({ page }) => {
  const folder = buildExample("pandoc");
  rmSync(join(folder, "slow-nim.js"));
  await page.goto(pathToFileURL(join(folder, "notes.html")).href);
  await playMove(page.locator("slow-nim"));
});
