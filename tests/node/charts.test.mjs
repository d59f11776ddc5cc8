// The stones, and the charts of a game and of a profile, read back from their exports.

import assert from "node:assert/strict";
import { test } from "node:test";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { FAR, FAR_REMOTENESS, farRemoteness, range, solve } from "./definitions.mjs";
import { Drawing, outcomeOf, PICTURE_FORMATS, tableOf } from "./drawing.mjs";

const [P_DOT, N_DOT] = ["23629f", "fde9a6"];

/** The dots of each colour, as `[across, up]` by the ticks of the chart that each is in. */
function seriesOf(drawing) {
  const { ticks } = drawing;
  const bottom = Math.max(...ticks.map(({ y }) => y));
  const across = ticks.filter(({ y }) => y === bottom);
  // Each chart lists its upright ticks from the bottom up.
  const charts = [];
  for (const tick of ticks.filter(({ y }) => y < bottom)) {
    if (tick.value > charts.at(-1)?.at(-1).value) charts.at(-1).push(tick);
    else charts.push([tick]);
  }
  const read = ([first, second], axis, dot) =>
    Math.round(
      first.value + ((dot[axis] - first[axis]) / (second[axis] - first[axis])) * (second.value - first.value),
    ) + 0;
  charts.sort((a, b) => a[0].y - b[0].y);
  return drawing.items
    .filter(({ kind, fill, y }) => kind === "circle" && fill && y < bottom)
    .map((dot) => {
      const isOutcome = [P_DOT, N_DOT].includes(dot.fill);
      const up = charts.at(isOutcome ? 0 : -1);
      return {
        series: isOutcome ? "R" : dot.fill,
        fill: dot.fill,
        at: [read(across, "x", dot), read(up, "y", dot)],
      };
    })
    .reduce((all, dot) => all.set(dot.series, [...(all.get(dot.series) ?? []), dot]), new Map());
}

const looks = (dots) => dots.map(({ at, fill }) => [...at, outcomeOf(fill)]);
const valued = (place, value) => [place, value, "PN"[value & 1]];

/** The positions of a game's chart, and its dots for the remoteness. */
function gameIn(spec, format) {
  const series = seriesOf(new Drawing({ ...spec, layout: "game" }, format));
  const piles = [...series].filter(([name]) => name !== "R").map(([, dots]) => dots);
  return { line: piles[0].map((_, move) => piles.map((dots) => dots[move].at[1])), dots: series.get("R") };
}

for (const format of PICTURE_FORMATS) {
  test(`${format}: a game's chart shows every pile and the remoteness, played and to come`, () => {
    for (const [rules, spec, start] of [
      [{}, { position: "3 5 5" }, [3, 5, 5]],
      [{}, { position: "2 5 7", moves: "1 2, 1 3" }, [4, 6, 8]],
      [{ misere: true }, { position: "4 4 7" }, [4, 4, 7]],
      [{ k: 2 }, { position: "2 3 4 6" }, [2, 3, 4, 6]],
    ]) {
      const game = solve(start.length, rules);
      const { line, dots } = gameIn({ ...rules, ...spec }, format);
      assert.deepEqual([line[0], game.options(line.at(-1))], [start, []]);
      const played = spec.moves ? 2 : 0;
      for (const [move, piles] of line.slice(1).entries()) {
        assert.ok(game.options(line[move]).map(String).includes(`${piles}`), `${line[move]} to ${piles}`);
        if (move >= played) assert.equal(game.remoteness(piles), game.remoteness(line[move]) - 1);
      }
      assert.deepEqual(
        looks(dots),
        line.map((piles, move) => valued(move, game.remoteness(piles))),
      );
      assert.deepEqual(
        tableOf({ ...rules, ...spec, layout: "game" }).map((row) => [row.piles, Number(row.remoteness)]),
        line.map((piles) => [piles, game.remoteness(piles)]),
      );
    }
  });

  test(`${format}: with hints off, a game's chart shows only what was played`, () => {
    const { line, dots } = gameIn({ position: "2 5 7", moves: "1 2, 1 3", hints: "off" }, format);
    assert.deepEqual([line.join(" "), dots], ["4,6,8 3,5,8 2,5,7", undefined]);
  });

  test(`${format}: a profile shows the remoteness along its one free pile`, () => {
    const far = (pile) => farRemoteness([pile, 4, 5]);
    for (const [spec, piles, remoteness] of [
      [{ slice: "0..12, 4, 5" }, range(0, 12), (pile) => solve(3).remoteness([pile, 4, 5])],
      [{ slice: "6, 1..19 by 3, 7" }, range(1, 19, 3), (pile) => solve(3).remoteness([6, pile, 7])],
      [
        { slice: "2, 3, 4, 0..9", k: 2 },
        range(0, 9),
        (pile) => solve(4, { k: 2 }).remoteness([2, 3, 4, pile]),
      ],
      [{ slice: "1e30..1e30+8, 1e30+4, 1e30+5" }, range(0, 8), far],
    ]) {
      const dots = seriesOf(new Drawing({ ...spec, layout: "profile" }, format)).get("R");
      assert.deepEqual(
        looks(dots),
        piles.map((pile) => valued(pile, remoteness(pile))),
      );
    }
  });

  test(`${format}: the stones are drawn one by one, for piles, for hints off and for an exercise`, () => {
    for (const spec of [{ layout: "piles" }, { hints: "off" }, { controls: "exercise" }]) {
      const drawing = new Drawing({ ...spec, position: "3 0 6 11" }, format);
      const stones = drawing.items.filter(({ fill, stroke, points }) => fill && stroke && points.length > 4);
      const columns = drawing.labels.filter(({ text }) => /^x.$/.test(text));
      const above = (column) => (item) => Math.abs(item.x - column.x) < 1;
      assert.deepEqual(
        columns.map((column) => [
          stones.filter(above(column)).length,
          drawing.labels.filter(above(column)).length > 1,
        ]),
        [3, 0, 6, 11].map((count) => [count, true]),
      );
      assert.equal(/wins|loses|best move/.test(drawing.texts.join()), "layout" in spec, JSON.stringify(spec));
    }
  });
}

test("a game near 10^30 is charted from its start, exactly", () => {
  const spec = { position: "1e30+3 1e30+5 1e30+5", layout: "game" };
  const rows = tableOf(spec, FAR);
  assert.deepEqual(rows[0].piles, [3, 5, 5]);
  assert.deepEqual(
    rows.slice(0, 8).map(({ remoteness }) => Number(BigInt(remoteness) - FAR_REMOTENESS)),
    rows.slice(0, 8).map(({ piles }) => farRemoteness(piles)),
  );
  assert.match(new Drawing(spec).texts.join("\n"), /^R − .*10/m);
  assert.ok(new Drawing({ ...spec, layout: "piles" }).texts.includes("10³⁰+3"));
});

test("a chart without its subject is refused", () => {
  for (const [spec, message] of [
    [{ layout: "game" }, /game needs a position/],
    [{ layout: "piles" }, /piles needs a position/],
    [{ layout: "profile", slice: "0..9, 0..9, 3" }, /one range.*this one has 2/],
    [{ layout: "profile", slice: "0..2000, 9, 3" }, /2,?001 points; the limit is 2,000/],
  ]) {
    assert.throws(() => renderFigure(spec, "svg"), message);
  }
});
