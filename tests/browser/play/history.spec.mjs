// Going back and forth in a game.

import { expect, test } from "../support/fixtures.mjs";

const GAME = [
  [4, 5, 5],
  [3, 4, 5],
  [2, 4, 4],
  [2, 3, 3],
];
const PLAYED = { position: "2 3 3", moves: "1 2, 1 3, 2 3" };

test("moves that were taken back are played again, even after a reload", async ({ explore, page }) => {
  const figure = await explore(PLAYED);
  await figure.button("Back to the start").click();
  await expect(page).toHaveURL(/ahead=/);
  await page.reload();
  await figure.expectPosition(GAME[0]);
  for (const piles of GAME.slice(1)) {
    await figure.button("Step forward").click();
    await figure.expectPosition(piles);
  }
  await figure.expectSpec(PLAYED);
});

test("the list of moves goes to any of them, and keeps those ahead until another is played", async ({
  host,
}) => {
  const figure = await host(
    `<slow-nim position="${PLAYED.position}" moves="${PLAYED.moves}" line="off"></slow-nim>`,
  );
  for (const step of [1, 3, 0]) {
    await figure.history.nth(step).click();
    await figure.expectPosition(GAME[step]);
    await expect(figure.history).toHaveCount(4);
    await expect(figure.history.nth(step)).toHaveAttribute("aria-current", "step");
  }
  await figure.move(GAME[1]).click();
  await figure.expectSpec({ moves: "1 2", ahead: "1 3, 2 3" });
  await figure.move([2, 3, 5]).click();
  await expect(figure.history).toHaveCount(3);
  expect(await figure.spec()).not.toHaveProperty("ahead");
});

test("a click on the chart is one entry of the browser's history", async ({ explore, page }) => {
  const figure = await explore({ position: "20 20 20", layout: "game" });
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  const { x, y, width, height } = await figure.stage.boundingBox();
  await page.mouse.click(x + 0.8 * width, y + height / 2);
  expect((await figure.spec()).moves.split(",").length).toBeGreaterThan(15);
  expect(await entries()).toBe(before + 1);
  await page.goBack();
  await figure.expectPosition([20, 20, 20]);
});
