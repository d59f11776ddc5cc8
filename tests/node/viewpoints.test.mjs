// How a solid opens, and that a saved camera or cut keeps its picture.

import assert from "node:assert/strict";
import { test } from "node:test";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { criticalPositions, isSorted, solve } from "./definitions.mjs";
import { ACCENT, Drawing, distance } from "./drawing.mjs";

const BOX = { slice: "0..8, 0..8, 0..8" };
const TETRAHEDRON = { slice: "0..12, 0..12, 0..12, 0..12", total: 12 };
/** The camera that a saved link with a cut, and no camera, counts on. */
const RELEASED_CAMERA = "24, 22, 1";
const isSame = (a, b) => renderFigure(a, "svg") === renderFigure(b, "svg");

test("a saved cut is still seen from the released camera, and a saved camera sees no cut", () => {
  for (const solid of [BOX, TETRAHEDRON]) {
    assert.ok(isSame({ ...solid, cut: 3 }, { ...solid, cut: 3, camera: RELEASED_CAMERA }));
    assert.ok(isSame({ ...solid, camera: "70, 10, 2" }, { ...solid, camera: "70, 10, 2", cut: 0 }));
    assert.ok(!isSame({ ...solid, cut: 3 }, { ...solid, cut: 0 }));
    assert.ok(!isSame(solid, { ...solid, camera: RELEASED_CAMERA }));
  }
});

test("a box opens side-on to the diagonal that games run down", () => {
  const reach = (camera) => {
    const rimOf = (position) =>
      new Drawing({ ...BOX, position, camera, line: "off" }).items.find(
        ({ stroke, width }) => stroke === ACCENT && width > 2,
      );
    return distance(rimOf("8 8 8"), rimOf("0 0 0"));
  };
  assert.ok(reach(undefined) > 2 * reach(RELEASED_CAMERA), `${reach()} ${reach(RELEASED_CAMERA)}`);
});

test("a level of critical positions names them, and says where case B lies", () => {
  const sorted = criticalPositions(solve(4), 4, 6).filter(isSorted);
  const total = (piles) => piles.reduce((sum, pile) => sum + pile);
  const { texts } = new Drawing({ k: 3, total: 18, show: "critical", m: 6 });
  assert.deepEqual(
    texts.filter((text) => /^\(\d/.test(text)).sort(),
    sorted.filter((piles) => total(piles) === 18).map((piles) => `(${piles.join(", ")})`),
  );
  const [caseB] = sorted.filter((piles) => total(piles) !== 18);
  assert.ok(texts.some((text) => text.includes("case B") && text.includes(`total ${total(caseB)}`)));
});

test("a zoomed solid keeps ticks and names on its three axes", () => {
  const drawing = new Drawing({ slice: "0..30, 0..30, 0..30", show: "P", camera: "300, 22, 4" });
  const inSight = ({ x, y }) => x > 0 && x < 560 && y > 0 && y < 620;
  const names = drawing.labels.filter(inSight).map(({ text }) => text);
  assert.deepEqual(
    ["x₁", "x₂", "x₃"].filter((name) => !names.includes(name)),
    [],
  );
  assert.ok(names.filter((name) => /^\d+$/.test(name)).length >= 15);
});

test("a cut that names no side of the game is refused", () => {
  assert.throws(() => renderFigure({ ...BOX, cut: "x4>2" }, "svg"), /no pile x4; the piles are 1 to 3/);
  assert.throws(() => renderFigure({ ...BOX, cut: "y<2" }, "svg"), /"y<2" is neither.*x2<5/);
});

test("a box of critical positions opens facing their plane", () => {
  const spec = { slice: "0..6, 0..6, 0..6", show: "critical", m: 6 };
  assert.deepEqual(new Drawing(spec).items, new Drawing({ ...spec, camera: "24, 22, 1" }).items);
});
