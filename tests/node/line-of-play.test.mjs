// Wherever a step of a game is drawn, its colour and number are its own.

import assert from "node:assert/strict";
import { test } from "node:test";
import { farRemoteness, range, solve } from "./definitions.mjs";
import { ACCENT, Drawing, INK, outcomeOf, PICTURE_FORMATS } from "./drawing.mjs";

/** The legend's samples have thinner rims. The present position is painted last. */
const stepsOf = (drawing, color = ACCENT) =>
  drawing.tokens.filter(({ rim, value }) => rim.stroke === color && rim.width > 1.7 && value).reverse();
const spelt = (drawing) => drawing.tokens.filter(({ rim, value }) => rim.width < 1.3 && value);
const looks = (tokens) => tokens.map(({ value, fill }) => `${value.replace("−", "-")} ${outcomeOf(fill)}`);
const valued = (values) => values.map((value) => `${value} ${"PN"[value & 1]}`);
const countdown = (from, to = 0) => valued(range(to, from).reverse());

function assertLegal(game, line) {
  for (const [index, piles] of line.slice(1).entries())
    assert.ok(game.options(line[index]).map(String).includes(`${piles}`), `${line[index]} to ${piles}`);
}

for (const format of PICTURE_FORMATS) {
  test(`${format}: a step that has left the slice is round, names its layer, and hides the cell under it`, () => {
    const game = solve(3);
    const drawing = new Drawing({ slice: "0..6, 0..6, 5", position: "3 5 5" }, format);
    const steps = stepsOf(drawing);
    const line = steps.map((step) => [...drawing.freePilesAt(step), Number(step.note?.slice(3) ?? 5)]);
    assert.deepEqual(line[0], [3, 5, 5]);
    assertLegal(game, line);
    assert.deepEqual(looks(steps), countdown(6));
    assert.deepEqual(looks(steps), valued(line.map(game.remoteness)));
    assert.deepEqual(
      steps.map(({ isRound }) => isRound),
      line.map(([, , third]) => third !== 5),
    );
    assert.notDeepEqual(looks(steps), valued(line.map(([x, y]) => game.remoteness([x, y, 5]))));
    assert.ok(drawing.texts.includes("in another layer"));
  });

  test(`${format}: in layers the line runs through the true cells, whatever the rules`, () => {
    for (const [rules, slice, position] of [
      [{}, "0..5, 0..5, 0..5", [3, 5, 5]],
      [{ misere: true }, "0..4, 0..4, 0..4", [3, 4, 4]],
      [{ k: 2 }, "0..2, 0..2, 0..2, 0..2", [2, 1, 2, 2]],
    ]) {
      const game = solve(position.length, rules);
      const drawing = new Drawing({ ...rules, slice, position, layout: "layers" }, format);
      const steps = stepsOf(drawing);
      const line = steps.map((step) => drawing.freePilesAt(step));
      assert.deepEqual([line[0], game.options(line.at(-1))], [position, []]);
      assertLegal(game, line);
      assert.deepEqual(looks(steps), valued(line.map(game.remoteness)));
      assert.deepEqual(looks(steps), countdown(game.remoteness(position), rules.misere ? 1 : 0));
      assert.ok(!steps.some(({ isRound }) => isRound));
    }
  });

  test(`${format}: the numbers count down in a solid, among residues and in one class`, () => {
    for (const spec of [
      { slice: "0..8, 0..8, 0..8", show: "P" },
      { slice: "0..8, 0..8, 0..8" },
      { slice: "0..7, 0..7, 5", split: 4 },
      { slice: "0..7, 0..7, 5", show: "N" },
    ]) {
      const steps = stepsOf(new Drawing({ ...spec, position: "3 5 5" }, format));
      assert.deepEqual(looks(steps), countdown(6), JSON.stringify(spec));
    }
  });

  test(`${format}: where the picture cannot hold the line, the legend spells it out`, () => {
    for (const spec of [
      { total: 13 },
      { slice: "0..60, 0..60, 5" },
      { slice: "1..21 by 2, 1..21 by 2, 5" },
      { slice: "3..9, 4..9, 5" },
    ]) {
      const drawing = new Drawing({ ...spec, position: "3 5 5" }, format);
      assert.deepEqual(looks(stepsOf(drawing).slice(0, 1)), ["6 P"], JSON.stringify(spec));
      assert.deepEqual(looks(spelt(drawing)), countdown(6, 1), JSON.stringify(spec));
    }
  });

  test(`${format}: a position from another layer, and the moves played, have their own values`, () => {
    const game = solve(3);
    const drawing = new Drawing({ slice: "0..6, 0..6, 2", position: "3 4 5", moves: "1 2, 1 3" }, format);
    assert.notEqual(game.remoteness([3, 4, 5]), game.remoteness([3, 4, 2]));
    assert.deepEqual(looks(stepsOf(drawing).slice(0, 1)), valued([game.remoteness([3, 4, 5])]));
    const past = [
      [4, 4, 6],
      [5, 5, 6],
    ];
    assert.deepEqual(looks(stepsOf(drawing, INK)), valued(past.map(game.remoteness)));
  });

  test(`${format}: near 10^30 the steps count from the legend's base`, () => {
    const spec = { slice: "1e30..1e30+6, 1e30..1e30+6, 1e30+5", position: "1e30+5 1e30+6 1e30+5" };
    const drawing = new Drawing(spec, format);
    const steps = stepsOf(drawing);
    assert.ok(drawing.texts.some((text) => /^R − 15· ?10²⁹/.test(text)) && steps.length > 4);
    const first = farRemoteness([5, 6, 5]);
    assert.deepEqual(looks(steps), countdown(first, first - steps.length + 1));
  });
}

