// position="random" and its seed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { FAR, farRemoteness, range, solve } from "./definitions.mjs";
import { tableOf } from "./drawing.mjs";

const SEEDS = range(0, 24);
const dealt = (spec, seed, base) =>
  tableOf({ ...spec, position: "random", seed, layout: "piles" }, base)[0].piles;
const outcomesOf = (options, remoteness) => new Set(options.map((piles) => remoteness(piles) & 1));

test("a dealt position has both a winning and a losing move, whatever the rules", () => {
  for (const [n, rules] of [
    [3, {}],
    [3, { misere: true }],
    [4, { k: 3 }],
    [4, { k: 2 }],
  ]) {
    const game = solve(n, rules);
    const spec = rules.k === 2 ? { ...rules, slice: "0..5, 0..5, 0..5, 0..5" } : rules;
    const positions = SEEDS.map((seed) => dealt(spec, seed));
    for (const piles of positions) {
      assert.equal(piles.length, n);
      assert.equal(outcomesOf(game.options(piles), game.remoteness).size, 2, `${piles}`);
    }
    assert.ok(new Set(positions.map(String)).size > SEEDS.length / 2);
  }
});

test("it comes from the slice, its class and its level", () => {
  for (const seed of SEEDS) {
    const [first, second, third] = dealt({ slice: "3..6, 1..21 by 4, 9" }, seed);
    assert.ok(first >= 3 && first <= 6 && second % 4 === 1 && second <= 21 && third === 9);
    assert.equal(
      dealt({ total: 15 }, seed).reduce((sum, pile) => sum + pile),
      15,
    );
  }
  const far = dealt({ slice: "1e30+2..1e30+8, 1e30+2..1e30+8, 1e30+5" }, 1, FAR);
  assert.equal(outcomesOf(solve(3).options(far), farRemoteness).size, 2);
});

test("the same seed deals the same position in every export", () => {
  for (const seed of [0, 7, "18446744073709551615"]) {
    const position = dealt({}, seed);
    for (const format of ["svg", "tikz", "csv"])
      assert.equal(renderFigure({ position: "random", seed }, format), renderFigure({ position }, format));
  }
});

test("a slice with nothing to deal, or a bad seed, is refused", () => {
  assert.throws(() => dealt({ slice: "0..1, 0..1, 0" }, 1), /no position.*both a winning and a losing move/);
  assert.throws(() => dealt({}, "x"), /seed: "x" is not a whole number/);
});
