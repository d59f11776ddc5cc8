// A gesture means one thing, and none loses a game.

import { solve } from "../../node/definitions.mjs";
import { labelOf } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { positionAfter, preparePlay, takenBetween } from "../support/game.mjs";

const game = solve(3);
const OPENING = { slice: "0..16, 0..16, 7", position: "9 12 7" };
const UNDER_WAY = { ...OPENING, moves: "1 2, 1 2" };

/** Points at a position, and returns a function that clicks there. */
async function expectPromise(figure, piles, promise) {
  const { x, y } = await figure.hoverCell(piles);
  await expect(figure.readOut).toContainText(`${labelOf(piles)}: R = ${game.remoteness(piles)},`);
  await expect(figure.readOut).toContainText(promise);
  return () => figure.page.mouse.click(x, y);
}

test("among layers each legal move is on the figure, and a click plays the one that the tooltip names", async ({
  host,
}) => {
  const figure = await host("<slow-nim></slow-nim>");
  for (const opponent of ["human", "computer"]) {
    for (const option of game.options([9, 12, 7])) {
      await figure.setSpec({
        ...OPENING,
        slice: "7..10, 10..13, 6..7",
        layout: "layers",
        opponent,
        alt: `${option}`,
      });
      await (await expectPromise(figure, option, "Choose it to play this move."))();
      const taken = takenBetween([9, 12, 7], option).map((pile) => pile + 1);
      expect((await figure.spec()).moves.split(",")[0]).toBe(taken.join(" "));
    }
  }
});

test("a click starts, plays on or goes back, as the tooltip says", async ({ host }) => {
  const figure = await (
    await host('<slow-nim slice="0..8, 0..8, 5" position="7 2 5"></slow-nim>')
  ).rendered();
  await (await expectPromise(figure, [3, 5, 5], "Choose it to start from here."))();
  expect(await figure.spec()).toEqual({ slice: "0..8, 0..8, 5", position: "3 5 5" });
  await (await expectPromise(figure, [2, 2, 3], "Choose it to play on to here."))();
  expect(await positionAfter(figure, 3)).toEqual([2, 2, 3]);
  await (await expectPromise(figure, [2, 4, 5], "Choose it to go back to here."))();
  expect(await positionAfter(figure, 1)).toEqual([2, 4, 5]);

  const spec = await figure.spec();
  await figure.page.mouse.move(0, 0);
  await (await expectPromise(figure, [2, 4, 5], "R ="))();
  await expect(figure.readOut).not.toContainText("Click");
  expect(await figure.spec()).toEqual(spec);
});

test("a stray click leaves a game alone, until it is repeated or confirmed", async ({ host }) => {
  const figure = await host("<slow-nim></slow-nim>");
  for (const [alt, confirm] of Object.entries({
    twice: (click) => click(),
    button: () => figure.offer.click(),
  })) {
    await figure.setSpec({ ...UNDER_WAY, alt });
    await (await expectPromise(figure, [15, 2, 7], "Choose it twice"))();
    const click = await expectPromise(figure, [14, 4, 7], "Choose it twice");
    await click();
    expect(await figure.spec()).toEqual({ ...UNDER_WAY, alt });
    await expect(figure.offer).toContainText("(14, 4, 7)");
    await confirm(click);
    expect(await figure.spec()).toEqual({ ...OPENING, position: "14 4 7", alt });
    await expect(figure.offer).toHaveCount(0);
  }
});

test("Reset the view keeps the game and the kind of view; Start over does not", async ({ host, page }) => {
  await preparePlay(page);
  const authored = { slice: "0..8, 0..8, 5", position: "3 5 6", controls: "full" };
  const figure = await host("<slow-nim></slow-nim>");
  await figure.setSpec(authored);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await figure.stepForward();
  await figure.openButtons();
  for (const [view, ...moves] of [
    [undefined, "Pan right", "Zoom out"],
    ["3D", "Turn left", "Zoom in"],
    ["Layers", "Pan up"],
  ]) {
    if (view) await figure.press(view);
    const [{ camera, ...before }, digest] = [await figure.spec(), await figure.digest()];
    for (const name of moves) await figure.press(name);
    expect(await figure.digest()).not.toBe(digest);
    await figure.button("Reset the view").click();
    expect(await figure.spec()).toMatchObject({ ...before, moves: expect.any(String) });
    expect(await figure.digest()).toBe(digest);
  }
  await figure.press("Start over");
  expect(await figure.spec()).toEqual(authored);
});
