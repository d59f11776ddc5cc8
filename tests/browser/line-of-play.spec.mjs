// On the canvas, each step of a game has its own colour and number.

import { solve } from "../node/definitions.mjs";
import { labelOf } from "./support/figure.mjs";
import { expect, test } from "./support/fixtures.mjs";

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

/** Of the numbers painted at a point, the last, which is on top. A layer's name stands lower. */
function numberAt(canvas, { x, y }) {
  const { left, top } = canvas.getBoundingClientRect();
  const isThere = ({ text, across, down }) =>
    /^\d+$/.test(text) && Math.abs(left + across - x) < 2 && Math.abs(top + down - y) < 9;
  return canvas.texts.findLast(isThere)?.text;
}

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
      const place = await figure.locate(piles);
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
