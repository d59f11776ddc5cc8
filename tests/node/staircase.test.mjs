// The staircase, and all that its sentences claim, against the definitions.

import assert from "node:assert/strict";
import { test } from "node:test";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { box, criticalPositions, solve } from "./definitions.mjs";
import { ACCENT, Drawing, distance, PICTURE_FORMATS, tableOf } from "./drawing.mjs";

const covers = (piles, corner) => piles.every((pile, index) => pile >= corner[index]);
const total = (piles) => piles.reduce((sum, pile) => sum + pile);
const labelOf = (piles) => `(${piles.join(", ")})`;
const saidOf = (spec) => renderFigure(spec, "svg").match(/<title>(.*)<\/title>/)[1];

/** Seeded whole numbers below a bound. */
function numbers(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 16) % bound;
  };
}

const GAMES = [
  { n: 3, top: 7, keys: {}, game: solve(3), isMonotone: true },
  { n: 4, top: 5, keys: {}, game: solve(4), isMonotone: true },
  { n: 3, top: 6, keys: { misere: "" }, game: solve(3, { misere: true }) },
  { n: 4, top: 4, keys: { k: "2" }, game: solve(4, { k: 2 }) },
  {
    n: 4,
    top: 4,
    keys: { edges: "1 2, 2 3, 3 4" },
    game: solve(4, {
      edges: [
        [1, 2],
        [2, 3],
        [3, 4],
      ],
    }),
  },
  { n: 5, top: 3, keys: { k: "3" }, game: solve(5, { k: 3 }) },
];

for (const { n, top, keys, game, isMonotone } of GAMES) {
  const name = `${n} piles, ${JSON.stringify(keys)}`;
  const all = box(Array(n).fill(top));
  const corners = (m) => all.filter((piles) => game.remoteness(piles) === m && game.isCritical(piles));
  const sliceThrough = (piles) => piles.map((pile, index) => (index < 3 ? `0..${top}` : pile)).join(", ");

  test(`a staircase is the positions that cover a critical one: ${name}`, () => {
    const below = numbers(n + top);
    for (let m = 0; m <= top; m++) {
      const fixed = all[below(all.length)];
      const inSlice = all.filter((piles) => `${piles.slice(3)}` === `${fixed.slice(3)}`);
      const lit = corners(m);
      const expected = inSlice.filter((piles) => lit.some((corner) => covers(piles, corner)));
      const shown = tableOf({ ...keys, slice: sliceThrough(fixed), show: "staircase", m: `${m}` });
      assert.deepEqual(shown.map(({ piles }) => `${piles}`).sort(), expected.map(String).sort(), `m = ${m}`);
      // What the sentence says: every long game is in it, and by the theorem no other.
      const long = inSlice.filter((piles) => game.remoteness(piles) >= m && (m > 0 || !("misere" in keys)));
      if (isMonotone) assert.deepEqual(long, expected);
      else
        assert.deepEqual(
          long.filter((piles) => !expected.includes(piles)),
          [],
        );
    }
  });

  test(`its sentence says truly where the position is: ${name}`, () => {
    const below = numbers(7 * n + top);
    const kinds = new Set();
    for (let round = 0; round < 60; round++) {
      const piles = all[below(all.length)];
      const [own, here] = [game.remoteness(piles), labelOf(piles)];
      const m = round % 2 ? own : 1 + below(top);
      const spec = { ...keys, slice: sliceThrough(piles), show: "staircase", position: piles.join(" ") };
      const said = saidOf(round % 2 ? spec : { ...spec, m: `${m}..` });
      assert.match(
        said,
        isMonotone
          ? RegExp(`A game lasts ${m} moves? or more exactly`)
          : RegExp(`remoteness ${m} or more covers`),
      );
      const covered = corners(m).filter((corner) => covers(piles, corner));
      const support = covered.find((corner) => said.includes(`covers ${labelOf(corner)}`));
      const [kind, words] =
        covered.length === 0
          ? ["outside", `covers none, and lies outside: its remoteness is ${own}.`]
          : m !== own
            ? ["within", `covers at least one, and lies within: its remoteness is ${own}.`]
            : game.isCritical(piles)
              ? ["corner", "is itself a corner."]
              : [
                  "on",
                  `covers ${labelOf(support ?? [])}, with ${total(piles) - total(support ?? [0])} stone`,
                ];
      assert.ok(said.includes(`${here} ${words}`), `${said}\nshould say: ${here} ${words}`);
      kinds.add(kind);
    }
    assert.equal(kinds.size, 4);
  });
}