test("a step's colour is that of the cells with its value", () => {
  const spec = { slice: "0..6, 0..6, 5", highlight: "none" };
  const colors = new Map(new Drawing(spec).cells.map(({ value, fill }) => [value, fill]));
  const steps = stepsOf(new Drawing({ ...spec, position: "3 5 5" }));
  assert.equal(steps.length, 7);
  for (const { value, fill } of steps) assert.equal(fill, colors.get(value), value);
});

test("a step says what the colours say: its outcome, or its Grundy value", () => {
  const game = solve(3);
  const spec = { slice: "0..6, 0..6, 5", position: "3 5 5" };
  const values = (drawing) => stepsOf(drawing).map(({ value }) => value);
  assert.deepEqual(values(new Drawing({ ...spec, color: "outcome" })), [..."PNPNPNP"]);
  const drawing = new Drawing({ ...spec, color: "grundy" });
  const line = stepsOf(drawing).map((step) => [
    ...drawing.freePilesAt(step),
    Number(step.note?.slice(3) ?? 5),
  ]);
  assert.equal(line.length, 7);
  assert.deepEqual(values(drawing).map(Number), line.map(game.grundy));
});

test("in a solid, only a step behind cells is drawn as hidden", () => {
  const drawn = (slice, position) => new Drawing({ slice, position, line: "off", camera: "24, 22, 1" });
  const [front, inside] = ["6 6 6", "2 2 2"].map((position) => drawn("0..6, 0..6, 0..6", position));
  assert.deepEqual(
    [front, inside].map((drawing) => [stepsOf(drawing)[0].rim.kind, drawing.texts.includes("behind cells")]),
    [
      ["polygon", false],
      ["polyline", true],
    ],
  );
});

test("the position has a margin of the background, so that it shows in greyscale on any cell", () => {
  const drawing = new Drawing({ slice: "0..20, 0..20, 12", position: "12 12 12", line: "off" });
  const [{ x, y, rim }] = stepsOf(drawing);
  assert.equal(drawing.shapeAt({ x: rim.points[0].x - rim.width / 2 - 0.7, y }).fill, "ffffff");
  assert.equal(outcomeOf(drawing.shapeAt({ x, y }).fill), "PN"[solve(3).remoteness([12, 12, 12]) % 2]);
});
