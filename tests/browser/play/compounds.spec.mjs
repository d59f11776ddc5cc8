// Compounds, against a direct search of the combined game.

import { solve, solveGame } from "../../node/definitions.mjs";
import { labelOf, numbersIn } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";

const [left, right] = [solve(3), solve(4, { k: 2 })];
const OPTIONS = {
  or: ([a, b]) => [...left.options(a).map((to) => [to, b]), ...right.options(b).map((to) => [a, to])],
  and: ([a, b]) => left.options(a).flatMap((first) => right.options(b).map((second) => [first, second])),
};

const partsOf = async (figure) =>
  (await figure.spec()).compound
    .replace("k=2", "")
    .split(/or|and/)
    .map(numbersIn);

for (const [word, options] of Object.entries(OPTIONS)) {
  test(`a compound with "${word}" is played to the end, by hand and by best moves`, async ({ explore }) => {
    const game = solveGame(options);
    const figure = await explore();
    await figure.openSettings();
    await figure.element.getByLabel("Positions joined by").fill(`3 4 5 ${word} 2 2 3 4 k=2`);
    await figure.page.keyboard.press("Enter");
    for (let parts = await partsOf(figure), turn = 0; options(parts).length > 0; turn++) {
      const isWon = game.remoteness(parts) % 2 === 1;
      await expect(figure.verdict).toContainText(isWon ? "wins" : "loses");
      const chosen = options(parts).at(-1);
      if (turn % 2 === 1) await figure.button("Play a best move").click();
      else for (const part of chosen.filter((part) => !parts.includes(part))) await figure.move(part).click();
      const next = await partsOf(figure);
      expect(turn % 2 === 1 ? options(parts) : [chosen]).toContainEqual(next);
      if (turn % 2 === 1 && isWon) expect(game.remoteness(next) % 2).toBe(0);
      parts = next;
    }
    await expect(figure.verdict).toContainText("No move is left");
    await figure.page.goBack();
    await expect(figure.button("Play a best move")).toBeVisible();
  });
}

test("a view leads out of a compound, which offers no settings of a slice", async ({ explore }) => {
  const figure = await explore({ compound: "1 2 3 or 2 2 2" });
  await figure.openSettings();
  await expect(figure.field("Show")).toHaveCount(0);
  await figure.button("3D").click();
  await expect(figure.stage).toHaveAccessibleName(/P-positions of NIM\(3,2\)/);
  await figure.press("Start over");
  await expect(figure.panel).toContainText(labelOf([1, 2, 3]));
});
