// Cells sorted by residue, and ranges with a step, in every export.

import assert from "node:assert/strict";
import { test } from "node:test";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { box, farRemoteness, product, range, solve } from "./definitions.mjs";
import { assertShows, Drawing, tableOf } from "./drawing.mjs";

const GAMES = [
  [{}, [7]],
  [{ misere: true }, [4]],
  [{}, [5, 8]],
  [{ k: 2 }, [3, 4]],
];

for (const [rules, fixed] of GAMES) {
  const { remoteness } = solve(2 + fixed.length, rules);
  const name = `${2 + fixed.length} piles and ${JSON.stringify(rules)}`;
  const others = fixed.map((pile) => [pile]);

  test(`split keeps every cell and its value, with ${name}`, () => {
    const spec = { ...rules, slice: `1..9, 2..8, ${fixed.join(", ")}`, split: 2 + (fixed[0] % 3) };
    assertShows(spec, product(range(1, 9), range(2, 8), ...others), remoteness);
  });

  test(`a step shows one class under its true values, with ${name}`, () => {
    const spec = { ...rules, slice: `1..18 by 4, 2..14 by 3, ${fixed.join(", ")}` };
    assertShows(spec, product(range(1, 17, 4), range(2, 14, 3), ...others), remoteness);
  });
}

/** The first pile of each column from the left, with "|" at each gap. */
function columnsOf(spec) {
  const { cells } = new Drawing(spec);
  const row = cells.filter(({ y }) => y === cells[0].y).sort((a, b) => a.x - b.x);
  const width = row[0].points[1].x - row[0].points[0].x;
  return row
    .map(({ x, piles }, index) => (x - row[index - 1]?.x > width + 1 ? "| " : "") + piles[0])
    .join(" ");
}

test("split puts each residue in a block of its own, and a step packs its cells", () => {
  assert.equal(columnsOf({ slice: "0..9, 0..3, 5", split: 4 }), "0 4 8 | 1 5 9 | 2 6 | 3 7");
  assert.equal(columnsOf({ slice: "5..11, 0..3, 5", split: 3 }), "6 9 | 7 10 | 5 8 11");
  assert.equal(columnsOf({ slice: "1..11 by 2, 0..3, 5", split: 4 }), "1 5 9 | 3 7 11");
  assert.equal(columnsOf({ slice: "0..2, 0..2, 5", split: 12 }), "0 | 1 | 2");
  assert.equal(columnsOf({ slice: "1..17 by 4, 0..3, 5" }), "1 5 9 13 17");
});

test("near 10^30 residues are those of the true piles", () => {
  const slice = "1e30..1e30+6, 1e30..1e30+4, 1e30+3";
  assertShows({ slice, split: 3 }, product(range(0, 6), range(0, 4), [3]), farRemoteness);
  // 10^30 leaves 1 mod 3.
  assert.equal(columnsOf({ slice, split: 3 }), "2 5 | 0 3 6 | 1 4");
  const stepped = { slice: "1e30+1..1e30+9 by 4, 1e30..1e30+8 by 2, 1e30+3" };
  assertShows(stepped, product(range(1, 9, 4), range(0, 8, 2), [3]), farRemoteness);
});

test("a box and a level hold just the positions of their class", () => {
  const game = solve(3);
  const assertHolds = (spec, positions) =>
    assert.deepEqual(
      tableOf(spec)
        .map(({ piles, remoteness }) => `${piles}: ${remoteness}`)
        .sort(),
      positions.map((piles) => `${piles}: ${game.remoteness(piles)}`).sort(),
    );
  const slice = "1..13 by 4, 1..13 by 4, 3..15 by 4";
  const positions = product(range(1, 13, 4), range(1, 13, 4), range(3, 15, 4));
  assertHolds({ slice }, positions);
  assertHolds(
    { slice, total: 21 },
    positions.filter(([x, y, z]) => x + y + z === 21),
  );
  assertHolds({ slice: "0..5, 0..5, 0..5", split: 4 }, box([5, 5, 5]));
});

test("a bad step or modulus is refused with its value and the cause", () => {
  for (const [spec, message] of [
    [{ slice: "0..9 by 0, 0..9, 3" }, /"0\.\.9 by 0".*at least 1/],
    [{ slice: "0..9 by -2, 0..9, 3" }, /step: "-2" is negative/],
    [{ slice: "0..9 by 1.5, 0..9, 3" }, /step: "1\.5".*whole numbers/],
    [{ slice: "0..9 by, 0..9, 3" }, /step: a number is missing/],
    [{ slice: "0..9 by 1e30, 0..9, 3" }, /step: .*1e30.*limit of 1,000,000/],
    [{ slice: "0..9, 0..9, 3 by 2" }, /"3 by 2" has a step but no range/],
    [{ m: "2..8 by 2" }, /^Error: m: .*only the ranges of a slice/],
    [{ slice: "0..9 by 2, 0..9, 0..9", total: 9 }, /every range of the slice needs the same step/],
    [{ slice: "0..8 by 2, 0..8 by 2, 0..8 by 2", total: 9 }, /has 9 stones.*in steps of 2/],
    [{ split: 1 }, /split: "1" is not a modulus from 2 to 12/],
    [{ split: 13 }, /split: "13" is not a modulus from 2 to 12/],
    [{ split: 2, total: 9 }, /a level has no axes to sort.*give its ranges a step/],
  ]) {
    assert.throws(() => renderFigure(spec, "svg"), message);
  }
});
