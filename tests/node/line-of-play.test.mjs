// The strip shows a game with each step's own colour and number, and the slice only what lies in it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { farRemoteness, range, solve } from "./definitions.mjs";
import { ACCENT, Drawing, outcomeOf, PICTURE_FORMATS } from "./drawing.mjs";

const looks = (steps) => steps.map(({ value, fill }) => `${value.replace("−", "-")} ${outcomeOf(fill)}`);
const valued = (values) => values.map((value) => `${value} ${"PN"[value & 1]}`);
const countdown = (from, to = 0) => valued(range(to, from).reverse());
const lineOf = (drawing) => drawing.steps.map(({ piles }) => piles);

function assertGame(game, { steps }) {
  const line = steps.map(({ piles }) => piles);
  for (const [index, piles] of line.slice(1).entries())
    assert.ok(game.options(line[index]).map(String).includes(`${piles}`), `${line[index]} to ${piles}`);
  assert.deepEqual(looks(steps), valued(line.map(game.remoteness)));
}

/** The positions of a flat view that have a rim in the accent. */
function rimmed(drawing) {
  const isRim = ({ kind, stroke }) => kind === "polygon" && stroke === ACCENT;
  const places = drawing.items.filter(isRim).map((rim) => drawing.freePilesAt(rim));
  return places.filter((piles) => !piles.includes(undefined));
}

for (const format of PICTURE_FORMATS) {
  test(`${format}: every view of a slice, and the stones, have the whole of a short game`, () => {
    for (const spec of [
      { slice: "0..6, 0..6, 5" },
      { slice: "0..8, 0..8, 0..8", show: "P" },
      { slice: "0..8, 0..8, 0..8" },
      { slice: "0..7, 0..7, 5", split: 4 },
      { slice: "0..7, 0..7, 5", show: "N" },
      { slice: "0..60, 0..60, 5" },
      { slice: "1..21 by 2, 1..21 by 2, 5" },
      { slice: "4..9, 4..9, 2" },
      { total: 13 },
      { layout: "layers" },
      { layout: "profile" },
      { layout: "piles" },
    ]) {
      const drawing = new Drawing({ ...spec, position: "3 5 5" }, format);
      assert.deepEqual(looks(drawing.steps), countdown(6), JSON.stringify(spec));
      assertGame(solve(3), drawing);
    }
  });

  test(`${format}: every cell keeps its own number, and only the present one has a rim`, () => {
    const drawing = new Drawing({ slice: "0..6, 0..6, 5", position: "3 5 5" }, format);
    assert.equal(drawing.cells.length, 49);
    assert.deepEqual(
      looks(drawing.cells),
      valued(drawing.cells.map(({ piles }) => solve(3).remoteness([...piles, 5]))),
    );
    assert.deepEqual(rimmed(drawing).map(String).sort(), ["3,5"]);
  });

  test(`${format}: in layers every step has a rim, whatever the rules`, () => {
    for (const [rules, slice, position] of [
      [{}, "0..5, 0..5, 0..5", [3, 5, 5]],
      [{ misere: true }, "0..4, 0..4, 0..4", [3, 4, 4]],
      [{ k: 2 }, "0..2, 0..2, 0..2, 0..2", [2, 1, 2, 2]],
    ]) {
      const game = solve(position.length, rules);
      const drawing = new Drawing({ ...rules, slice, position, layout: "layers" }, format);
      const line = lineOf(drawing);
      assert.deepEqual([line[0], game.options(line.at(-1))], [position, []]);
      assertGame(game, drawing);
      assert.deepEqual(rimmed(drawing).sort(), line.sort());
    }
  });

  test(`${format}: the moves played come first, and differ from optimal play`, () => {
    const drawing = new Drawing({ slice: "0..6, 0..6, 5", position: "3 4 5", moves: "1 2, 1 3" }, format);
    assertGame(solve(3), drawing);
    assert.deepEqual(lineOf(drawing).slice(0, 3).map(String), ["5,5,6", "4,4,6", "3,4,5"]);
    const rims = drawing.steps.slice(1, 4).map(({ rim }) => [rim.stroke === ACCENT, rim.width > 2]);
    assert.deepEqual(rims.map(String), ["false,false", "true,true", "true,false"]);
    assert.ok(drawing.texts.includes("played") && drawing.texts.includes("optimal play"));
  });

  test(`${format}: near 10^30 the steps count from the legend's base`, () => {
    const spec = { slice: "1e30..1e30+6, 1e30..1e30+6, 1e30+5", position: "1e30+5 1e30+6 1e30+5" };
    const { texts, steps } = new Drawing(spec, format);
    assert.ok(texts.some((text) => /^R − 15· ?10²⁹/.test(text)) && steps.length > 1);
    const first = farRemoteness([5, 6, 5]);
    assert.deepEqual(looks(steps), countdown(first, first - steps.length + 1));
  });
}

