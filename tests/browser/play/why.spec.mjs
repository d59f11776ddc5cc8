// Why a position is P or N: the move and what it leaves, and the shortcut by the capped piles.

import { box, isSorted, solve } from "../../node/definitions.mjs";
import { labelOf } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { sum } from "../support/tools.mjs";

function longestPlay(game, piles, known = new Map()) {
  if (!known.has(`${piles}`))
    known.set(
      `${piles}`,
      1 + Math.max(-1, ...game.options(piles).map((next) => longestPlay(game, next, known))),
    );
  return known.get(`${piles}`);
}

/** Runs in the page. */
async function readTables(figure, positions) {
  const found = [];
  for (const position of positions) {
    await Object.assign(figure, { spec: { position, layout: "piles" } }).rendered();
    const why = figure.shadowRoot.querySelector(".why");
    const cells = [...why.querySelectorAll("[aria-current=true]")];
    found.push({
      title: why.querySelector("summary").textContent,
      capped: why.querySelector(":scope > details p").textContent.match(/\([\d, ]+\)/)?.[0],
      marked: cells.map((cell) => [cell.parentElement.rowIndex - 1, cell.cellIndex - 1, cell.textContent]),
    });
  }
  return found;
}

test("the marked entry is that of the capped piles, and is the position's outcome", async ({ host }) => {
  const figure = await host("<slow-nim></slow-nim>");
  for (const [bounds, stride] of [
    [[4, 6, 9], 5],
    [[3, 4, 5, 9], 11],
  ]) {
    const game = solve(bounds.length);
    const positions = box(bounds)
      .filter(isSorted)
      .filter((_, index) => index % stride === 0)
      .map((piles) => piles.toReversed());
    const expected = positions.map((piles) => {
      const capped = piles.map((pile) => Math.min(pile, longestPlay(game, piles)));
      const outcome = "PN"[game.remoteness(piles) % 2];
      const place = [capped.filter((pile) => pile % 2).length, sum(capped) % (2 * (piles.length - 1))];
      const named = `${capped}` === `${piles}` ? undefined : labelOf(capped);
      return { title: `Why is it ${outcome}?`, capped: named, marked: [[...place, outcome]] };
    });
    expect(await figure.element.evaluate(readTables, positions)).toEqual(expected);
  }
});

test("the reason is a move and what it leaves, and leads to the rounds", async ({ host }) => {
  const figure = await host('<slow-nim position="9 12 7"></slow-nim>');
  const why = figure.panel.locator(".why");
  await why.getByText("Why is it N?").click();
  await expect(why.locator("p").first()).toContainText("a move to (8, 12, 6), where every pile is even");
  await expect(why.locator("p").nth(1)).toContainText(`R = 2 × 6 + 1 = ${solve(3).remoteness([9, 12, 7])}.`);
  await expect(why.getByRole("table")).toBeHidden();
  await why.getByText("A shortcut").click();
  await expect(why.getByRole("table")).toBeVisible();
  await figure.button("See the rounds").click();
  await figure.expectSpec({ layout: "rounds", position: "9 12 7" });
});

test("other rules are explained by their options, and hidden answers not at all", async ({ host }) => {
  const figure = await host("<slow-nim></slow-nim>");
  const why = figure.panel.locator(".why");
  for (const spec of [{ misere: "" }, { k: "1" }]) {
    await figure.setSpec({ position: "3 5 5", ...spec });
    await expect(why).toContainText(/Its moves lead to R = \d+, \d+, \d+\..*See the graph/s);
    await expect(why.locator("table")).toHaveCount(0);
  }
  await figure.setSpec({ position: "3 5 5", hints: "off" });
  await expect(figure.moves).toHaveCount(3);
  await expect(why).toHaveCount(0);
});

test("the review of a lost game says what the slip allowed", async ({ host }) => {
  const game = 'position="0 0 2" moves="2 3, 1 3, 1 2, 1 2" opponent="computer" hints="off"';
  const figure = await host(`<slow-nim ${game}></slow-nim>`);
  await expect(figure.panel).toContainText("You let the computer make every pile even, at (2, 2, 2).");
});
