// Each limit, just below and just above, in a process of its own under a cap on time and memory.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

const library = new URL("../../dist/slow-nim.mjs", import.meta.url);
/** Only to turn a hang into a failure. */
const TIME_CAP_MS = 240_000;
/** 768 MiB of WebAssembly memory, and as much for JavaScript. */
const MEMORY_CAPS = ["--wasm-max-mem-pages=12288", "--max-old-space-size=768"];

function outcomeOf(call, size) {
  const script = `const nim = await import("${library}");
    try { (${call})(nim, ${size}); console.log("accepted"); } catch (error) { console.log(error.name, error.message); }`;
  const options = { input: script, encoding: "utf8", timeout: TIME_CAP_MS };
  return execFileSync(process.execPath, [...MEMORY_CAPS, "--input-type=module"], options).trim();
}

const LIMITS = [
  [
    "digits in a pile",
    10_000,
    /limit of 10,000 digits/,
    (nim, n) => nim.remoteness(nim.parsePosition(`${"9".repeat(n)} 7 1e9999`)),
  ],
  [
    "digits in a figure",
    10_000,
    /position: .* limit of 10,000 digits/,
    (nim, n) => nim.renderFigure({ position: ["7".repeat(n), "1e9999", 5] }, "svg"),
  ],
  [
    "piles for remoteness",
    100_000,
    /piles is 100,?001, past the limit of 100,000/,
    (nim, n) => nim.remoteness(Array(n).fill(5)),
  ],
  [
    "piles for mMove",
    100_000,
    /piles is 100,?001, past the limit of 100,000/,
    (nim, n) => nim.mMove(Array(n).fill(5)),
  ],
  ["piles for analyze", 1000, /1,001 piles .* limit of 1,000/, (nim, n) => nim.analyze(Array(n).fill(5))],
  [
    "piles in a figure",
    1000,
    /1,001 piles; the limit for a figure is 1,000/,
    (nim, n) => nim.renderFigure({ position: Array(n).fill(5) }, "svg"),
  ],
  [
    "a plane",
    4096,
    /16,781,312 cells.*4096²/,
    (nim, n) => nim.renderFigure({ slice: `1..4096, 1..${n}, 2001` }, "svg"),
  ],
  [
    "a strip",
    4096 ** 2,
    /16,777,217 cells.*4096²/,
    (nim, n) => nim.renderFigure({ slice: `1..${n}, 9, 2001` }, "svg"),
  ],
  ["a triangle", 4096, /16,785,409 cells.*4096²/, (nim, n) => nim.renderFigure({ total: n - 1 }, "svg")],
  [
    "a solid",
    128,
    /2,113,536 cells.*128³/,
    (nim, n) => nim.renderFigure({ slice: `1..128, 1..128, 1..${n}`, show: "P" }, "svg"),
  ],
  [
    "a tetrahedron",
    128,
    /2,146,689 cells.*128³/,
    (nim, n) => nim.renderFigure({ k: 3, total: n - 1 }, "svg"),
  ],
  [
    "huge piles",
    256,
    /65,792 cells.* limit is 65,536/,
    (nim, n) => nim.renderFigure({ slice: `1e30+1..1e30+256, 1e30+1..1e30+${n}, 1e30` }, "csv"),
  ],
  [
    "moves listed",
    447,
    /more moves than the limit of 100,000/,
    (nim, n) => nim.analyze(Array(n).fill(1), { k: n - 2 }),
  ],
  // C(183 + 4, 4) = 49,332,470 and C(184 + 4, 4) = 50,404,915.
  [
    "a solved table",
    183,
    /limit of 50,000,000 positions; piles up to 183/,
    (nim, n) => nim.grundy([n, n, n, n], { k: 2 }),
  ],
  // C(105 + 5, 5) = 122,391,522 and C(106 + 5, 5) = 128,164,707.
  [
    "a table of short plays",
    105,
    /limit of 125,000,000 positions; piles up to 105/,
    (nim, n) => nim.grundy([n, n, n, n, n], { k: 3 }),
  ],
  [
    "layers",
    256,
    /257 panels.* limit is 256/,
    (nim, n) => nim.renderFigure({ slice: `1..90, 1..90, 1..${n}`, layout: "layers" }, "svg"),
  ],
  [
    "a profile",
    2000,
    /2,?001 points; the limit is 2,000/,
    (nim, n) => nim.renderFigure({ slice: `1..${n}, 900, 1500`, layout: "profile" }, "svg"),
  ],
  [
    "a modulus",
    12,
    /split: "13" .* from 2 to 12/,
    (nim, n) => nim.renderFigure({ slice: "0..99, 0..99, 0..99", show: "P", split: n }, "svg"),
  ],
  [
    "a step",
    1e6,
    /step: .*1000001.* limit of 1,000,000/,
    (nim, n) => nim.renderFigure({ slice: `0..8000000 by ${n}, 0..9, 5` }, "svg"),
  ],
  [
    "piles with walls",
    8,
    /guides: .* 9 piles; the limit for walls is 8/,
    (nim, n) => nim.renderFigure({ position: Array(n).fill(5), guides: "" }, "svg"),
  ],
  [
    "piles dealt",
    16,
    /17 piles; the limit for dealing .* is 16/,
    (nim, n) => nim.renderFigure({ position: "random", seed: 1, k: n - 1 }, "svg"),
  ],
  [
    "marks",
    40,
    /marks: there are 41; the limit is 40/,
    (nim, n) => nim.renderFigure({ marks: `3 5 5: ${"label ".repeat(13)};`.repeat(n) }, "svg"),
  ],
  [
    "a width",
    4000,
    /width: .* 4001 px.* from 60 to 4000 px/,
    (nim, n) => nim.renderFigure({ slice: "0..99, 0..99, 0..99", width: n, height: 4000 }, "svg"),
  ],
  [
    "piles for the finder",
    8,
    /9 piles .* limit of 8 for finding/,
    (nim, n) => nim.findFormula({ piles: n, k: n, max: 3 }),
  ],
  [
    "spec text",
    65_536,
    /65,537 bytes; the limit is 64 kB/,
    (nim, n) => nim.renderFigure({ alt: "a".repeat(n) }, "svg"),
  ],
  [
    "formula nesting",
    64,
    /nests .* limit of 64 levels/,
    (nim, n) => nim.renderFigure({ formula: `${"(".repeat(n)}x1${")".repeat(n)} == 0` }, "csv"),
  ],
  [
    "moves played",
    1000,
    /moves: there are 1,001; the limit is 1,000/,
    (nim, n) => nim.renderFigure({ position: "1 2 3", moves: Array(n).fill("1 2") }, "svg"),
  ],
  [
    "moves ahead",
    1000,
    /ahead: there are 1,001; the limit is 1,000/,
    (nim, n) => nim.renderFigure({ position: "2000 2000 3", ahead: Array(n).fill("1 2") }, "svg"),
  ],
  // From (n − 1, n − 1), NIM(2,2) has n positions.
  [
    "positions in a graph",
    600,
    /layout: .* limit of 600 positions/,
    (nim, n) => nim.renderFigure({ layout: "graph", k: 2, position: [n - 1, n - 1] }, "svg"),
  ],
  [
    "positions of the optimal games",
    20_000,
    /show: .* limit of 20,000 positions/,
    (nim, n) =>
      nim.renderFigure({ show: "optimal", slice: "0..9, 0..9", k: 2, position: [n - 1, n - 1] }, "svg"),
  ],
  // 336 positions with 5,241 moves, and 462 with 7,689.
  [
    "the last pile of a graph with many moves",
    5,
    /layout: .* and 6,000 moves/,
    (nim, n) => nim.renderFigure({ layout: "graph", k: "1,2,3,4,5,6", position: [4, 4, 4, 4, 4, n] }, "svg"),
  ],
  [
    "piles in a graph",
    12,
    /13 piles; the limit for a graph is 12/,
    (nim, n) => nim.renderFigure({ layout: "graph", position: Array(n).fill(9) }, "svg"),
  ],
  [
    "piles in rounds",
    12,
    /13 piles; the limit for rounds is 12/,
    (nim, n) => nim.renderFigure({ layout: "rounds", position: Array(n).fill("1e999") }, "svg"),
  ],
  [
    "questions",
    100,
    /questions: "101" is past the limit of 100/,
    (nim, n) => nim.renderScorm({ position: "random", seed: 1, task: "outcome", questions: n }),
  ],
  [
    "attempts",
    100,
    /attempts: "101" is past the limit of 100/,
    (nim, n) => nim.renderScorm({ position: "3 4 5", attempts: n }),
  ],
  [
    "blanks",
    150,
    /blanks to label are past the limit of 150/,
    (nim, n) => nim.renderFigure({ task: "label", k: 2, position: [n - 1, n - 1] }, "svg"),
  ],
  [
    "positions in a dealt graph",
    60,
    /a graph of 2 to 60 positions/,
    (nim, n) =>
      nim.renderSheets({ task: "label", layout: "graph", questions: 1, k: 2, slice: `${n - 1}, 70..79` }, 1),
  ],
  [
    "moves to tick",
    100,
    /101 moves; the limit for all-moves is 100/,
    (nim, n) => nim.renderFigure({ task: "all-moves", position: Array(n).fill(2) }, "svg"),
  ],
  [
    "sheets",
    500,
    /students: 501 is past the limit of 500/,
    (nim, n) => nim.renderSheets({ seed: 1, questions: 2 }, n),
  ],
  [
    "sheets of 100 questions",
    50,
    /5,100 questions in all are past the limit of 5,000/,
    (nim, n) => nim.renderSheets({ seed: 1, task: "outcome", questions: 100 }, n),
  ],
  [
    "sheets of 5 graphs",
    400,
    /2,005 graphs in all are past the limit of 2,000/,
    (nim, n) => nim.renderSheets({ seed: 1, task: "label", questions: 5 }, n),
  ],
  [
    "brackets in a phrase",
    16,
    /words: .* limit of 16 levels/,
    (nim, n) => nim.renderFigure({ words: `legend-position = ${"{".repeat(n)}"a"${"}".repeat(n)}` }, "svg"),
  ],
  [
    "bytes in a formula",
    65_536,
    /formula is longer than the limit of 64 kB/,
    (nim, n) => nim.checkFormula("x1 == 0".padEnd(n), { piles: 3, max: 3 }),
  ],
  [
    "chains inside chains",
    15,
    /too long; name their parts with let/,
    (nim, n) => nim.checkFormula(`${"[0 <= ".repeat(n)}x1${" <= 1]".repeat(n)} == 0`, { piles: 3, max: 1 }),
  ],
  // C(446 + 3, 3) = 14,985,824 and C(447 + 3, 3) = 15,086,400.
  [
    "a box to learn from",
    446,
    /limit of 15,000,000 positions to learn from; max 446 would fit/,
    (nim, n) => nim.findFormula({ piles: 3, k: 3, max: n }),
  ],
  [
    "a pile to learn the remoteness from",
    4000,
    /max 4001 is past the limit of 4000/,
    (nim, n) => nim.findFormula({ piles: 1, k: 1, of: "remoteness", max: n }),
  ],
];

for (const [name, limit, message, call] of LIMITS) {
  test(`${name}: ${limit} is accepted and ${limit + 1} is refused`, () => {
    assert.equal(outcomeOf(call, limit), "accepted");
    const refusal = outcomeOf(call, limit + 1);
    assert.match(refusal, /^Error /);
    assert.match(refusal, message);
  });
}

for (const name of ["slow-nim.js", "slow-nim.mjs"]) {
  test(`${name} is at most 900 kB gzipped, or something was bundled by accident`, (context) => {
    const bytes = gzipSync(readFileSync(new URL(name, library))).length;
    context.diagnostic(`dist/${name}: ${bytes} bytes gzipped`);
    assert.ok(bytes <= 900_000, `${bytes} bytes`);
  });
}
