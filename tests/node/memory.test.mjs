// Running out of memory is an error like any other, after which the module still works.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

const library = new URL("../../dist/slow-nim.mjs", import.meta.url);

const GREEDY = {
  "a CSV": [1100, (nim) => nim.renderFigure({ slice: "0..2999, 0..2999, 5" }, "csv")],
  "a slice": [300, (nim) => nim.renderFigure({ slice: "0..2999, 0..2999, 5" }, "svg")],
  "a table": [300, (nim) => nim.grundy([150, 150, 150, 150], { k: 2 })],
  "a bitmap, for which no room is asked beforehand": [
    160,
    (nim) => nim.renderFigure({ slice: "0..9, 0..9, 0..9" }, "svg"),
  ],
  "a list of moves": [160, (nim) => nim.analyze(Array(447).fill(1), { k: 445 })],
};

for (const [name, [pages, call]] of Object.entries(GREEDY)) {
  test(`no memory for ${name}`, () => {
    const script = `const nim = await import("${library}");
      const listing = nim.criticalPositions(3, 400);
      for (let round = 0; round < 3; round++) {
        try { (${call})(nim); console.log("accepted"); } catch (error) { console.log(error.name, error.message); }
        console.log(nim.remoteness([3, 5, 5]), nim.renderFigure({ slice: "0..299, 0..299, 5" }, "csv").split("\\n").length);
      }
      console.log([...listing].length === [...nim.criticalPositions(3, 400)].length);`;
    const flags = [`--wasm-max-mem-pages=${pages}`, "--input-type=module"];
    const printed = execFileSync(process.execPath, flags, { input: script, encoding: "utf8" });
    assert.match(printed, /^(Error .*not enough memory.*\n6 90002\n){3}true\n$/);
  });
}

test("a caller's own RangeError is not taken for a trap", async () => {
  const nim = await import(library);
  const own = new RangeError("invalid length");
  const throwing = (key) =>
    Object.defineProperty({}, key, {
      enumerable: true,
      get() {
        throw own;
      },
    });
  for (const call of [
    () => nim.remoteness([3, 5, 5], throwing("k")),
    () => nim.grundy([3, 5, 5], throwing("k")),
    () => nim.analyze([3, 5, 5], throwing("misere")),
    () => nim.checkFormula("x1 == 0", throwing("max")),
    () => nim.findFormula(throwing("piles")),
    () => nim.renderFigure(throwing("position"), "svg"),
  ]) {
    assert.throws(call, (error) => error === own);
  }
});
