// The stones are the board.

import { solve } from "../../node/definitions.mjs";
import { labelOf } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { losingMove, playOut, preparePlay, takenBetween, winningMove } from "../support/game.mjs";

const pressed = (figure) =>
  figure.piles.evaluateAll((piles) =>
    piles.flatMap((pile, index) => (pile.ariaPressed === "true" ? [index] : [])),
  );

test.beforeEach(({ page }) => preparePlay(page));

test.describe("by touch", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a reader who follows the M-rule beats the computer from the opening", async ({ explore }) => {
    const figure = await explore();
    await figure.button("Play the computer").tap();
    await figure.expectSpec({ opponent: "computer", hints: "off" });
    const mMove = (_, piles) => {
      const even = piles.filter((pile) => pile % 2 === 0);
      const kept = piles.indexOf(even.length > 0 ? Math.min(...even) : Math.max(...piles));
      return piles.map((pile, index) => (index === kept ? pile : pile - 1));
    };
    const line = await playOut(figure, solve(3), mMove, async (from, to) => {
      expect(await figure.stones()).toEqual(from);
      await expect(figure.panel).not.toContainText(/wins?\b|loses?\b|M-move/);
      for (const pile of takenBetween(from, to)) await figure.piles.nth(pile).tap();
      await expect(figure.take).toHaveText(`Take, leaving ${labelOf(to)}`);
      await figure.take.tap();
    });
    expect(line).toHaveLength(solve(3).remoteness(line[0]) + 1);
    await expect(figure.verdict).toHaveText("You win.");
    await expect(figure.button("New game")).toBeInViewport();
  });
});

test("a whole game by the number keys, lost by one slip, ends with where it turned", async ({
  host,
  page,
}) => {
  const game = solve(4);
  const figure = await host('<slow-nim position="4 5 5 7" opponent="computer" hints="off"></slow-nim>');
  await figure.rendered();
  await page.keyboard.press("Tab");
  let turn = 0;
  const choose = (game, piles) => (turn++ === 0 ? winningMove : losingMove)(game, piles);
  const line = await playOut(figure, game, choose, async (from, to) => {
    if (turn > 1) await expect(figure.panel.locator(".reply")).toContainText(`leaving ${labelOf(from)}`);
    for (const pile of takenBetween(from, to)) await page.keyboard.press(`${pile + 1}`);
    await page.keyboard.press("Enter");
  });
  await expect(figure.verdict).toHaveText("You lose.");
  await expect(figure.panel.locator("p.note").first()).toContainText(
    new RegExp(`move 3\\b.*${line[2].join(", ")}.*${line[3].join(", ")}`),
  );
  await expect(figure.history).toHaveText(line.map((piles) => new RegExp(piles.join(", ?"))));
  await figure.button("Replay from there").press("Enter");
  await figure.expectPosition(line[2]);
});

test("Tab, Space and Enter alone play a whole game too", async ({ host, page }) => {
  const game = solve(3);
  const figure = await host('<slow-nim position="2 3 3" opponent="computer" hints="off"></slow-nim>');
  await figure.rendered();
  await playOut(figure, game, winningMove, async (from, to) => {
    await figure.stage.focus();
    for (const pile of from.keys()) {
      await page.keyboard.press("Tab");
      await expect(figure.piles.nth(pile)).toBeFocused();
      if (from[pile] !== to[pile]) await page.keyboard.press("Space");
    }
    await page.keyboard.press("Enter");
  });
  await expect(figure.verdict).toHaveText("You win.");
});

test("picking shows the move before it is made, and only a legal one can be made", async ({ host }) => {
  const figure = await (
    await host('<slow-nim layout="piles" position="3 0 5 6" k="2"></slow-nim>')
  ).rendered();
  const untouched = await figure.digest();
  const pick = async (pile, expected, prompt) => {
    await figure.piles.nth(pile).click();
    expect(await pressed(figure)).toEqual(expected);
    await expect(figure.take).toContainText(prompt);
  };
  await pick(1, [], "Pick 2 piles");
  await pick(0, [0], "Pick 1 more pile");
  expect(await figure.digest()).not.toBe(untouched);
  await expect(figure.take).toBeDisabled();
  await figure.stage.press("Enter");
  const value = solve(4, { k: 2 }).remoteness([2, 0, 4, 6]);
  await pick(2, [0, 2], `(2, 0, 4, 6): opponent ${value % 2 ? "wins" : "loses"} in ${value}`);
  await pick(3, [2, 3], "(3, 0, 4, 5)");
  await pick(2, [3], "Pick 1 more pile");
  await figure.stage.press("Escape");
  expect([await pressed(figure), await figure.digest()]).toEqual([[], untouched]);
  await figure.expectPosition([3, 0, 5, 6]);
});

test("on a graph only neighbours stay picked together, and huge piles play exactly", async ({ host }) => {
  const figure = await (
    await host('<slow-nim layout="piles" position="2 2 2 2" edges="1 2, 2 3, 3 4"></slow-nim>')
  ).rendered();
  for (const key of "13") await figure.stage.press(key);
  expect(await pressed(figure)).toEqual([2]);
  for (const key of ["4", "Enter"]) await figure.stage.press(key);
  await figure.expectPosition([2, 2, 1, 1]);
  await figure.setSpec({ layout: "piles", position: "10^30+1 10^30+2 7" });
  for (const key of ["2", "3", "Enter"]) await figure.stage.press(key);
  await figure.expectSpec({ position: "10^30+1 10^30+1 6" });
});

test("the small stones beside a slice are a board as well", async ({ host }) => {
  const figure = await host('<slow-nim slice="0..8, 0..8, 5" position="3 5 5"></slow-nim>');
  for (const pile of [0, 2]) await figure.panel.locator(".pile").nth(pile).click();
  await figure.take.click();
  await figure.expectSpec({ position: "2 5 4", moves: "1 3" });
  expect([await figure.stones(), await pressed(figure)]).toEqual([[2, 5, 4], []]);
});

test("a view that gives the answers away in the middle of a game asks first", async ({ explore }) => {
  const figure = await explore({ position: "2 4 5", moves: "1 2", hints: "off" });
  await figure.button("3D").click();
  await expect(figure.offer).toContainText("gives the answers away");
  await figure.expectSpec({ hints: "off" });
  await figure.offer.click();
  await figure.expectSpec({ hints: "on", moves: "1 2" });
});
