// Moving about: the toolbar, sliders, pan and zoom.

import { solve } from "../../node/definitions.mjs";
import { numbersIn } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { sum } from "../support/tools.mjs";

const bounds = async (figure) => numbersIn((await figure.spec()).slice);

test("each game and each kind of view keeps the position in the slice", async ({ explore }) => {
  const figure = await explore();
  for (const [game, piles] of [
    ["NIM(4,3)", 4],
    ["NIM(3,2)", 3],
  ]) {
    await figure.button(game).click();
    for (const [view, ranges] of [
      ["3D", 3],
      ["Level", piles],
      ["2D", 2],
    ]) {
      await figure.press(view);
      for (const name of [game, view]) await figure.expectOn(name);
      const [{ slice, total }, position] = [await figure.spec(), await figure.position()];
      expect([position.length, slice.split("..").length - 1]).toEqual([piles, ranges]);
      expect(total).toBe(view === "Level" ? `${sum(position)}` : undefined);
      await figure.expectDrawn();
    }
  }
  await (await figure.option("More piles")).selectOption({ label: "NIM(6,5)" });
  await expect(figure.verdict).toContainText(`in ${solve(6).remoteness(await figure.position())} moves`);
});

test("a slider moves by its thumb, its buttons and its field, and by 2", async ({ explore }) => {
  const figure = await (await explore({ slice: "0..12, 0..12, 5" })).openButtons();
  const expectPile = async (pile) => {
    await figure.expectSpec({ slice: `0..12, 0..12, ${pile}` });
    await expect(figure.field("x₃")).toHaveAttribute("aria-valuetext", `${pile}`);
    await expect(figure.field("Value of x₃")).toHaveValue(`${pile}`);
  };
  await figure.field("x₃").fill("8");
  await expectPile(8);
  await figure.press("Raise x₃ by 1");
  await expectPile(9);
  await figure.button("by 2").click();
  await figure.field("x₃").press("ArrowRight");
  await expectPile(11);
  await figure.button("Lower x₃ by 2").click();
  await expectPile(9);
  await figure.type("Value of x₃", "76");
  await figure.field("x₃").press("ArrowRight");
  await expectPile(78);
  await figure.type("Value of x₃", "1");
  await expect(figure.button("Lower x₃ by 2")).toBeDisabled();
});

test("the level steps by one move's worth of stones", async ({ explore }) => {
  const figure = await explore({ slice: "0..12, 0..12, 0..12, 0..12", total: "12" });
  await figure.press("Lower total by 3");
  await figure.expectSpec({ total: "9" });
  await figure.button("by 3").click();
  await figure.button("Lower total by 1").click();
  await figure.expectSpec({ total: "8" });
});

test("a drag carries the cells along, and buttons pan as far as the axes", async ({ explore }) => {
  const figure = await explore({ slice: "10..30, 10..30, 5" });
  const pitch = (await figure.locate([21, 20, 5])).x - (await figure.locate([20, 20, 5])).x;
  await figure.drag(-3.5 * pitch, -2.5 * pitch);
  expect(await bounds(figure)).toEqual([13, 33, 8, 28, 5]);
  for (let click = 0; click < 4; click++) await figure.press("Pan down");
  await figure.button("Pan right").click();
  const [left, right, bottom, top] = await bounds(figure);
  expect([left > 13, right - left, bottom, top]).toEqual([true, 20, 0, 20]);
});

test("Ctrl and the wheel zoom about the pointer, and buttons zoom too", async ({ explore, page }) => {
  const figure = await explore({ slice: "0..40, 0..40, 5" });
  const width = async () => (await bounds(figure)).slice(0, 2).reduce((low, high) => high - low);
  const place = await figure.hoverCell([32, 8, 5]);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect.poll(width).toBeLessThan(40);
  const moved = await figure.locate([32, 8, 5]);
  expect(Math.hypot(moved.x - place.x, moved.y - place.y)).toBeLessThan(20);
  await figure.press("Zoom out");
  expect(await width()).toBeGreaterThan(40);
});

test("buttons turn and magnify a solid, and Reset the view undoes it", async ({ explore }) => {
  const figure = await explore({ slice: "0..8, 0..8, 0..8", show: "P" });
  const digests = [await figure.digest()];
  for (const name of ["Turn left", "Turn up", "Zoom in"]) {
    await figure.press(name);
    digests.push(await figure.digest());
  }
  expect(new Set(digests).size).toBe(4);
  await figure.button("Reset the view").click();
  expect(await figure.digest()).toBe(digests[0]);
});

test("a window near 10^30 picks, slides, pans and plays exactly", async ({ explore }) => {
  const BASE = 10n ** 30n;
  const near = (...offsets) => offsets.map((offset) => `${BASE + BigInt(offset)}`);
  const figure = await explore({ slice: "10^30..10^30+12, 10^30..10^30+12, 10^30+4" });
  await figure.press("Raise x₃ by 1");
  await figure.button("Pan right").click();
  expect(await figure.locate(near(0, 5, 5))).toBeNull();
  await figure.clickCell(near(3, 5, 5));
  // Deep inside the cone, 4 more stones in each pile make the game 6 moves longer.
  const game = solve(3);
  expect(game.remoteness([27, 29, 29]) - game.remoteness([23, 25, 25])).toBe(6);
  const remoteness = BigInt(game.remoteness([23, 25, 25])) + ((BASE - 20n) / 4n) * 6n;
  expect(remoteness).toBe(15n * 10n ** 29n + 6n);
  await expect(figure.verdict).toContainText(/loses in 15.10²⁹ ?\+ ?6 moves/);
  await figure.stepForward();
  await expect(figure.verdict).toContainText(/wins in 15.10²⁹ ?\+ ?5 moves/);
});
