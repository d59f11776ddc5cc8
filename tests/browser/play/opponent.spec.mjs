// Around a game against the computer: hints, new games and the easier opponent.

import { box, isSorted, solve } from "../../node/definitions.mjs";
import { numbersIn } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { isP, positionAfter, preparePlay } from "../support/game.mjs";

test.beforeEach(({ page }) => preparePlay(page));

test("choosing the computer hides the answers, and a hint gives the rule, then the move", async ({
  host,
}) => {
  const figure = await host("<slow-nim></slow-nim>");
  for (const [rules, start, rule] of [
    [{}, [3, 5, 6], /M-rule.*smallest even pile/],
    [{ k: 2 }, [2, 3, 4, 6], /a move to a P-position/],
  ]) {
    const game = solve(start.length, rules);
    await figure.setSpec({ ...rules, position: start.join(" ") });
    await figure.openMore();
    await figure.field("Opponent").selectOption("computer");
    await figure.expectSpec({ hints: "off" });
    const hint = figure.panel.locator(".hint");
    await expect(hint).toHaveCount(0);
    const unmarked = await figure.digest();

    await figure.button("Hint").click();
    await expect(hint).toHaveText(rule);
    await expect(hint).not.toHaveText(/\(\d/);
    expect(await figure.digest()).toBe(unmarked);

    await figure.button("Show the move").click();
    const advised = numbersIn((await hint.textContent()).match(/\([\d, ]+\)/)[0]);
    expect(game.options(start)).toContainEqual(advised);
    expect(game.remoteness(advised)).toBe(game.remoteness(start) - 1);
    expect(await figure.digest()).not.toBe(unmarked);

    await figure.move(advised).click();
    await positionAfter(figure, 2);
    await expect(hint).toHaveCount(0);
    await expect(figure.button("Hint")).toBeVisible();
  }
});

/** Runs in the page: the start of each of several new games. */
async function dealGames(figure, count) {
  const starts = [];
  while (starts.length < count) {
    [...figure.shadowRoot.querySelectorAll("button")].find((each) => each.textContent === "New game").click();
    await figure.rendered();
    starts.push(figure.spec);
  }
  return starts;
}

test("New game deals a position that the reader can win, and can lose", async ({ host }) => {
  const figure = await host("<slow-nim></slow-nim>");
  for (const [rules, position, opponent] of [
    [{}, "0 0 1", "computer"],
    [{}, "0 0 1 1", "easy"],
    [{}, "0 0 1", "computer-first"],
    [{ misere: true }, "0 0 1", "computer"],
    [{ k: 2 }, "0 0 0 1", "computer"],
  ]) {
    const game = solve(numbersIn(position).length, rules);
    await figure.setSpec({ ...rules, position, opponent });
    const starts = await figure.element.evaluate(dealGames, 6);
    expect(new Set(starts.map((start) => start.position)).size).toBeGreaterThan(3);
    for (const start of starts) {
      expect([start.opponent, start.hints, start.moves]).toEqual([opponent, "off", undefined]);
      const outcomes = new Set(game.options(numbersIn(start.position)).map((piles) => isP(game, piles)));
      expect([...outcomes].sort(), start.position).toEqual(
        opponent === "computer-first" ? [false] : [false, true],
      );
    }
  }
});

/** Runs in the page: the computer's reply in each position. */
async function repliesIn(figure, [opponent, positions]) {
  const replies = [];
  for (const position of positions) {
    const reply = new Promise((resolve) =>
      figure.addEventListener(
        "slow-nim-change",
        ({ detail }) => detail.cause === "computer" && resolve(detail.spec),
      ),
    );
    figure.spec = { position, moves: "1 2", opponent, hints: "off" };
    replies.push((await reply).position);
  }
  return replies;
}

test("the easier computer sometimes throws away a win, and the other never does", async ({ host }) => {
  const game = solve(3);
  const canSlip = (piles) => !isP(game, piles) && game.options(piles).some((option) => !isP(game, option));
  const positions = box([7, 7, 7]).filter(isSorted).filter(canSlip).slice(-24);
  const figure = await (await host("<slow-nim></slow-nim>")).rendered();
  const slipsOf = async (opponent) => {
    const replies = (await figure.element.evaluate(repliesIn, [opponent, positions])).map(numbersIn);
    for (const [index, reply] of replies.entries())
      expect(game.options(positions[index])).toContainEqual(reply);
    return replies.filter((reply) => !isP(game, reply)).length;
  };
  const slips = await slipsOf("easy");
  expect([slips > 2, slips < 16], `${slips} slips in 24`).toEqual([true, true]);
  expect(await slipsOf("computer")).toBe(0);
});
