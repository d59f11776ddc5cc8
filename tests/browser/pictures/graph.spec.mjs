// The graph and the labelling from the end, by pointer, finger and keyboard.

import { box, solve } from "../../node/definitions.mjs";
import { expect, test } from "../support/fixtures.mjs";

const nim = solve(3);

test("a node tells its value, and a click plays to it without moving the graph", async ({ host }) => {
  const figure = await (await host('<slow-nim layout="graph" position="5 3 4"></slow-nim>')).rendered();
  const before = await figure.hoverCell([2, 3, 3]);
  await expect(figure.readOut).toContainText("(2, 3, 3): R = 3, N");
  await expect(figure.readOut).toContainText("Its moves lead to R = 2, 3.");
  expect(await figure.element.evaluate((element, { x, y }) => element.positionAt(x, y), before)).toEqual([
    2n,
    3n,
    3n,
  ]);
  await figure.clickCell([2, 4, 4]);
  await figure.expectSpec({ position: "4 2 4", moves: "1 2" });
  expect(await figure.locate([2, 3, 3])).toEqual(before);
});

test("the keyboard walks the nodes, and Enter plays", async ({ host, page }) => {
  const figure = await (await host('<slow-nim layout="graph" position="2 2 2"></slow-nim>')).rendered();
  await figure.stage.focus();
  await page.keyboard.press("ArrowDown");
  await expect(figure.readOut).toContainText("(1, 1, 2): R = 1, N");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await figure.position()).toSorted()).toEqual([1, 1, 2]);
});

test("a large graph shows its piles when it is zoomed", async ({ host, page }) => {
  const figure = await (await host('<slow-nim layout="graph" position="10 12 13"></slow-nim>')).rendered();
  const hasPiles = () =>
    figure.element.evaluate(({ spec }) => />\d \d \d</.test(SlowNim.renderFigure(spec, "svg")));
  expect(await hasPiles()).toBe(false);
  await figure.stage.focus();
  for (let press = 0; press < 3; press++) await page.keyboard.press("+");
  await expect.poll(hasPiles).toBe(true);
});

test("a graph that is too large offers the optimal games, or a smaller position", async ({ host }) => {
  const figure = await host('<slow-nim layout="graph" position="31 41 50"></slow-nim>');
  await expect(figure.alert).toContainText("past the limit of 600 positions");
  await figure.button("Start from (4, 5, 6)").click();
  await figure.expectSpec({ layout: "graph", position: "4 5 6" });
  await figure.expectDrawn();
});

for (const [name, keys, positions] of [
  [
    "a graph",
    'layout="graph" position="2 2 4"',
    [
      [0, 0, 4],
      [1, 1, 2],
      [0, 2, 2],
      [1, 2, 3],
      [2, 2, 4],
    ],
  ],
  ["a slice", 'slice="0..3, 0..3, 4"', box([3, 3]).map((piles) => [...piles, 4])],
]) {
  test(`the slider labels ${name} from the end, and tells nothing early`, async ({ host, page }) => {
    const figure = await (await host(`<slow-nim ${keys} reveal="none"></slow-nim>`)).rendered();
    await expect(figure.panel).toHaveCount(0);
    for (const step of [0, 1, 2, 3]) {
      await figure.field("Label up to").press("ArrowRight");
      await figure.expectSpec({ reveal: String(step) });
      await expect(figure.element.getByRole("status").last()).toContainText(`R = ${step}.`);
      // Low in the node or cell, beside its number.
      const places = await Promise.all(positions.map((piles) => figure.locate(piles)));
      const colors = await figure.colorsAt(places.map(({ x, y }) => ({ x: x - 12, y: y + 7 })));
      expect(colors.map((color) => `${color}` === "255,255,255")).toEqual(
        positions.map((piles) => nim.remoteness(piles) > step),
      );
    }
    await figure.hoverCell([2, 2, 4]);
    await expect(figure.readOut).toContainText("(2, 2, 4)");
    await expect(figure.readOut).not.toContainText("R =");
    await figure.stage.focus();
    await page.keyboard.press(" ");
    expect((await figure.spec()).moves).toBeUndefined();
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true });

  test("while the values arrive, a tap tells the reason and plays nothing", async ({ host, page }) => {
    const figure = await (
      await host('<slow-nim layout="graph" position="2 2 4" reveal="3"></slow-nim>')
    ).rendered();
    const { x, y } = await figure.locate([1, 2, 3]);
    await page.touchscreen.tap(x, y);
    await expect(figure.readOut).toContainText("R = 2 + 1 = 3");
    await figure.expectPosition([2, 2, 4]);
    const [readOut, option] = [await figure.readOut.boundingBox(), await figure.locate([0, 2, 2])];
    expect(option.y < readOut.y - 16 || option.y > readOut.y + readOut.height + 16).toBe(true);
  });

  test("a tap plays on the graph, and taps play on the rounds", async ({ host, page }) => {
    const figure = await (await host('<slow-nim layout="graph" position="3 4 5"></slow-nim>')).rendered();
    const { x, y } = await figure.locate([2, 4, 4]);
    await page.touchscreen.tap(x, y);
    await figure.expectPosition([2, 4, 4]);
    await figure.setSpec({ layout: "rounds", position: "4 7 7" });
    for (const control of [figure.piles.nth(1), figure.piles.nth(2), figure.take]) await control.tap();
    await figure.expectSpec({ layout: "rounds", position: "4 6 6" });
    await expect(figure.stage).toHaveAccessibleName(/fill 4 rounds.*R = 2 × 4 = 8/);
  });
});

test("pointing at a move redraws the rounds, and says what it costs", async ({ host, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const figure = await (await host('<slow-nim layout="rounds" position="4 7 7"></slow-nim>')).rendered();
  expect(await figure.coverage(1)).toBe(0);
  await figure.move([3, 6, 7]).hover();
  await expect.poll(() => figure.coverage(1)).toBeGreaterThan(0.3);
  await expect(figure.move([3, 6, 7])).toHaveAccessibleDescription(/The rounds fall from 4 to 3/);
});
