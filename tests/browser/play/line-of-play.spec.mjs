// On the canvas, each step of a game has its own colour and number, and its strip is played on.

import { solve } from "../../node/definitions.mjs";
import { labelOf } from "../support/figure.mjs";
import { expect, test } from "../support/fixtures.mjs";

const game = solve(3);
const M_LINE = [
  [3, 5, 5],
  [2, 4, 5],
  [2, 3, 4],
  [2, 2, 3],
  [1, 2, 2],
  [0, 1, 2],
  [0, 0, 1],
];

/** Notes each text that is painted, and where, in the pixels of its canvas. */
function recordTexts(page) {
  return page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, left, y) {
      const middle = { left: 0.5, start: 0.5, center: 0 }[this.textAlign] ?? -0.5;
      const { x: across, y: down } = this.getTransform().transformPoint({
        x: left + middle * this.measureText(text).width,
        y,
      });
      this.canvas.texts ??= [];
      this.canvas.texts.push({ text, across, down });
      return fillText.call(this, text, left, y);
    };
  });
}

/** Of the numbers painted at a point, the last, which is on top. */
function numberAt(canvas, { x, y }) {
  const { left, top } = canvas.getBoundingClientRect();
  const isThere = ({ text, across, down }) =>
    /^\d+$/.test(text) && Math.abs(left + across - x) < 2 && Math.abs(top + down - y) < 9;
  return canvas.texts.findLast(isThere)?.text;
}

const stepOf = (figure, piles) => figure.element.locator(`.stop[aria-label^="${labelOf(piles)}"]`);

const VIEWS = {
  "a slice": { slice: "0..8, 0..8, 5" },
  "a dark slice": { slice: "0..8, 0..8, 5", theme: "dark" },
  "blocks of residues": { slice: "0..8, 0..8, 5", split: "4" },
  layers: { slice: "0..5, 0..5, 1..5", layout: "layers" },
  "a solid": { slice: "0..6, 0..6, 0..6", show: "P" },
};

for (const [name, spec] of Object.entries(VIEWS)) {
  test(`in ${name}, P and N alternate and the numbers count down`, async ({ host, page }) => {
    await recordTexts(page);
    const figure = await host("<slow-nim></slow-nim>");
    await figure.setSpec({ ...spec, position: "3 5 5", highlight: "none" });
    const seen = [];
    for (const piles of M_LINE) {
      // A token stands at the start of its step, in a column or in a row.
      const { x, y, width, height } = await stepOf(figure, piles).boundingBox();
      const place = { x: x + (height < 30 ? 15.5 : width / 2), y: y + 13.5 };
      const beside = [-6.5, 6.5].map((right) => ({ x: place.x + right, y: place.y - 2 }));
      const warmth = (await figure.colorsAt(beside)).reduce((sum, [red, , blue]) => sum + red - blue, 0);
      seen.push(`${await figure.canvas.evaluate(numberAt, place)} ${warmth > 0 ? "N" : "P"}`);
    }
    expect(seen).toEqual(M_LINE.map(game.remoteness).map((value) => `${value} ${"PN"[value % 2]}`));
    await figure.hoverCell([2, 2, 3]);
    await expect(figure.readOut).toContainText(`${labelOf([2, 2, 3])}: R = ${game.remoteness([2, 2, 3])},`);
    const isElsewhere = /in another layer/.test(await figure.readOut.textContent());
    expect(isElsewhere).toBe(spec.slice.endsWith(" 5"));
  });
}

const TAG = '<slow-nim slice="0..8, 0..8, 5" position="3 5 5"></slow-nim>';

test("pointing at a step shows its slice and changes nothing; a click plays to it", async ({
  host,
  page,
}) => {
  await recordTexts(page);
  const figure = await (await host(TAG)).rendered();
  const [spec, place] = [await figure.spec(), await figure.locate([6, 6, 5])];
  const above = figure.element.locator(".canvases canvas").nth(1);
  await stepOf(figure, [2, 2, 3]).hover();
  expect(game.remoteness([6, 6, 3])).not.toBe(game.remoteness([6, 6, 5]));
  expect(await above.evaluate(numberAt, place)).toBe(`${game.remoteness([6, 6, 3])}`);
  expect(await figure.spec()).toEqual(spec);
  await page.mouse.move(0, 0);
  expect(await figure.coverage(1)).toBe(0);
  await figure.clickCell([2, 2, 3]);
  await figure.expectSpec({ position: "2 2 3", slice: "0..8, 0..8, 3" });
});

test("the strip is one stop for Tab, and arrows and Enter play along it", async ({ host, page }) => {
  const figure = await (await host(TAG)).rendered();
  await expect(figure.element.locator('.stop[tabindex="0"]')).toHaveCount(1);
  await stepOf(figure, [3, 5, 5]).focus();
  for (const key of ["ArrowUp", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await expect(figure.readOut).toContainText(labelOf([2, 3, 4]));
  await page.keyboard.press("Enter");
  await figure.expectPosition([2, 3, 4]);
  await expect(stepOf(figure, [2, 3, 4])).toHaveAttribute("aria-current", "step");
  for (const key of ["ArrowUp", "Enter"]) await page.keyboard.press(key);
  await figure.expectPosition([2, 4, 5]);
});
