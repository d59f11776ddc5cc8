// The page of examples: one for every key, each drawn from the very markup that it shows.

import { readFileSync } from "node:fs";
import axe from "axe-core";
import * as core from "../../../build/wasm/core.js";
import { Figure } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";

const file = (path) => new URL(`../../../${path}`, import.meta.url);
const EXAMPLES = file("dist/examples.html").href;

async function open(page) {
  await page.goto(EXAMPLES);
  await page.locator("slow-nim").evaluateAll(async (all) => {
    for (const figure of all) await figure.rendered();
  });
}

test("every key and every layout has an example, with its subject marked", async ({ page }) => {
  core.initSync({ module: readFileSync(file("build/wasm/core_bg.wasm")) });
  const keys = core.describeKeys();
  await page.goto(EXAMPLES);
  const marked = await page.locator("article mark").allTextContents();
  const names = marked.map((text) => text.split("=")[0]);
  expect(keys.map(({ name }) => name).filter((name) => !names.includes(name))).toEqual([]);
  expect(names).toContain("slow-nim-link");
  for (const layout of keys.find(({ name }) => name === "layout").choices.slice(1))
    expect(marked).toContain(`layout="${layout}"`);
  await expect(page.locator("article:not(:has(mark))")).toHaveCount(0);
});

test("the markup shown is the markup that runs", async ({ page }) => {
  await page.goto(EXAMPLES);
  const pairs = await page.locator("article").evaluateAll((articles) =>
    articles.map((article) => {
      const shown = document.createElement("template");
      shown.innerHTML = article.querySelector("pre").textContent;
      return [shown.innerHTML, article.querySelector(".live").innerHTML];
    }),
  );
  expect(pairs.length).toBeGreaterThan(40);
  for (const [shown, running] of pairs) expect(running).toBe(shown);
});

test("each draws, with no error, warning or request", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await open(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator("slow-nim .offer")).toHaveCount(0);
  expect(requests).toEqual([EXAMPLES]);
  // Axes and words are grey, so an empty frame has next to no colour. The stones have a grey of their own.
  const colourless = await page.locator("article").evaluateAll((articles) =>
    articles.flatMap((article) => {
      const canvas = article.querySelector("slow-nim").shadowRoot.querySelector("[part=picture] canvas");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      let coloured = new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff7a7d7f).length;
      for (let at = 0; at < data.length; at += 4) coloured += Math.abs(data[at] - data[at + 2]) > 50;
      return coloured > 1200 ? [] : [article.id];
    }),
  );
  expect(colourless).toEqual([]);
});

test("the link, the block of words and the event do what their examples say", async ({ page }) => {
  await page.goto(EXAMPLES);
  await page.locator("#link slow-nim-link").first().click();
  await new Figure(page, "#link slow-nim").expectPosition([2, 3, 4]);

  const italian = await new Figure(page, "#words-block slow-nim").rendered();
  await expect(italian.element.locator(".frame")).toHaveAttribute("lang", "it");

  const quiz = await new Figure(page, "#answer slow-nim").rendered();
  const best = await quiz.element.evaluate(({ spec }) =>
    SlowNim.mMove(SlowNim.parsePosition(spec.position)).map(Number),
  );
  await quiz.move(best).click();
  await expect(page.locator("#score")).toHaveText("1");
  await quiz.button("Back to the question").click();
  await quiz.move(best).click();
  await expect(quiz.feedback).toContainText("Right.");
  await expect(page.locator("#score")).toHaveText("1");
});

test("Copy copies the markup, or else selects it", async ({ page }) => {
  await page.goto(EXAMPLES);
  const markup = await page.locator("#cut pre").textContent();
  const button = page.locator("#cut .actions button");
  await page.evaluate(() => {
    navigator.clipboard.writeText = async (text) => void Object.assign(globalThis, { copied: text });
  });
  await button.click();
  await expect(button).toHaveText("Copied");
  expect(await page.evaluate(() => globalThis.copied)).toBe(markup);

  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("not allowed"));
  });
  await button.click();
  await expect(button).toHaveText("Selected");
  expect(await page.evaluate(() => String(getSelection()))).toBe(markup);
});

test("its links lead somewhere, and it lists the phrases", async ({ page }) => {
  await page.goto(EXAMPLES);
  const lost = await page
    .locator('a[href^="#"]')
    .evaluateAll((links) => links.map(({ hash }) => hash).filter((hash) => !document.querySelector(hash)));
  expect(lost).toEqual([]);
  await expect(page.locator("#catalogue")).toContainText("legend-position = position");

  await page.locator("#huge").getByRole("link").click();
  const explorer = await new Figure(page).rendered();
  expect((await explorer.spec()).slice).toContain("10^30+3");
  await expect(explorer.alert).toHaveCount(0);
  await page.getByRole("link", { name: "examples" }).first().click();
  await expect(page.locator("#catalogue")).toContainText("legend-position = position");
});

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 320],
]) {
  test(`axe-core finds nothing, ${colorScheme}, at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await open(page);
    await page.locator("#phrases summary").click();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => globalThis.axe.run());
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  });
}
