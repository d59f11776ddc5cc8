// The tour.

import { solve } from "../../node/definitions.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { playOut, preparePlay, winningMove } from "../support/game.mjs";

const link = (page, name) => page.getByRole("navigation", { name: "Tour" }).getByRole("link", { name });
const start = (page) => page.getByRole("button", { name: "Take the Tour" }).click();

test("it starts with a game that can be won, shows seven figures, and ends at the lecture", async ({
  explore,
  page,
}) => {
  await preparePlay(page);
  const figure = await explore();
  await expect(page.locator("#tour")).toBeHidden();
  await start(page);
  await figure.expectSpec({ opponent: "computer", hints: "off" });
  await expect(link(page, "Previous")).toHaveCount(0);
  await playOut(figure, solve(3), winningMove, (_, to) => figure.move(to).click());
  await expect(figure.verdict).toHaveText("You win.");
  await expect(page.locator("#caption")).toContainText("Your move");

  const specs = [];
  for (let step = 2; step <= 7; step++) {
    await link(page, "Next").press("Enter");
    await expect(page.locator("#tour-place")).toHaveText(`${step} / 7`);
    await (await figure.rendered()).expectDrawn(0.02);
    specs.push(await figure.spec());
  }
  expect(new Set(specs.map((spec) => JSON.stringify(spec))).size).toBe(6);
  expect(specs.map(({ show }) => show)).toContain("staircase");
  expect(specs.map(({ layout }) => layout)).toEqual(expect.arrayContaining(["graph", "rounds"]));
  await expect(link(page, "Next")).toHaveCount(0);
  await expect(link(page, "Lecture")).toHaveAttribute("href", /show-page=lecture/);
});

test("a reader may wander off a step and go on, or leave", async ({ explore, page }) => {
  const figure = await explore();
  const caption = page.locator("#caption");
  await start(page);
  await link(page, "Next").click();
  await expect(caption).toContainText("Every way");
  await figure.stepForward();
  await figure.expectSpec({ moves: expect.any(String) });
  await expect(caption).toContainText("Every way");
  await figure.button("3D").click();
  await expect(caption).not.toContainText("Every way");
  await link(page, "Next").click();
  await expect(page.locator("#tour-place")).toHaveText(/^3 \//);
  await page.reload();
  await link(page, "Previous").click();
  await expect(caption).toContainText("Every way");
  const spec = await (await figure.rendered()).spec();
  expect(spec).not.toHaveProperty("moves");
  await page.locator("#leave-tour").click();
  await expect(page.locator("#tour")).toBeHidden();
  expect(await figure.spec()).toEqual(spec);
});
