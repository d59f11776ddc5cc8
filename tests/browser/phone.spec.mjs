// On a phone, what a tap changes is in sight.

import { expect, test } from "./support/fixtures.mjs";
import { positionAfter, preparePlay } from "./support/game.mjs";
import { expectNoSidewaysScroll } from "./support/tools.mjs";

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
  await figure.field("Game").last().selectOption({ label: "NIM(4,3)" });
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
  const controls = figure.element.locator(".body :is(button:not(.term, .link), select):visible");
  expect(await controls.count()).toBeGreaterThan(10);
  expect(await controls.evaluateAll(tooSmall)).toEqual([]);
});
