// The walls lie where their equations say.

import assert from "node:assert/strict";
import { test } from "node:test";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { Drawing, distance, INK, PICTURE_FORMATS } from "./drawing.mjs";

/** The lines that `guides` adds to the plot of a flat view, each as its two ends and its middle, in piles. */
function wallsOf(spec, format) {
  const drawing = new Drawing({ ...spec, guides: "" }, format);
  // The patch behind an equation is no cell.
  const cells = drawing.cells.filter(({ value }) => !value.includes("="));
  const legend = drawing.labels.find(({ text }) => /^(remoteness R|R − .*):$/.test(text));
  // A hairline ties each equation to its wall.
  const isWall = ({ kind, stroke, width, y }) =>
    kind === "polyline" && stroke === INK && width > 1 && y < legend.y;
  const side = cells[0].points[1].x - cells[0].points[0].x - 0.2;
  const stride = spec.split ?? Number(spec.slice.match(/by (\d+)/)?.[1] ?? 1);
  // A wall stays within one block or panel, so any cell of that gives the piles all along it.
  const walls = drawing.items.filter(isWall).map((line) => {
    const [cell] = cells.toSorted((a, b) => distance(a, line) - distance(b, line));
    const [first, second, ...others] = cell.piles;
    return [line, ...line.points].map(({ x, y }) => [
      first + (stride * (x - cell.x)) / side,
      second - (stride * (y - cell.y)) / side,
      ...others,
    ]);
  });
  return { walls, texts: drawing.texts.map((text) => text.replace(/,$/, "")) };
}

/** Each line lies on one of the equations, given as what must be 0, and each equation has a line. */
function assertWalls(spec, equations) {
  for (const format of PICTURE_FORMATS) {
    const { walls, texts } = wallsOf(spec, format);
    const nameOf = (wall) =>
      Object.keys(equations).find((name) => wall.every((piles) => Math.abs(equations[name](piles)) < 0.15));
    assert.deepEqual([...new Set(walls.map(nameOf))].sort(), Object.keys(equations).sort(), format);
    // Among blocks and panels, only the legend has room for an equation.
    if (!spec.split && !spec.layout)
      for (const name of Object.keys(equations)) assert.ok(texts.includes(name), name);
  }
}

const THREE_WALLS = {
  "x₁ + x₂ = x₃": ([x, y, z = 7]) => x + y - z,
  "x₁ + x₃ = x₂": ([x, y, z = 7]) => x + z - y,
  "x₂ + x₃ = x₁": ([x, y, z = 7]) => y + z - x,
};

test("NIM(3,2) has three walls, in a slice, one class, blocks of residues and panels", () => {
  assertWalls({ slice: "0..12, 0..12, 7" }, THREE_WALLS);
  assertWalls({ slice: "1..17 by 2, 0..16 by 2, 7" }, THREE_WALLS);
  assertWalls({ slice: "0..11, 0..11, 7", split: 2 }, THREE_WALLS);
  assertWalls({ slice: "0..6, 0..6, 2..3", layout: "layers" }, THREE_WALLS);
});

test("NIM(4,3) has both kinds of wall", () => {
  assertWalls(
    { slice: "0..8, 0..8, 9, 11" },
    { "x₁ + x₂ = x₃": ([x, y]) => x + y - 9, "x₁ + x₂ + x₃ = 2x₄": ([x, y]) => x + y + 9 - 22 },
  );
});

test("NIM(4,2) has the wall where one pile outweighs all the others", () => {
  assertWalls({ slice: "0..8, 0..8, 6, 12", k: 2 }, { "x₁ + x₂ + x₃ = x₄": ([x, y]) => x + y + 6 - 12 });
});

test("near 10^30 a wall is in its exact place", () => {
  const slice = "1e30..1e30+8, 1e30..1e30+8, 2e30+5";
  assertWalls({ slice }, { "x₁ + x₂ = x₃": ([x, y]) => x + y - 5 });
});

test("a solid and a level draw their walls, and the table is the same with them", () => {
  for (const spec of [{ slice: "0..8, 0..8, 0..8", show: "P" }, { total: 12 }]) {
    const [plain, walled] = [spec, { ...spec, guides: "" }].map((each) => new Drawing(each));
    const lines = ({ items }) =>
      items.filter(({ kind, stroke }) => kind === "polyline" && stroke === INK).length;
    assert.ok(lines(walled) > lines(plain) + 3);
    assert.deepEqual(
      Object.keys(THREE_WALLS).filter((name) => !walled.texts.includes(name)),
      [],
    );
    assert.equal(renderFigure({ ...spec, guides: "" }, "csv"), renderFigure(spec, "csv"));
  }
});

test("a game with no known walls says so, and draws none", () => {
  const { walls, texts } = wallsOf({ slice: "0..6, 0..6, 3, 4", edges: "1 2, 2 3, 3 4" }, "svg");
  assert.deepEqual([walls, texts.includes("(no walls are known for this game)")], [[], true]);
  assert.throws(
    () => renderFigure({ position: Array(9).fill(1), guides: "" }, "svg"),
    /limit for walls is 8/,
  );
});
