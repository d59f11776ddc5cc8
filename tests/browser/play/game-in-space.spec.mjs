// The game in solids and across layers, what a change of view keeps, and a file that plays.

import { renderFigure } from "../../../dist/slow-nim.mjs";
import { box, solve } from "../../node/definitions.mjs";
import { expect, test } from "../support/fixtures.mjs";

const seenAt = (figure, piles) =>
  figure.element.evaluate((figure, piles) => {
    const { x, y } = figure.locate(piles);
    return figure.positionAt(x, y).map(Number);
  }, piles);

test("the first screen draws the winning move, and a click on its cell plays it", async ({ explore }) => {
  const figure = await explore();
  const [from, to] = [await figure.locate([7, 9, 4]), await figure.locate([6, 8, 4])];
  const [[red, green]] = await figure.colorsAt([{ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }]);
  expect([red > 150, green < 80]).toEqual([true, true]);
  await expect(figure.element.locator(".notice").first()).toContainText(
    "arrow wins: it leads to the blue cell (6, 8, 4)",
  );
  await figure.clickCell([6, 8, 4]);
  await figure.expectSpec({ position: "6 8 4", moves: "1 2" });
});

test("a move that leaves the layer is announced, and lifts the old layer off unless motion is unwelcome", async ({
  explore,
  page,
}) => {
  for (const [reducedMotion, sheets] of [
    ["no-preference", 1],
    ["reduce", 0],
  ]) {
    await page.emulateMedia({ reducedMotion });
    const figure = await explore({ slice: "0..6, 0..6, 4", position: "2 4 4" });
    await expect(figure.element.locator(".notice").first()).toContainText(
      "takes from x₃, and so it leads to the layer below",
    );
    const count = (move) => {
      move.click();
      return move.getRootNode().querySelectorAll(".sheet").length;
    };
    expect(await figure.move([2, 3, 3]).evaluate(count)).toBe(sheets);
    await expect(figure.stage).toHaveAttribute("aria-label", /x₃ = 3 \(was 4\)/);
    await expect(figure.element.locator(".sheet")).toHaveCount(0);
  }
});

test("the game and the picture survive a tour of the views", async ({ explore }) => {
  const figure = await explore();
  await figure.stepForward();
  const [spec, digest] = [await figure.spec(), await figure.digest()];
  for (const name of [
    "Critical",
    "3D",
    "Corners only",
    "Corners only",
    "This game",
    "P",
    "Graph",
    "2D",
    "All",
  ]) {
    await figure.button(name).first().click();
    await figure.expectSpec({ position: spec.position, moves: spec.moves });
    await figure.rendered();
    await figure.expectDrawn(0.02);
  }
  expect([await figure.spec(), await figure.digest()]).toEqual([spec, digest]);
});

test("Critical turns to the staircase of the position, follows the game, and turns back", async ({
  explore,
}) => {
  const start = { slice: "0..11, 0..11, 0..11", show: "P", position: "7 9 4", camera: "320, 30, 1" };
  const figure = await explore(start);
  await figure.button("Critical").click();
  await expect(figure.field("m")).toHaveValue("9");
  expect(await figure.spec()).toEqual({
    slice: start.slice,
    show: "staircase",
    position: "7 9 4",
    controls: "full",
  });
  await figure.stepForward();
  await expect(figure.field("m")).toHaveValue("8");
  await figure.button("Raise m by 1").click();
  await figure.expectSpec({ m: "9", slice: start.slice });
  await expect(figure.stage).toHaveAttribute("aria-label", /\(6, 8, 4\) covers none, and lies outside/);
  await figure.button("Lower m by 1").click();
  await expect.poll(() => figure.spec()).not.toHaveProperty("m");
  await figure.element
    .getByRole("group", { name: "Positions shown" })
    .getByText("P", { exact: true })
    .click();
  await figure.expectSpec({ ...start, position: "6 8 4" });
});

