import assert from "node:assert/strict";
import { test } from "node:test";
import * as slowNim from "slow-nim";
import { box, isSorted, solve, solveGame } from "./definitions.mjs";

const { analyze, compound, criticalPositions, grundy, mMove, optimalPlay, remoteness } = slowNim;
const HUGE = 10n ** 30n;
const asSet = (positions) => [...positions].map(String).sort();
const take = (iterator, count) => Array.from({ length: count }, () => iterator.next().value);

const GAMES = [
  [2, 7, {}],
  [3, 6, {}],
  [4, 4, {}],
  [3, 5, { misere: true }],
  [3, 3, { k: 1 }],
  [3, 3, { k: 3, misere: true }],
  [4, 4, { k: 2 }],
  [3, 4, { k: [1, 2] }],
  [3, 4, { edges: [[1, 2], [2, 3], [3]] }],
];

for (const [n, max, rules] of GAMES) {
  const game = solve(n, rules);
  const positions = box(Array(n).fill(max));
  const name = `${n} piles with ${JSON.stringify(rules)}`;

  test(`${name}: values and moves follow the definitions`, () => {
    for (const piles of positions) {
      const value = game.remoteness(piles);
      const analysis = analyze(piles, rules);
      assert.deepEqual(
        [
          remoteness(piles, rules),
          analysis.remoteness,
          analysis.outcome,
          analysis.critical,
          grundy(piles, rules),
        ],
        [value, value, "PN"[value % 2], game.isCritical(piles), game.grundy(piles)],
        `at ${piles}`,
      );
      assert.equal(remoteness(piles.map(BigInt), rules), BigInt(value));
      assert.deepEqual(asSet(analysis.moves.map((move) => move.to)), asSet(game.options(piles)));
      for (const move of analysis.moves) {
        assert.equal(move.remoteness, game.remoteness(move.to));
        assert.equal(move.optimal, move.remoteness === value - 1);
      }
      assert.ok(analysis.support.every((pile, index) => pile <= piles[index]));
      assert.ok(game.isCritical(analysis.support) && game.remoteness(analysis.support) === value);
    }
  });

  test(`${name}: optimal play is legal and counts down to the end`, () => {
    for (const piles of positions) {
      const line = [...optimalPlay(piles, rules)];
      assert.deepEqual(line[0], piles);
      assert.deepEqual(game.options(line.at(-1)), []);
      for (let step = 1; step < line.length; step++) {
        assert.ok(asSet(game.options(line[step - 1])).includes(String(line[step])));
        assert.equal(game.remoteness(line[step]), game.remoteness(piles) - step);
      }
    }
  });

  test(`${name}: critical positions are listed once each`, () => {
    const critical = positions.filter((piles) => (rules.edges || isSorted(piles)) && game.isCritical(piles));
    for (let m = 0; m < max; m++) {
      const expected = critical.filter((piles) => game.remoteness(piles) === m);
      assert.deepEqual(asSet(criticalPositions(n, m, rules)), asSet(expected), `m = ${m}`);
    }
  });
}

test("the M-move keeps the caller's order and type", () => {
  assert.deepEqual(mMove([3, 5, 5]), [2, 4, 5]);
  assert.deepEqual(mMove([5n, 2n, 4n]), [4n, 2n, 3n]);
  assert.equal(mMove([0, 0, 1]), null);
  const marked = analyze([5, 3, 5]).moves.filter((move) => move.mRule);
  assert.deepEqual(marked, [{ to: [4, 2, 5], remoteness: 5, optimal: true, mRule: true }]);
});

test("critical positions have their case", () => {
  const cases = [
    [2, 4, 6],
    [3, 5, 5],
    [2, 4, 7],
  ].map((piles) => analyze(piles).criticalCase);
  assert.deepEqual(cases, ["A", "B", null]);
});

test("huge piles are exact", () => {
  const piles = [HUGE, HUGE + 1n, HUGE + 2n, HUGE + 3n];
  assert.equal(remoteness(piles), 1333333333333333333333333333335n);
  assert.ok(analyze(piles).moves.some((move) => move.remoteness === 1333333333333333333333333333334n));
  for (const pile of [2n ** 53n - 1n, 2n ** 53n, 2n ** 64n + 1n, 10n ** 10_000n - 1n]) {
    assert.deepEqual(mMove([pile, 2n]), [pile - 1n, 2n]);
  }
  assert.equal(remoteness(Array(100_000).fill(2)), 2);
  assert.deepEqual(slowNim.parsePosition("(3, 10^30+4)"), [3n, HUGE + 4n]);
});

