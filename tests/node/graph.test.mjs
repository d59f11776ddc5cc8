// The graph, the optimal games and the rounds, against the definitions.

import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze, renderFigure } from "../../dist/slow-nim.mjs";
import { solve } from "./definitions.mjs";

const GAMES = [
  [[7, 4, 6], {}, {}],
  [[3, 5, 2, 4], {}, {}],
  [[4, 3, 4], { misere: true }, { misere: true }],
  [[3, 2, 4], { k: "1,2" }, { k: [1, 2] }],
  [[2, 2, 3, 3], { k: 2 }, { k: 2 }],
  [
    [3, 4, 2],
    { edges: "1 2, 2 3" },
    {
      edges: [
        [1, 2],
        [2, 3],
      ],
    },
  ],
];

const sorted = (piles) => piles.toSorted((a, b) => a - b);
const rowsOf = (spec) => renderFigure(spec, "csv").trim().split("\n").slice(1);

/** Each position that can be reached, as the start of its row in a CSV. */
function reached(game, start, { inOrder, isOptimal }) {
  const seen = new Map();
  const visit = (piles) => {
    const value = game.remoteness(piles);
    if (seen.has(`${piles}`)) return;
    seen.set(`${piles}`, `${piles},${value},${"PN"[value % 2]}`);
    for (const next of game.options(piles))
      if (!isOptimal || game.remoteness(next) === value - 1) visit(inOrder(next));
  };
  visit(inOrder(start));
  return [...seen.values()].sort();
}

for (const [start, keys, rules] of GAMES) {
  const [game, position] = [solve(start.length, rules), start.join(" ")];
  const valuesIn = (spec) =>
    rowsOf({ ...keys, position, ...spec })
      .map((row) => row.replace(/,[01],[AB]?$/, ""))
      .sort();

  test(`the graph from ${position} with ${JSON.stringify(keys)} has each position once, with its value`, () => {
    const inOrder = keys.edges ? (piles) => piles : sorted;
    assert.deepEqual(valuesIn({ layout: "graph" }), reached(game, start, { inOrder }));
    assert.deepEqual(
      valuesIn({ layout: "graph", show: "optimal" }),
      reached(game, start, { inOrder, isOptimal: true }),
    );
  });

  test(`a slice keeps the cells of the optimal games from ${position} with ${JSON.stringify(keys)}`, () => {
    const slice = start.map((pile) => `0..${pile}`).join(", ");
    const expected = reached(game, start, { inOrder: (piles) => piles, isOptimal: true });
    assert.deepEqual(valuesIn({ slice, show: "optimal" }), expected);
  });
}

test("analyze counts rounds, in the type of the piles, where they explain the game", () => {
  assert.equal(analyze([6, 9, 11]).rounds, 6);
  assert.equal(analyze([10n ** 30n, 10n ** 30n, 0n]).rounds, 5n * 10n ** 29n);
  assert.equal(analyze([6, 9, 11], { misere: true }).rounds, null);
  assert.equal(analyze([2, 3, 4, 5], { k: 2 }).rounds, null);
});

test("a step that is no remoteness, or a view with nothing to label, is refused", () => {
  assert.throws(() => renderFigure({ reveal: "all" }, "svg"), /reveal: "all" is neither a remoteness/);
  assert.throws(
    () => renderFigure({ reveal: 2, layout: "piles", position: "3 4 5" }, "svg"),
    /layout piles has neither/,
  );
  assert.throws(() => renderFigure({ show: "optimal" }, "svg"), /show: optimal needs the position/);
});
