// The play panel: the optimal line, other moves and the previews.

import { solve } from "../../node/definitions.mjs";
import { labelOf, numbersIn } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";

const game = solve(3);
const START = { slice: "0..8, 0..8, 5", position: "3 5 5" };

test("a click on (3,5,5), then on each M-move, plays the game out in six moves", async ({ explore }) => {
  const figure = await explore({ slice: START.slice });
  await figure.clickCell([3, 5, 5]);
  for (let left = 6; left > 0; left--) {
    const piles = await figure.position();
    expect(game.remoteness(piles)).toBe(left);
    await expect(figure.verdict).toContainText(`${left % 2 ? "wins" : "loses"} in ${left} move`);
    expect(await figure.stones()).toEqual(piles);
    await expect(figure.moves).toHaveCount(game.options(piles).length);
    for (const option of game.options(piles)) {
      const value = game.remoteness(option);
      await expect(figure.move(option)).toContainText(`opponent ${value % 2 ? "wins" : "loses"} in ${value}`);
    }
    expect(await figure.locate(piles), "the slice follows the position").not.toBeNull();
    await figure.moves.filter({ hasText: "M-move" }).click();
  }
  await expect(figure.verdict).toContainText("No move is left");
  await expect(figure.moves).toHaveCount(0);
  await expect(figure.button("Step forward")).toBeDisabled();
});

test("steps go forward and back, and any legal move leaves the line", async ({ explore }) => {
  const figure = await explore(START);
  await expect(figure.button("Step back")).toBeDisabled();
  await figure.stepForward();
  const second = await figure.position();
  expect(game.remoteness(second)).toBe(5);
  const blunder = game.options(second).find((option) => game.remoteness(option) % 2 === 1);
  await figure.move(blunder).click();
  await figure.expectPosition(blunder);
  await expect(figure.feedback).toContainText("threw away the win");
  await figure.button("Step back").click();
  await figure.expectPosition(second);
  await figure.stepForward();
  await figure.button("Back to the start").click();
  await expect(figure.button("Step back")).toBeDisabled();
  const ahead = expect.stringMatching(/^\d \d, \d \d$/);
  expect(await figure.spec()).toEqual({ ...START, ahead, controls: "full" });
});

test("autoplay runs to the end and stops", async ({ explore }) => {
  const figure = await explore({ position: "2 3 3" });
  await figure.stepForward();
  await figure.button("Play to the end").click();
  await expect(figure.verdict).toContainText("No move is left");
  expect((await figure.spec()).moves.split(",")).toHaveLength(game.remoteness([2, 3, 3]));
  await expect(figure.button("Play to the end")).toBeDisabled();
});

test("a line of 10^30 moves plays lazily, and Pause holds it", async ({ explore, page }) => {
  await page.clock.install();
  const figure = await explore({ position: "10^30 10^30 10^30" });
  await figure.stepForward();
  await figure.button("Play to the end").click();
  await page.clock.runFor(3000);
  await figure.button("Pause").click();
  const paused = await figure.spec();
  expect(paused.moves.split(",").length).toBeGreaterThan(2);
  await page.clock.runFor(3000);
  expect(await figure.spec()).toEqual(paused);
});

test("pointing at a move rings it, and pointing at a cell reads it out", async ({ explore, page }) => {
  const figure = await explore(START);
  expect(await figure.coverage(1)).toBe(0);
  await figure.move([2, 5, 4]).hover();
  await expect.poll(() => figure.coverage(1)).toBeGreaterThan(0);
  await figure.hoverCell([7, 4, 5]);
  await expect(figure.readOut).toContainText(`(7, 4, 5): R = ${game.remoteness([7, 4, 5])}`);
  await page.mouse.move(0, 0);
  await expect(figure.readOut).toBeEmpty();
  expect(await figure.coverage(1)).toBe(0);
  await figure.expectPosition([3, 5, 5]);
});

test("the panel gives the M-rule's reason, and a support", async ({ explore }) => {
  const figure = await explore({ position: "9 12 7" });
  await expect(figure.panel).toContainText("keeps x₂ = 12");
  await expect(figure.panel).toContainText("Not critical");
  const support = numbersIn((await figure.panel.textContent()).match(/remoteness, is (\(.*?\))/)[1]);
  expect([game.isCritical(support), game.remoteness(support)]).toEqual([true, game.remoteness([9, 12, 7])]);
  await figure.type("Position", support.join(" "));
  await figure.expectPosition(support);
  await expect(figure.panel).toContainText("Critical (case");
});

test("a long list of moves comes in pages", async ({ explore }) => {
  const figure = await explore({ position: "1 1 1 1 1 1 1 1", k: "4" });
  await figure.element.getByRole("button", { name: "more moves" }).click();
  await expect(figure.moves).toHaveCount(solve(8, { k: 4 }).options(Array(8).fill(1)).length);
});

test("an exercise gives nothing away, answers back, and can be tried again", async ({ host }) => {
  const figure = await host('<slow-nim controls="exercise" position="3 5 6"></slow-nim>');
  await expect(figure.moves).toHaveCount(3);
  await expect(figure.panel).not.toContainText(/wins|loses|M-move/);
  for (const option of game.options([3, 5, 6])) {
    await figure.move(option).click();
    await expect(figure.feedback).toContainText(labelOf(option));
    await expect(figure.feedback).toContainText(game.remoteness(option) % 2 ? "threw away" : "winning");
    const said = (await figure.feedback.textContent()).replace(/[✓✗]/, "");
    await expect(figure.element.getByRole("status")).toHaveText(said);
    await figure.button(game.remoteness(option) % 2 ? "Try again" : "Back to the question").click();
  }
});
