// The charts of a game and of a profile, live.

import { range, solve } from "../../node/definitions.mjs";
import { labelOf } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { positionAfter } from "../support/game.mjs";

const game = solve(3);

/** The positions that the pointer meets on its way across the picture, each with its place. */
function sweep(figure) {
  return figure.element.evaluate((figure) => {
    const { left, right, top, height } = figure.shadowRoot.querySelector(".stage").getBoundingClientRect();
    const met = new Map();
    for (let x = left; x < right; x += 2) {
      const piles = figure.positionAt(x, top + height / 2)?.map(Number);
      if (piles) met.set(`${piles}`, { piles, ...figure.locate(piles) });
    }
    return [...met.values()];
  });
}

/** Each dot is as high as its remoteness, and cool for P or warm for N. */
async function expectDotsToAgree(figure, dots) {
  const values = dots.map(({ piles }) => game.remoteness(piles));
  const unit = (dots[0].y - dots.at(-1).y) / (values.at(-1) - values[0]);
  expect(unit).toBeGreaterThan(10);
  expect(dots.map(({ y }) => Math.round(values[0] + (dots[0].y - y) / unit) + 0)).toEqual(values);
  expect((await figure.colorsAt(dots)).map(([red, , blue]) => Number(red > blue))).toEqual(
    values.map((value) => value % 2),
  );
}

test("Chart shows the game move by move; the pointer reads it, and a click or Space plays on", async ({
  host,
}) => {
  const figure = await host('<slow-nim controls="full" position="3 5 6"></slow-nim>');
  await figure.press("Chart");
  await expect(figure.stage).toHaveAccessibleName(/chart of the remoteness and of every pile/);
  const dots = await sweep(figure);
  expect(dots.map(({ piles }) => game.remoteness(piles))).toEqual(
    range(0, game.remoteness([3, 5, 6])).reverse(),
  );
  await expectDotsToAgree(figure, dots);
  const { piles } = dots[3];
  await figure.hoverCell(piles);
  await expect(figure.readOut).toContainText(`${labelOf(piles)}: R = ${game.remoteness(piles)},`);
  await figure.clickCell(piles);
  expect(await positionAfter(figure, 3)).toEqual(piles);
  await figure.stage.press("Space");
  expect(await positionAfter(figure, 4)).toEqual(dots[4].piles);
  expect(await sweep(figure), "the chart holds still").toEqual(dots);
});

test("Profile shows one pile's sizes; keys walk along it, and a slider moves another pile", async ({
  host,
}) => {
  const figure = await host('<slow-nim controls="full" position="3 5 6"></slow-nim>');
  await figure.press("Profile");
  await expect(figure.stage).toHaveAccessibleName(/chart of the remoteness along x₁/);
  const dots = await sweep(figure);
  expect(dots.map(({ piles }) => piles)).toEqual(range(0, 24).map((pile) => [pile, 5, 6]));
  await expectDotsToAgree(figure, dots);
  for (const key of ["ArrowRight", "ArrowRight"]) await figure.stage.press(key);
  await expect(figure.readOut).toContainText(`(5, 5, 6): R = ${game.remoteness([5, 5, 6])},`);
  await figure.stage.press("Enter");
  await figure.expectPosition([5, 5, 6]);
  await figure.clickCell([12, 5, 6]);
  await figure.expectPosition([12, 5, 6]);
  await figure.press("Raise x₂ by 1");
  const raised = await sweep(figure);
  expect(raised.map(({ piles }) => piles)).toEqual(range(0, 24).map((pile) => [pile, 6, 6]));
  await expectDotsToAgree(figure, raised);
});
