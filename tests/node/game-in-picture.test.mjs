// The game on the cells and in space, and files that play it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { mMove, renderFigure } from "../../dist/slow-nim.mjs";
import { box, solve } from "./definitions.mjs";
import { ACCENT, Drawing, distance, outcomeOf, PICTURE_FORMATS, tableOf } from "./drawing.mjs";

const labelOf = (piles) => `(${piles.join(", ")})`;
const gameFrom = (piles) => (piles ? [piles, ...gameFrom(mMove(piles))] : []);
const framesOf = (svg) => [...svg.matchAll(/<g class="slow-nim[^>]*>.*?<\/g>/gs)].map(([frame]) => frame);

for (const format of PICTURE_FORMATS) {
  test(`each move that stays in the layer is an arrow from its cell to the next, clear of the numbers: ${format}`, () => {
    const drawing = new Drawing({ slice: "0..10, 0..10, 4", position: "7 9 4", legend: "off" }, format);
    const { cells, items } = drawing;
    const at = (point) => cells.toSorted((a, b) => distance(a, point) - distance(b, point))[0];
    const side = distance(cells[0], cells[1]);
    const arrows = items.flatMap((head, index) => {
      const isHead = head.fill === ACCENT && head.points.length === 3 && distance(at(head), head) < side;
      return isHead ? [[items[index + 1].points[0], head.points[0]]] : [];
    });
    const inLayer = gameFrom([7, 9, 4])
      .filter((piles) => piles[2] === 4)
      .map((piles) => piles.slice(0, 2));
    assert.equal(inLayer.length, 6);
    assert.deepEqual(
      arrows.map((ends) => ends.map((end) => at(end).piles)),
      inLayer.slice(1).map((to, move) => [inLayer[move], to]),
    );
    assert.ok(arrows.flat().every((end) => distance(end, at(end)) > side / 3));
  });

  for (const start of [
    [7, 9, 4],
    [9, 11, 11, 6],
  ]) {
    test(`show="line" has a numbered cube for each position from ${labelOf(start)}, and names three: ${format}`, () => {
      const [game, line] = [solve(start.length), gameFrom(start)];
      const spec = {
        position: line[2].join(" "),
        moves: start.length === 3 ? "1 2, 1 2" : "1 2 3, 1 2 3",
        show: "line",
      };
      const drawing = new Drawing({ ...spec, line: "off", legend: "off" }, format);
      const onDisc = drawing.labels
        .map((text) => ({ ...text, disc: drawing.items[drawing.items.indexOf(text) - 1] }))
        .filter(({ disc }) => disc?.kind === "circle");
      const [numbers, badges] = [onDisc, drawing.labels.filter(({ size }) => Math.abs(size - 9) < 0.1)];
      assert.deepEqual(
        numbers.map(({ text, disc }) => `${text} ${outcomeOf(disc.fill)}`).sort(),
        line.map((piles) => `${game.remoteness(piles)} ${"PN"[game.remoteness(piles) % 2]}`).sort(),
      );
      assert.deepEqual(
        badges.map(({ text }) => text.replace("x₄=", "")).sort(),
        line.flatMap((piles) => piles.slice(3).map(String)).sort(),
      );
      const firstOfStrip = Math.min(...drawing.steps.map(({ x }) => x));
      const named = drawing.labels.filter(({ text, x }) => text.startsWith("(") && x < firstOfStrip);
      assert.deepEqual(
        named.map(({ text }) => text),
        line.slice(2, 5).map(labelOf),
      );
      assert.deepEqual(
        tableOf(spec).map(({ piles }) => piles),
        line,
      );
    });
  }
}

test("the title says when a move has changed the layer, and that a solid of NIM(4,3) is a slice", () => {
  const title = (spec) => new Drawing(spec).texts[0];
  assert.equal(
    title({ slice: "0..5, 0..5, 3", position: "2 3 3", moves: "2 3" }),
    "NIM(3,2), x₃ = 3 (was 4)",
  );
  assert.equal(title({ slice: "0..5, 0..5, 3", position: "2 3 3", moves: "1 2" }), "NIM(3,2), x₃ = 3");
  assert.equal(title({ slice: "0..5, 0..5, 0..5, 3" }), "NIM(4,3), in the slice x₄ = 3");
});

test("a line needs a position", () => {
  assert.throws(() => renderFigure({ show: "line" }, "svg"), /show: line needs the position/);
});

test("steps has a frame for each position, and only that of the spec is visible without animation", () => {
  const line = gameFrom([3, 5, 5]);
  const svg = renderFigure({ slice: "0..6, 0..6, 5", position: "2 4 5", moves: "1 2", steps: true }, "svg");
  const frames = framesOf(svg);
  assert.deepEqual(
    frames.map((frame) => frame.match(/₃ = (\d)/)[1]),
    line.map((piles) => `${piles[2]}`),
  );
  assert.deepEqual(
    frames.map((frame) => !/^<g[^>]*hidden/.test(frame)),
    line.map((_, step) => step === 1),
  );
  // The axes hold still.
  assert.equal(new Set(frames.map((frame) => frame.match(/<svg x[^>]*>/)[0])).size, 1);
});

test("steps gives no hidden answer away, and follows the rules in misère play", () => {
  assert.equal(
    framesOf(renderFigure({ position: "2 3 4", moves: "1 2, 2 3", hints: "off", steps: true }, "svg")).length,
    3,
  );
  const length = solve(3, { misere: true }).remoteness([3, 4, 5]);
  assert.equal(
    framesOf(renderFigure({ position: "3 4 5", misere: true, steps: true }, "svg")).length,
    length,
  );
});

test("steps plays every layout, and leaves a table as it is", () => {
  for (const layout of ["graph", "rounds", "piles", "game", "layers"])
    assert.equal(framesOf(renderFigure({ position: "2 3 3", layout, steps: true }, "svg")).length, 4, layout);
  assert.equal(
    renderFigure({ position: "2 3 3", steps: true }, "csv"),
    renderFigure({ position: "2 3 3" }, "csv"),
  );
});

test("steps refuses what is past its limits, and says why", () => {
  const svg = (spec) => renderFigure({ ...spec, steps: true }, "svg");
  assert.equal(framesOf(svg({ position: "0 59 59", layout: "piles" })).length, 60);
  assert.throws(
    () => svg({ position: "0 60 60", layout: "piles" }),
    /steps: this game has 61 positions; the limit is 60/,
  );
  assert.throws(() => svg({ position: "1e30 1e30 1e30" }), /steps: .*the limit is 60/);
  assert.throws(
    () => svg({ slice: "0..999, 0..999, 5", position: "3 5 5" }),
    /steps: the 7 frames have 7,000,000 cells/,
  );
  assert.throws(() => svg({}), /steps: they need the position/);
  assert.throws(() => renderFigure({ position: "20 20 20", steps: true }, "tikz"), /steps: .*24,000 shapes/);
});

test("in a slice of NIM(4,3), the next two moves are named even if they leave it", () => {
  const { texts } = new Drawing({ slice: "0..12, 5, 0..12, 0..12", position: "8 5 10 9", show: "P" });
  for (const piles of gameFrom([8, 5, 10, 9]).slice(0, 3))
    assert.equal(texts.filter((text) => text === labelOf(piles)).length, 2, "on its cube, and in the strip");
  assert.equal(texts.filter((text) => text === "x₂=4").length, 2);
});

test("what is said of NIM(4,3)'s solid is true", () => {
  const game = solve(4);
  const meant = box([9, 9, 9, 9]).filter((piles) => {
    const total = piles.reduce((sum, pile) => sum + pile);
    return total % 6 === 2 && 3 * Math.max(...piles) <= total;
  });
  assert.ok(meant.length > 100);
  assert.deepEqual(
    meant.filter((piles) => game.remoteness(piles) % 2 === 1),
    [],
  );
});
