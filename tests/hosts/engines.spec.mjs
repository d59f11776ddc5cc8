// The plain HTML recipe, and a step in each view and task, in the two engines that the other tests leave out.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { playScenes, SCENES_PAGE } from "../browser/support/scenes.mjs";
import { pageOf, SCRIPT } from "../browser/support/site.mjs";
import { ENGINES } from "./lib/engines.mjs";
import { buildExample } from "./lib/install.mjs";

const SOLID = { slice: "0..8, 0..8, 0..8", show: "P", position: "2 4 6" };

/** Runs in the page. */
async function inspect() {
  await SlowNim.ready;
  const figure = document.querySelector("slow-nim");
  await figure.rendered();
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const canvas = figure.shadowRoot.querySelector("[part=picture] canvas");
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return {
    cell: figure.locate([2, 4, 5]),
    colors: new Set(new Uint32Array(data.buffer)).size,
    verdict: figure.shadowRoot.querySelector(".verdict").textContent,
    huge: String(SlowNim.remoteness([0n, 1n, 2n, 3n].map((extra) => 10n ** 30n + extra))),
  };
}

/** Runs in the page. */
function showSolid() {
  document.querySelector("slow-nim").spec = { slice: "0..8, 0..8, 0..8", show: "P", position: "2 4 6" };
}

/** Runs in the page. */
async function showStones() {
  const figure = document.querySelector("slow-nim");
  figure.spec = { layout: "piles", position: "1 2 2", opponent: "computer-first" };
  await figure.rendered();
}

/** Runs in the page. */
function centres() {
  const { shadowRoot, spec } = document.querySelector("slow-nim");
  const centre = (button) => {
    const { x, y, width, height } = button.getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  };
  const [piles, [take]] = [".stage .pile", ".under .take"].map((selector) =>
    [...shadowRoot.querySelectorAll(selector)].map(centre),
  );
  return { piles, take, position: spec.position, words: shadowRoot.textContent };
}

/** Runs in the page. */
async function exported() {
  const figure = document.querySelector("slow-nim");
  const { width } = await createImageBitmap(await figure.toBlob());
  return { width, files: ["svg", "tikz", "csv"].map((format) => SlowNim.renderFigure(figure.spec, format)) };
}

async function playAndExport({ evaluate, click }) {
  const solid = await evaluate(exported);
  expect(solid.width).toBe(2240);
  expect(solid.files).toEqual(["svg", "tikz", "csv"].map((format) => renderFigure(SOLID, format)));

  await evaluate(showStones);
  await expect.poll(async () => (await evaluate(centres)).position).toBe("0 1 2");
  const { piles, take } = await evaluate(centres);
  for (const point of [piles[1], piles[2], take]) await click(...point);
  await expect.poll(async () => (await evaluate(centres)).words).toContain("You win");
}

async function smokeTest({ evaluate, click, screenshot }) {
  const plane = await evaluate(inspect);
  expect(plane.verdict).toBe("The player to move loses in 6 moves.");
  expect(plane.huge).toBe("1333333333333333333333333333335");
  expect(plane.colors).toBeGreaterThan(50);
  await click(Math.round(plane.cell.x), Math.round(plane.cell.y));
  await expect
    .poll(async () => (await evaluate(inspect)).verdict)
    .toBe("The player to move wins in 5 moves.");
  await evaluate(showSolid);
  const solid = await evaluate(inspect);
  expect(solid.verdict).toBe("The player to move loses in 6 moves.");
  expect(solid.colors).toBeGreaterThan(50);
  writeFileSync(test.info().outputPath("solid.png"), await screenshot());
  await playAndExport({ evaluate, click });
}

/** Runs in the page. */
function overflow() {
  const { clientWidth, scrollWidth } = document.body;
  return scrollWidth - clientWidth;
}

for (const [name, withEngine] of Object.entries(ENGINES)) {
  test(name, () =>
    withEngine(async (engine) => {
      const folder = buildExample("html");
      await engine.goto(pathToFileURL(join(folder, "notes.html")).href);
      await smokeTest(engine);
      for (const [scheme, width] of [
        ["light", 900],
        ["dark", 304],
      ]) {
        const style = `<style>html { color-scheme: ${scheme}; background: Canvas } body { width: ${width}px }</style>`;
        writeFileSync(join(folder, `${scheme}.html`), pageOf(SCENES_PAGE, SCRIPT + style));
        await engine.goto(pathToFileURL(join(folder, `${scheme}.html`)).href);
        await playScenes(engine);
        expect(await engine.evaluate(overflow)).toBe(0);
      }
    }),
  );
}