test("a long game is abridged to its next steps and its end", () => {
  const { steps } = new Drawing({ position: "20 24 28" });
  assert.ok(steps.length > 6 && steps.length < 20);
  assertGame(solve(3), { steps: steps.slice(0, -1) });
  assert.deepEqual([steps[0].piles, steps.at(-1).value], [[20, 24, 28], "0"]);
  assert.deepEqual(solve(3).options(steps.at(-1).piles), []);
});

test("there is no strip without the line, or without the answers", () => {
  for (const spec of [{ line: "off" }, { hints: "off" }, { hints: "off", layout: "layers" }])
    assert.deepEqual(new Drawing({ ...spec, position: "3 4 5", moves: "1 2" }).steps, []);
});

test("a step's colour is that of the cells with its value", () => {
  const drawing = new Drawing({ slice: "0..6, 0..6, 5", position: "3 5 5" });
  const colors = new Map(drawing.cells.map(({ value, fill }) => [value, fill]));
  assert.equal(drawing.steps.length, 7);
  for (const { value, fill } of drawing.steps) assert.equal(fill, colors.get(value), value);
});

test("a step says what the colours say: its outcome, or its Grundy value", () => {
  const spec = { slice: "0..6, 0..6, 5", position: "3 5 5" };
  const values = (drawing) => drawing.steps.map(({ value }) => value);
  assert.deepEqual(values(new Drawing({ ...spec, color: "outcome" })), [..."PNPNPNP"]);
  const drawing = new Drawing({ ...spec, color: "grundy" });
  assert.equal(drawing.steps.length, 7);
  assert.deepEqual(values(drawing).map(Number), lineOf(drawing).map(solve(3).grundy));
});

test("in a solid, the position is a cube with its own number, and its piles beside it", () => {
  for (const [position, value] of [
    ["6 6 6", "8 P"],
    ["2 2 2", "2 P"],
    ["2 2 3", "3 N"],
  ]) {
    const drawing = new Drawing({ slice: "0..6, 0..6, 0..6", position, line: "off", camera: "24, 22, 1" });
    const rim = drawing.items.find(({ stroke, points }) => stroke === ACCENT && points.length === 6);
    const top = drawing.shapeAt(rim);
    assert.deepEqual(looks([{ value: drawing.textsOn(top)[0], fill: top.fill }]), [value]);
    assert.ok(drawing.texts.includes(`(${position.replaceAll(" ", ", ")})`));
  }
});

test("the position's rim has a margin of the background, so that it shows in greyscale on any cell", () => {
  const { items } = new Drawing({ slice: "0..20, 0..20, 12", position: "12 12 12", line: "off" });
  const index = items.findIndex(({ stroke }) => stroke === ACCENT);
  const [margin, rim] = items.slice(index - 1);
  assert.deepEqual(
    [margin.points, margin.stroke, margin.width > rim.width + 2],
    [rim.points, "ffffff", true],
  );
});
