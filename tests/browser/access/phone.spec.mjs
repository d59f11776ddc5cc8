// On a phone, what a tap changes is in sight.

import { expect, test } from "../support/fixtures.mjs";
import { positionAfter, preparePlay } from "../support/game.mjs";
import { expectNoSidewaysScroll } from "../support/tools.mjs";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

async function expectInSightTogether(figure) {
  const moves = await figure.moves.all();
  expect(moves.length).toBeGreaterThan(2);
  for (const part of [figure.stage, figure.verdict, ...moves])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  expect(await figure.page.evaluate(() => scrollY)).toBe(0);
  await expectNoSidewaysScroll(figure.page);
}

test("the picture, the verdict and the moves are in sight together, in both games", async ({ explore }) => {
  const figure = await explore();
  await expectInSightTogether(figure);
  await figure.moves.last().tap();
  await expectInSightTogether(figure);
  await figure.button("NIM(4,3)").tap();
  await expect(figure.moves).toHaveCount(4);
  await expectInSightTogether(figure);
});

test("so they are against the computer, with its reply, under controls sized for a thumb", async ({
  explore,
  page,
}) => {
  await preparePlay(page);
  const figure = await explore({ position: "7 8 9", opponent: "computer", hints: "off" });
  await figure.moves.first().tap();
  await positionAfter(figure, 2);
  await expectInSightTogether(figure);
  await expect(figure.panel.locator(".reply")).toBeInViewport({ ratio: 0.99 });
  const tooSmall = (controls) =>
    controls.flatMap((control) => {
      const { width, height } = control.getBoundingClientRect();
      return Math.min(width, height) < 40 ? control.outerHTML : [];
    });
  const controls = figure.element.locator(".body :is(button:not(.term, .link, .stop), select):visible");
  expect(await controls.count()).toBeGreaterThan(9);
  expect(await controls.evaluateAll(tooSmall)).toEqual([]);
});

for (const viewport of [
  { width: 320, height: 640 },
  { width: 390, height: 844 },
]) {
  test(`at ${viewport.width} px both games open with readable cells, the step buttons and the verdict`, async ({
    explore,
    page,
  }) => {
    await page.setViewportSize(viewport);
    const figure = await explore();
    for (const game of ["NIM(3,2)", "NIM(4,3)"]) {
      await figure.button(game).tap();
      for (const part of [figure.stage, figure.button("Step forward"), figure.verdict])
        await expect(part).toBeInViewport({ ratio: 0.99 });
      const [first, ...rest] = await figure.position();
      const [cell, next] = [await figure.locate([first, ...rest]), await figure.locate([first - 1, ...rest])];
      expect(cell.x - next.x, game).toBeGreaterThanOrEqual(20);
      await expectNoSidewaysScroll(page);
    }
  });
}

test("a figure that is being labelled has only its slider, and no room for a panel", async ({ host }) => {
  const figure = await (
    await host('<slow-nim layout="graph" position="2 3 3" reveal="1"></slow-nim>')
  ).rendered();
  await expect(
    figure.element.locator(":is(button:not(.term), input, select, summary):not(.slider *)"),
  ).toHaveCount(0);
  const [whole, picture] = [
    await figure.element.boundingBox(),
    await figure.element.locator(".figure").boundingBox(),
  ];
  expect(whole.height).toBe(picture.height);
});

test("a tap leaves no move of the next turn shaded", async ({ explore, page }) => {
  await preparePlay(page);
  const figure = await explore({ position: "7 8 9", opponent: "computer", hints: "off" });
  await figure.moves.last().tap();
  await positionAfter(figure, 2);
  const shades = await figure.moves.evaluateAll((moves) =>
    moves.map((move) => getComputedStyle(move).background),
  );
  expect(shades).toEqual([shades[0], shades[0], shades[0]]);
});

test("an offer to show more covers none of the picture", async ({ explore }) => {
  const figure = await explore({ slice: "0..6, 0..6, 6", show: "critical", m: "6" });
  const [stage, offer] = [
    await figure.stage.boundingBox(),
    await figure.button("Show all of them").boundingBox(),
  ];
  expect(offer.y).toBeGreaterThanOrEqual(stage.y + stage.height);
});

test("the toolbar has two rows, also with the length of critical positions", async ({ explore }) => {
  const figure = await explore({ show: "critical", m: "6", slice: "0..8, 0..8, 5" });
  const tops = (parts) => parts.map((part) => Math.round(part.getBoundingClientRect().top));
  expect(new Set(await figure.element.locator(".toolbar > *").evaluateAll(tops)).size).toBe(2);
});

test("a view from the gallery has room for its picture and every slider, and Back returns to its card", async ({
  explore,
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const figure = await explore();
  await expect(page.getByRole("button", { name: "Gallery" })).toBeInViewport({ ratio: 1 });
  await page.getByText("Beyond the theorem").tap();
  const card = page.getByRole("link", { name: "A game on a graph" });
  await card.tap();
  await expect(page.locator("#caption")).toBeInViewport();
  await figure.rendered();
  const [left, right] = [await figure.locate([0, 7, 0, 6, 5]), await figure.locate([16, 7, 0, 6, 5])];
  expect(right.x - left.x).toBeGreaterThan(150);
  expect(await figure.element.locator(".under").evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(
    0,
  );
  await expectNoSidewaysScroll(page);
  await page.goBack();
  await expect(card).toBeInViewport();
});

test("a hint is read in full, although its button stands far under the picture", async ({ explore }) => {
  const figure = await explore();
  for (const name of ["NIM(4,3)", "3D", "Critical", "Play the computer", "Hint"])
    await figure.element.getByRole("button", { name, exact: true }).first().tap();
  await expect(figure.element.locator(".feedback.hint")).toBeInViewport({ ratio: 1 });
});
