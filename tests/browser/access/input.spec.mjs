// The keyboard, the wheel and fingers, shared fairly with the host.

import { solve } from "../../node/definitions.mjs";
import { numbersIn } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";
import { swipe } from "../support/tools.mjs";

const PLANE = "0..12, 0..12, 5";
const longPage = (slice) =>
  `<slow-nim slice="${slice}" position="3 5 5"></slow-nim><div style="height: 4000px"></div>`;
const scrolled = (page) => page.evaluate(() => scrollY);

async function pressAll(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("the keyboard moves a cursor, selects, plays, takes back, pans and zooms", async ({ host, page }) => {
  const figure = await (await host(longPage(PLANE))).rendered();
  await pressAll(page, "Tab", "ArrowRight", "ArrowUp", "ArrowUp");
  await expect(figure.readOut).toContainText("(4, 7, 5)");
  await pressAll(page, "Enter", "Space");
  const game = solve(3);
  expect(game.remoteness(await figure.position())).toBe(game.remoteness([4, 7, 5]) - 1);
  await pressAll(page, "Backspace", "ArrowLeft", "Escape");
  await figure.expectPosition([4, 7, 5]);
  await expect(figure.readOut).toBeEmpty();
  await pressAll(page, "Shift+ArrowRight", "+");
  const [left, right] = numbersIn((await figure.spec()).slice);
  expect([left > 0, right - left < 12, await scrolled(page)]).toEqual([true, true, 0]);
});

test("in a solid the cursor also moves in depth", async ({ host, page }) => {
  const figure = await (await host(longPage("0..8, 0..8, 0..8"))).rendered();
  await pressAll(page, "Tab", ".", ".", "ArrowLeft", "Enter");
  await figure.expectPosition([2, 5, 7]);
});

test("keys that we use stop at us, and PageUp and PageDown still reach the host", async ({ host, page }) => {
  const figure = await (await host(longPage(PLANE))).rendered();
  await figure.openButtons();
  const heard = await page.evaluateHandle(() => {
    const keys = new Set();
    for (const type of ["keydown", "keypress", "keyup"])
      document.addEventListener(type, ({ key }) => keys.add(key));
    return keys;
  });
  for (const [control, ...keys] of [
    [figure.stage, "ArrowLeft", "ArrowUp", "Space"],
    [figure.field("x₃"), "ArrowRight", "Home"],
    [figure.field("Position"), "ArrowLeft", "Space", "Backspace", "f", "Backspace"],
    [figure.button("Zoom out"), "Space", "Enter"],
  ]) {
    await control.focus();
    await pressAll(page, ...keys);
    const spec = await figure.spec();
    await pressAll(page, "PageDown", "PageUp", "PageUp");
    expect(await heard.evaluate((keys) => [...keys].filter((key) => keys.delete(key)))).toEqual([
      "PageDown",
      "PageUp",
    ]);
    expect(await figure.spec()).toEqual(spec);
  }
});

test("the wheel scrolls the page past a figure", async ({ host, page }) => {
  const figure = await (await host(longPage(PLANE))).rendered();
  await figure.hoverCell([6, 6, 5]);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => scrolled(page)).toBeGreaterThan(100);
  await figure.expectSpec({ slice: PLANE });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 });

  test("taps select a cell and play a move", async ({ explore, page }) => {
    const figure = await explore({ slice: PLANE });
    const { x, y } = await figure.locate([3, 5, 5]);
    await page.touchscreen.tap(x, y);
    await figure.move([2, 4, 5]).tap();
    await figure.expectPosition([2, 4, 5]);
  });

  for (const [name, slice] of [
    ["plane", PLANE],
    ["solid", "0..8, 0..8, 0..8"],
  ]) {
    test(`on a ${name}, a sideways swipe and a pinch are ours, and an upward swipe scrolls`, async ({
      host,
      page,
    }) => {
      const figure = await (await host(longPage(slice))).rendered();
      const { x, y } = await figure.middle();
      const finger = (from, to) => [
        { x: x + from, y },
        { x: x + to, y },
      ];
      for (const fingers of [[finger(60, -60)], [finger(-20, -70), finger(20, 70)]]) {
        const before = await figure.spec();
        await swipe(page, ...fingers);
        await expect.poll(() => figure.spec()).not.toEqual(before);
      }
      expect(await page.evaluate(() => [scrollY, visualViewport.scale])).toEqual([0, 1]);
      const spec = await figure.spec();
      await swipe(page, [
        { x, y: y + 80 },
        { x, y: y - 120 },
      ]);
      await expect.poll(() => scrolled(page)).toBeGreaterThan(50);
      expect(await figure.spec()).toEqual({ ...spec, position: "3 5 5" });
    });
  }
});
