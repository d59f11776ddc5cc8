// Why a position is P or N: its capped piles, and their place in the small table.

import { box, isSorted, solve } from "../node/definitions.mjs";
import { labelOf } from "./support/figure.mjs";
import { expect, test } from "./support/fixtures.mjs";
import { sum } from "./support/tools.mjs";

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
      capped: why.querySelector("p").textContent.match(/\([\d, ]+\)/)?.[0],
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

test("the table opens on a click, and is absent where the theorem does not hold", async ({ host }) => {
  const figure = await host('<slow-nim position="3 5 5"></slow-nim>');
  await figure.panel.getByText("Why is it P?").click();
  await expect(figure.panel.getByRole("table")).toBeVisible();
  for (const spec of [{ misere: "" }, { k: "1" }, { hints: "off" }]) {
    await figure.setSpec({ position: "3 5 5", ...spec });
    await expect(figure.moves).toHaveCount(3);
    await expect(figure.panel.locator(".why")).toHaveCount(0);
  }
});