test("where a stone more can shorten the game, the staircase holds a shorter game too", () => {
  const game = solve(5, { k: 3 });
  const rows = tableOf({ slice: "0..4, 0..4, 0..5, 4, 6", k: "3", show: "staircase", m: "6" });
  const inside = box([4, 4, 5])
    .map((piles) => [...piles, 4, 6])
    .filter((piles) => box(piles).some((lower) => game.remoteness(lower) === 6));
  assert.deepEqual(rows.map(({ piles }) => `${piles}`).sort(), inside.map(String).sort());
  assert.ok(rows.some(({ remoteness }) => remoteness < 6));
});

test("in a slice only the critical corners are lit, the rest of the shell is pale, and longer games are grey", () => {
  const game = solve(3);
  for (const format of PICTURE_FORMATS) {
    for (const [m, layer] of [
      [6, 5],
      [6, 7],
      [7, 4],
      [8, 3],
    ]) {
      const { cells } = new Drawing({ slice: `0..9, 0..9, ${layer}`, show: "staircase", m: `${m}` }, format);
      const kindOf = (piles) =>
        game.remoteness(piles) > m ? "grey" : game.isCritical(piles) ? "lit" : "pale";
      const pairs = new Set(cells.map(({ piles, fill }) => `${kindOf([...piles, layer])} ${fill}`));
      const [kinds, fills] = [0, 1].map((part) => new Set([...pairs].map((pair) => pair.split(" ")[part])));
      assert.deepEqual([kinds.size, fills.size], [pairs.size, pairs.size], `${[...pairs]}`);
      assert.equal(
        kinds.has("lit"),
        criticalPositions(game, 3, m).some((corner) => corner[2] === layer),
      );
    }
  }
});

test("a position under the surface is a whole cube, with a dot for each spare stone", () => {
  for (const [position, support, spare] of [
    ["3 3 9", "(3, 3, 4)", 5],
    ["4 7 10", "(4, 6, 10)", 1],
  ]) {
    const drawing = new Drawing({ position, show: "staircase", legend: "off", line: "off" });
    assert.ok(drawing.texts.includes(`a support: ${support}`));
    const rim = drawing.items.find(({ stroke, points }) => stroke === ACCENT && points.length === 6);
    const before = drawing.items.slice(0, drawing.items.indexOf(rim));
    const faces = before.filter(({ fill, points }) => fill && points.length === 4).slice(-3);
    assert.ok(faces.every((face) => distance(face, rim) < distance(rim.points[0], rim)));
    assert.equal(
      drawing.items.filter(({ kind, fill }) => kind === "circle" && fill === "1c232c").length,
      spare,
    );
  }
});

test("m takes an open range, and says what is wrong with a bad one", () => {
  const game = solve(3);
  const spec = { slice: "0..8, 0..8, 5", m: "6.." };
  const expected = box([8, 8]).filter((piles) => game.remoteness([...piles, 5]) >= 6);
  assert.deepEqual(
    tableOf(spec)
      .map(({ piles }) => `${piles.slice(0, 2)}`)
      .sort(),
    expected.map(String).sort(),
  );
  assert.match(saidOf(spec), /R ≥ 6/);
  assert.throws(() => renderFigure({ m: "six.." }, "svg"), /m: .*"six"/);
});

test("a staircase far from the origin, or of a huge m, is exact", () => {
  assert.match(saidOf({ position: "1e30 1e30 1e30+1", show: "staircase" }), /with 1 stone to spare/);
  const rows = tableOf({ show: "staircase", m: "10^30" });
  assert.ok(rows.some(({ critical, remoteness }) => critical === "1" && BigInt(remoteness) === 10n ** 30n));
  assert.ok(rows.every(({ remoteness }) => BigInt(remoteness) >= 10n ** 30n));
});
