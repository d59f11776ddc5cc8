// Slices side by side, in every export.

import assert from "node:assert/strict";
import { test } from "node:test";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { box, farRemoteness, product, range, solve } from "./definitions.mjs";
import { assertShows, Drawing } from "./drawing.mjs";

for (const rules of [{}, { misere: true }, { k: [1, 2] }]) {
  test(`three ranges make a row of panels, with ${JSON.stringify(rules)}`, () => {
    const spec = { ...rules, slice: "0..4, 1..4, 2..6", layout: "layers" };
    assertShows(spec, product(range(0, 4), range(1, 4), range(2, 6)), solve(3, rules).remoteness);
  });
}

test("four ranges make a grid of panels without being asked", () => {
  const edges = [
    [1, 2],
    [2, 3],
    [3, 4],
  ];
  const positions = product(range(0, 3), range(1, 3), range(2, 4), range(3, 4));
  const slice = "0..3, 1..3, 2..4, 3..4";
  assertShows({ slice }, positions, solve(4).remoteness);
  assertShows({ slice, k: 2 }, positions, solve(4, { k: 2 }).remoteness);
  assertShows({ slice, edges: "1 2, 2 3, 3 4" }, positions, solve(4, { edges }).remoteness);
});

test("panels take steps, filters and further fixed piles", () => {
  const layers = { layout: "layers", highlight: "none" };
  const game = solve(3);
  const stepped = product(range(1, 7, 2), range(0, 3), range(2, 10, 4));
  assertShows({ ...layers, slice: "1..7 by 2, 0..3, 2..10 by 4" }, stepped, game.remoteness);
  const losing = box([4, 4, 3]).filter((piles) => game.remoteness(piles) % 2 === 0);
  assertShows({ ...layers, slice: "0..4, 0..4, 0..3", show: "P" }, losing, game.remoteness);
  const withFixed = box([3, 3, 2]).map((free) => [...free, 4, 5]);
  assertShows({ ...layers, slice: "0..3, 0..3, 0..2, 4, 5" }, withFixed, solve(5).remoteness);
});

test("near 10^30 every panel is exact", () => {
  const spec = { slice: "1e30..1e30+3, 1e30..1e30+3, 1e30..1e30+2", layout: "layers" };
  assertShows(spec, box([3, 3, 2]), farRemoteness);
});

test("all panels share one colour scale and one legend", () => {
  const drawing = new Drawing({ slice: "0..5, 0..5, 0..5", layout: "layers" });
  const count = (key) => new Set(drawing.cells.map(key)).size;
  const values = new Set(box([5, 5, 5]).map(solve(3).remoteness)).size;
  assert.deepEqual(
    [count(({ fill }) => fill), count(({ fill, value }) => `${value} ${fill}`)],
    [values, values],
  );
  assert.equal(drawing.texts.filter((text) => text.startsWith("P: mover loses")).length, 1);
});

test("256 panels are drawn, and more are refused in every format, with the way out", () => {
  assert.match(renderFigure({ slice: "0..1, 0..1, 0..15, 0..15" }, "svg"), /1,024 positions/);
  for (const format of ["svg", "tikz", "csv", "html", "link", "element", "iframe"]) {
    assert.throws(
      () => renderFigure({ slice: "0..1, 0..1, 0..256", layout: "layers" }, format),
      /257 panels, and the limit is 256; shorten the ranges.*or give them a step/,
    );
  }
  assert.throws(() => renderFigure({ slice: "0..1, 0..1, 0..1e30, 0..1e30" }, "svg"), /limit/);
  assert.throws(
    () => renderFigure({ slice: "0..9, 0..9, 3", layout: "layers" }, "svg"),
    /layers needs a slice with three or four ranges, and this one has 2/,
  );
});

test("links, snippets and pages keep the layout, the steps, the residues and the walls", () => {
  const spec = { slice: "1..9 by 2, 0..5, 0..2", layout: "layers", split: "3", guides: "" };
  const fragment = "slice=1..9 by 2, 0..5, 0..2&layout=layers&split=3&guides";
  const tag = '<slow-nim slice="1..9 by 2, 0..5, 0..2" layout="layers" split="3" guides>';
  for (const format of ["link", "iframe"])
    assert.ok(renderFigure(spec, format).replaceAll("%20", " ").replaceAll("&amp;", "&").includes(fragment));
  for (const format of ["element", "html"]) assert.ok(renderFigure(spec, format).includes(tag), format);
});
