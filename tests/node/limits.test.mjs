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
    /split: 13 .* from 2 to 12/,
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
];

for (const [name, limit, message, call] of LIMITS) {
  test(`${name}: ${limit} is accepted and ${limit + 1} is refused`, () => {
    assert.equal(outcomeOf(call, limit), "accepted");
    const refusal = outcomeOf(call, limit + 1);
    assert.match(refusal, /^Error /);
    assert.match(refusal, message);
  });
}

test("the script is at most 600 kB gzipped", (context) => {
  const bytes = gzipSync(readFileSync(new URL("slow-nim.js", library))).length;
  context.diagnostic(`dist/slow-nim.js: ${bytes} bytes gzipped`);
  assert.ok(bytes <= 600_000, `${bytes} bytes`);
});