test("in any solid and from any side, the position is what is seen at its place", async ({ host }) => {
  const figure = await host('<slow-nim controls="none" line="off"></slow-nim>');
  const solid = { slice: "0..9, 0..9, 0..9", position: "3 3 6", controls: "none" };
  for (const keys of [
    {},
    { show: "P" },
    { show: "staircase" },
    { show: "line" },
    { m: "5" },
    { split: "2" },
    { cut: "x1<6" },
  ]) {
    for (const camera of ["300, 22", "45, 27", "200, -40"]) {
      await figure.setSpec({ ...solid, ...keys, camera });
      expect(await seenAt(figure, [3, 3, 6]), JSON.stringify([keys, camera])).toEqual([3, 3, 6]);
    }
  }
});

test("a solid is opened only in front of the game", async ({ host }) => {
  const figure = await host(
    '<slow-nim controls="none" slice="0..5, 0..5, 0..5" position="3 3 3" line="off" camera="45, 30"></slow-nim>',
  );
  await figure.rendered();
  const seen = await figure.element.evaluate(
    (figure, all) => all.filter((piles) => figure.locate(piles)),
    box([5, 5, 5]),
  );
  expect(seen.filter((piles) => Math.min(...piles) >= 3)).toEqual([[3, 3, 3]]);
  expect(seen).toEqual(
    expect.arrayContaining([
      [2, 5, 5],
      [5, 2, 5],
      [5, 5, 2],
      [2, 4, 4],
    ]),
  );
});

test("NIM(4,3) opens in 3D with the kept pile fixed, and its cutaway spares the game", async ({
  explore,
}) => {
  const figure = await explore({ position: "9 4 11 7" });
  await figure.button("3D").click();
  await figure.expectSpec({ slice: "0..13, 4, 0..13, 0..13" });
  await figure.stepForward();
  await figure.stepForward();
  await figure.expectSpec({ slice: "0..13, 4, 0..13, 0..13", position: "7 4 9 5" });
  await figure.element.getByLabel("cutaway").fill("3");
  await figure.expectSpec({ cut: expect.stringMatching(/^x\d>10$/) });
});

test("a cube of the game in space can be chosen by pointer and by keys", async ({ explore }) => {
  const figure = await explore({ position: "9 11 11 6", show: "line" });
  await figure.clickCell([4, 5, 5, 5]);
  await figure.expectPosition([4, 5, 5, 5]);
  await figure.page.mouse.move(0, 0);
  await figure.stage.press("ArrowDown");
  await figure.stage.press("Enter");
  await figure.expectPosition([4, 4, 4, 4]);
  await expect(figure.stage).toHaveAttribute("aria-label", /It goes \(4, 4, 4, 4\) → \(3, 3, 3, 4\)/);
  expect(await seenAt(figure, [9, 11, 11, 6])).toEqual([9, 11, 11, 6]);
});

test("an SVG with steps shows one frame at a time, and stands still in print and under reduced motion", async ({
  page,
}) => {
  await page.setContent(renderFigure({ position: "2 4 5", moves: "1 2", steps: true }, "svg"));
  const visibleAt = (seconds) =>
    page.evaluate((seconds) => {
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = 1000 * seconds;
      }
      return [...document.querySelectorAll("g")].flatMap((frame, step) =>
        getComputedStyle(frame).visibility === "visible" ? [step] : [],
      );
    }, seconds);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const last = solve(3).remoteness([3, 5, 5]);
  const seen = [];
  for (let beat = 0; beat < last + 4; beat++) seen.push(await visibleAt(0.6 + 1.2 * beat));
  expect(seen).toEqual([0, 1, 2, 3, 4, 5, last, last, 0, 1].map((step) => [step]));
  for (const media of [{ reducedMotion: "reduce" }, { reducedMotion: "no-preference", media: "print" }]) {
    await page.emulateMedia(media);
    expect(await visibleAt(4)).toEqual([1]);
  }
});

test("a staircase whose corners have left the box offers the way to them", async ({ explore }) => {
  const figure = await explore({
    slice: "0..11, 0..11, 0..11",
    show: "staircase",
    m: "18",
    position: "7 9 4",
  });
  await figure.button("Move the picture to its corners").click();
  await figure.expectSpec({ m: "18", position: "7 9 4" });
  expect(await (await figure.rendered()).locate([12, 12, 12])).not.toBeNull();
  await expect(figure.offer).toHaveCount(0);
});