test("endless listings are lazy", () => {
  const line = take(optimalPlay([HUGE, HUGE, HUGE]), 3000);
  for (let step = 1; step < line.length; step++) assert.deepEqual(line[step], mMove(line[step - 1]));
  const critical = take(criticalPositions(3, HUGE), 3000);
  assert.equal(new Set(critical.map(String)).size, 3000);
  assert.ok(critical.every((piles) => remoteness(piles) === HUGE));
});

test("a caller's later changes do not reach an iterator", () => {
  const [piles, rules] = [[3000, 3001], { k: 2 }];
  const line = optimalPlay(piles, rules);
  [piles[0], rules.k] = [0, 1];
  let length = 0;
  for (const position of line) {
    assert.deepEqual(position, [3000 - length, 3001 - length]);
    position.fill(0);
    length++;
  }
  assert.equal(length, 3001);
});

test("many listings can be read side by side", () => {
  const ms = Array.from({ length: 12 }, (_, index) => 400 + index);
  const listings = ms.map((m) => criticalPositions(3, m));
  const read = listings.map(() => []);
  for (let round = 0; round < 3; round++) {
    for (const [index, listing] of listings.entries()) read[index].push(...take(listing, 700));
  }
  assert.deepEqual(
    read,
    ms.map((m) => take(criticalPositions(3, m), 2100)),
  );
});

test("compounds match a search of the combined game", () => {
  const rules = [{}, { k: [1, 2] }];
  const [left, right] = [solve(3, rules[0]), solve(2, rules[1])];
  const games = {
    disjunctive: solveGame(([x, y]) => [
      ...left.options(x).map((to) => [to, y]),
      ...right.options(y).map((to) => [x, to]),
    ]),
    conjunctive: solveGame(([x, y]) => left.options(x).flatMap((u) => right.options(y).map((v) => [u, v]))),
  };
  for (const [kind, game] of Object.entries(games)) {
    const measure = kind === "disjunctive" ? "grundy" : "remoteness";
    for (const piles of box([2, 3, 3, 3, 2])) {
      const position = [piles.slice(0, 3), piles.slice(3)];
      const parts = position.map((piles, index) => ({ piles, rules: rules[index] }));
      const { outcome, value, values, bestMove } = compound(kind, parts);
      assert.deepEqual([outcome, value], ["PN"[game.remoteness(position) % 2], game[measure](position)]);
      assert.deepEqual(values, [left[measure](position[0]), right[measure](position[1])]);
      const options = asSet(game.options(position));
      assert.ok(bestMove === null ? options.length === 0 : options.includes(String(bestMove)));
      if (outcome === "N") assert.equal(game.remoteness(bestMove) % 2, 0);
    }
  }
  assert.equal(compound("conjunctive", [{ piles: [HUGE, HUGE] }, { piles: [HUGE, 1n] }]).value, HUGE + 1n);
});

test("a formula's errors are counted, and the smallest is named", () => {
  assert.deepEqual(slowNim.checkFormula("appendix-printed", { piles: 4, max: 30 }), {
    positions: 46_376,
    errors: 1044,
    smallest: { piles: [3, 3, 4, 4], remoteness: 4 },
    warnings: [],
  });
  assert.equal(slowNim.checkFormula("appendix-repaired", { piles: 4, max: 45 }).smallest, null);

  const rules = { k: 2, misere: true };
  const game = solve(4, rules);
  const sorted = box([5, 5, 5, 5]).filter(isSorted);
  const wrong = sorted.filter((piles) => piles[1] % 2 !== game.remoteness(piles) % 2);
  const { positions, errors } = slowNim.checkFormula("even(x2)", { piles: 4, max: 5, ...rules });
  assert.deepEqual([positions, errors], [sorted.length, wrong.length]);
});

test("the conjecture check covers the whole box", () => {
  const game = solve(4, { k: 2 });
  const sorted = box([4, 4, 4, 4]).filter(isSorted);
  const { summary, ...counts } = slowNim.checkConjecture(4, 2, 4);
  assert.deepEqual(counts, {
    positions: sorted.length,
    critical: sorted.filter(game.isCritical).length,
    largestRemoteness: Math.max(...sorted.map(game.remoteness)),
    completeUpTo: 4,
    violations: 0,
    firstViolation: null,
  });
  assert.match(summary, /NIM\(4,2\)/);
});
