// renderFigure: the values of every kind of slice, and the formats.

import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { analyze, remoteness, renderFigure } from "../../dist/slow-nim.mjs";
import { box, isSorted, solve } from "./definitions.mjs";

function rows(spec) {
  const [header, ...lines] = renderFigure(spec, "csv").trim().split("\n");
  const names = header.split(",");
  return lines.map((line) => {
    const row = Object.fromEntries(line.split(",").map((value, index) => [names[index], value]));
    return { ...row, piles: names.filter((name) => /^x\d/.test(name)).map((name) => BigInt(row[name])) };
  });
}

const positionsIn = (spec) =>
  rows(spec)
    .map(({ piles }) => piles.join())
    .sort();
const sum = (piles) => piles.reduce((total, pile) => total + pile);
const count = (text, pattern) => text.split(pattern).length - 1;

function seeded(seed) {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

test("random slices of every shape hold exactly the right positions and values", () => {
  const random = seeded(7);
  const games = [
    [3, {}],
    [4, {}],
    [5, {}],
    [4, { k: 2 }],
    [3, { misere: true }],
    [4, { k: [1, 3] }],
  ];
  for (const [n, rules] of games) {
    const game = solve(n, rules);
    for (let round = 0; round < 25; round++) {
      const spans = Array.from({ length: n }, (_, pile) => {
        const low = random(3);
        return pile < 4 && random(4) > 0 ? [low, low + random(4)] : [low];
      });
      const inside = box(spans.map((span) => span.at(-1))).filter((piles) =>
        piles.every((pile, i) => pile >= spans[i][0]),
      );
      const needsTotal = spans.filter((span) => span.length === 2).length === 4 || random(2) === 0;
      const total = needsTotal ? sum(inside[random(inside.length)]) : undefined;
      const color = ["grundy", "remoteness"][random(2)];
      const spec = { ...rules, slice: spans.map((span) => span.join("..")), total, color };
      const expected = inside.filter((piles) => total === undefined || sum(piles) === total);
      assert.deepEqual(positionsIn(spec), expected.map(String).sort(), JSON.stringify(spec));
      for (const row of rows(spec)) {
        const piles = row.piles.map(Number);
        const value = game.remoteness(piles);
        const grundy = color === "grundy" ? String(game.grundy(piles)) : undefined;
        assert.deepEqual(
          [row.remoteness, row.outcome, row.critical, row.grundy],
          [String(value), "PN"[value % 2], String(Number(game.isCritical(piles))), grundy],
          `${piles} in ${JSON.stringify(spec)}`,
        );
      }
    }
  }
});

test("slices agree with the plain closed form wherever one way of computing them hands over to the next", () => {
  for (const edge of [0n, 2n ** 19n, 2n ** 26n, 2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 64n, 10n ** 30n]) {
    for (const high of [edge + 8n, edge - 1n].filter((pile) => pile > 7n)) {
      const span = `${high - 8n}..${high}`;
      const slices = [
        [span, span, high - 2n],
        [span, span, span, high],
        [span, 3, span, high],
        [span, span, high, high, high],
      ];
      for (const slice of slices) {
        const found = rows({ slice });
        assert.equal(found.length, 9 ** slice.filter((entry) => entry === span).length);
        for (const { piles, ...row } of found) {
          const plain = analyze(piles);
          assert.deepEqual(
            [row.remoteness, row.case],
            [String(plain.remoteness), plain.criticalCase ?? ""],
            `${piles}`,
          );
        }
      }
    }
  }
});

test("each filter keeps exactly the positions that it names", () => {
  const game = solve(3);
  const all = box([7, 7, 7]).filter(([x, y]) => x >= 1 && y >= 2);
  const filters = [
    [{ show: "P" }, (piles) => game.remoteness(piles) % 2 === 0],
    [{ show: "N" }, (piles) => game.remoteness(piles) % 2 === 1],
    [{ show: "critical", m: 6 }, (piles) => game.isCritical(piles) && game.remoteness(piles) === 6],
    [{ m: "3..5" }, (piles) => game.remoteness(piles) >= 3 && game.remoteness(piles) <= 5],
    [{ subgame: 1 }, (piles) => sum(piles) % 2 === 1],
    [{ parity: "even, any, odd" }, ([x, , z]) => x % 2 === 0 && z % 2 === 1],
    [{ sorted: "" }, isSorted],
  ];
  for (const [filter, passes] of filters) {
    const expected = (wanted) =>
      all
        .filter((piles) => wanted(piles) && passes(piles))
        .map(String)
        .sort();
    assert.deepEqual(
      positionsIn({ slice: "1..7, 2..7, 0..7", ...filter }),
      expected(() => true),
    );
    assert.deepEqual(
      positionsIn({ slice: "1..7, 5, 0..7", ...filter }),
      expected(([, y]) => y === 5),
    );
  }
});

test("a filter on remoteness works near 10^30", () => {
  const m = remoteness([10n ** 30n + 2n, 10n ** 30n + 2n, 10n ** 30n]);
  const slice = "1e30..1e30+9, 1e30..1e30+9, 1e30";
  const expected = rows({ slice }).filter((row) => row.remoteness === String(m));
  assert.ok(expected.length > 0);
  assert.deepEqual(rows({ slice, m }), expected);
});

test("the M-rule fails on 435 sorted misère positions up to 30, and on no normal one", () => {
  const spec = { slice: "0..30, 0..30, 0..30", sorted: true, highlight: "m-rule-errors" };
  const errors = (rules) => rows({ ...spec, ...rules }).filter((row) => row.m_rule_error === "1");
  assert.deepEqual(
    rows(spec).map((row) => row.m_rule_error),
    Array((31 * 32 * 33) / 6).fill("0"),
  );
  assert.equal(errors({ misere: true }).length, 435);
  assert.ok(errors({ misere: true }).every(({ piles: [x, y, z] }) => x === 1n && y < z));
});

test("formula errors are marked where the claim and the game disagree", () => {
  const game = solve(3);
  const positions = box([6, 6]).map((free) => [...free, 4]);
  const isMisjudged = (piles) => Math.min(...piles) % 2 !== game.remoteness(piles) % 2;
  assert.ok(positions.some(isMisjudged) && !positions.every(isMisjudged));
  assert.deepEqual(
    rows({ slice: "0..6, 0..6, 4", formula: "x1 % 2 == 0" })
      .map((row) => `${row.piles}: ${row.formula_error}`)
      .sort(),
    positions.map((piles) => `${piles}: ${Number(isMisjudged(piles))}`).sort(),
  );
});

test("an SVG prints each value in its cell, with axes, legend, marks and the line of play", () => {
  const svg = renderFigure({ slice: "0..6, 0..6, 5", position: "3 5 5" }, "svg");
  const plain = renderFigure({ slice: "0..6, 0..6, 5" }, "svg");
  const labels = [...plain.matchAll(/font-size="17"[^>]*>(\d+)</g)].map((match) => match[1]);
  assert.equal(labels.length, 7 * 7);
  assert.deepEqual(
    labels,
    rows({ slice: "0..6, 0..6, 5" }).map((row) => row.remoteness),
  );
  for (const text of ["</tspan>₁", "</tspan>₂", "P: mover loses", "critical", "optimal play"]) {
    assert.ok(svg.includes(text), text);
  }
  const heads = (picture) => count(picture, /<polygon[^>]*fill="#c2185b"/);
  // An arrowhead for each of the six moves in the strip, and for the one that stays in the slice.
  assert.equal(heads(svg), 7);
  assert.equal(heads(renderFigure({ slice: "0..6, 0..6, 5", position: "3 5 5", line: "off" }, "svg")), 0);
});

test("without hints, neither values nor filters give the game away", () => {
  const spec = { slice: "0..5, 0..5, 0..5", hints: "off" };
  assert.equal(renderFigure({ ...spec, show: "P", m: 4 }, "svg"), renderFigure(spec, "svg"));
});

test("a title gives every fixed pile", () => {
  assert.match(renderFigure({ position: "1 2 3 4 5 6 7 8" }, "svg"), /3, 4, 5, 6, 7, 8\)/);
});

test("hidden cubes and faces are dropped", () => {
  const polygons = (edge) =>
    count(renderFigure({ slice: Array(3).fill(`0..${edge - 1}`), hints: "off" }, "svg"), "<polygon");
  assert.equal(polygons(12) - polygons(10), 3 * (12 * 12 - 10 * 10));
});

test("a dense SVG embeds one bitmap, and TikZ refuses it with advice", () => {
  for (const spec of [
    { slice: "0..1023, 0..1023, 400" },
    { slice: "0..63, 0..63, 0..63", show: "P" },
    { slice: "0..900, 0..900, 0..900", total: 900 },
  ]) {
    const svg = renderFigure(spec, "svg");
    assert.equal(count(svg, "<image"), 1);
    assert.ok(count(svg, "<polygon") < 100);
    assert.throws(() => renderFigure(spec, "tikz"), /too many for pdflatex.*PNG/);
  }
});

/** The bitmap in a figure's SVG. `outcomeAt` reads a pixel as P if cool and N if warm, or "" if not opaque. */
function bitmapOf(spec) {
  const [, encoded] = renderFigure({ ...spec, highlight: "none" }, "svg").match(/base64,([^"]+)/);
  const { width, height, data } = PNG.sync.read(Buffer.from(encoded, "base64"));
  function outcomeAt(x, y) {
    const start = 4 * (Math.floor(y) * width + Math.floor(x));
    if (data[start + 3] !== 255) return "";
    return ["N", "grey", "P"][1 + Math.sign(data[start + 2] - data[start])];
  }
  return { width, height, outcomeAt };
}

const outcomeOf = (piles) => "PN"[remoteness(piles) % 2];

test("a plane's bitmap has a block of whole pixels for each position, cool for P and warm for N", () => {
  const { width, height, outcomeAt } = bitmapOf({ slice: "3..122, 0..89, 40" });
  const side = width / 120;
  assert.deepEqual([Number.isInteger(side), height], [true, 90 * side]);
  const isWrong = ([x, y]) =>
    box([1, 1]).some(
      ([right, up]) =>
        outcomeAt(x * side + right * (side - 1), height - 1 - y * side - up * (side - 1)) !==
        outcomeOf([3 + x, y, 40]),
    );
  assert.deepEqual(box([119, 89]).filter(isWrong), []);
});

test("a triangle's bitmap shows each position's outcome at the centre of its hexagon", () => {
  const total = 120;
  const { width, height, outcomeAt } = bitmapOf({ slice: Array(3).fill(`0..${total}`), total });
  const painted = box([width - 1, height - 1]).filter(([x, y]) => outcomeAt(x, y));
  const extent = (axis) => {
    const places = [...new Set(painted.map((pixel) => pixel[axis]))];
    return [Math.min(...places), Math.max(...places) + 1];
  };
  const [[left, right], [top, bottom]] = [extent(0), extent(1)];
  const pitch = (right - left) / (total + 1);
  const isWrong = ([column, row]) => {
    const x = left + pitch * (0.5 + column + row / 2);
    const y = (top + bottom) / 2 + pitch * Math.sin(Math.PI / 3) * (total / 2 - row);
    return outcomeAt(x, y) !== outcomeOf([total - column - row, column, row]);
  };
  assert.deepEqual(
    box([total, total]).filter((cell) => sum(cell) <= total && isWrong(cell)),
    [],
  );
});

test("a solid's bitmap is all cool for P and all warm for N, on a clear ground", () => {
  for (const show of ["P", "N"]) {
    const { width, height, outcomeAt } = bitmapOf({ slice: "0..63, 0..63, 0..63", show });
    const pixels = { P: 0, N: 0, grey: 0, "": 0 };
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) pixels[outcomeAt(x, y)]++;
    assert.equal(pixels[show] + pixels[""], width * height);
    assert.ok(pixels[show] > (width * height) / 3 && pixels[""] > 0, JSON.stringify(pixels));
  }
});

test("markup and TeX in a spec stay text in every format", () => {
  const attack = '"></title></script><script>alert(1)</script>\n\\input{secret}^^M$%&\u0000';
  const spec = { position: "3 5 5", alt: attack, formula: `x1 == 0 # ${attack.split("\n")[0]}` };
  for (const format of ["svg", "tikz", "csv", "html", "link", "element", "iframe"]) {
    const text = renderFigure(spec, format);
    assert.ok(!text.includes("<script>alert"), format);
    if (format === "tikz") assert.doesNotMatch(text, /\\input|\^\^/);
    if (format === "svg") assert.ok(!text.includes("\u0000"));
  }
});

test("a bad spec is refused with its value and the cause", () => {
  for (const [spec, message] of [
    [{ slice: "9..2, 0..5, 1" }, /slice.*9\.\.2/],
    [{ shade: "outcome" }, /unknown key "shade"/],
    [{ color: "red" }, /color: unknown value "red".*remoteness/],
    [{ slice: "0..3, 0..3, 1", position: "1 2 3 4" }, /position has 4 piles but the slice has 3/],
    [{ slice: "0..3, 0..3, 0..3, 0..3, 0..3" }, /5 ranges; a figure can show four/],
    [{ slice: "0..3, 0..3, 0..3", total: 10 }, /has 10 stones.*from 0 to 9/],
    [{ position: "1 2 3", moves: "1 2 3" }, /move 1 takes from piles 1 2 3/],
    [{ parity: "odd, even", position: "1 2 3" }, /2 entries for 3 piles/],
    [{ subgame: 2 }, /2 is not a total mod 2/],
    [{ camera: "10, 95" }, /elevation 95/],
    [{ camera: "left" }, /"left" is not a decimal number/],
    [{ k: 2, position: "1 2 3 4", highlight: "m-rule-errors" }, /NIM\(4,2\) has no M-rule/],
    [{ highlight: "formula-errors" }, /needs a formula/],
    [{ formula: "x1 / (x2 - x2) == 0" }, /formula:.*zero/],
    [{ k: 2, edges: "1 2" }, /either k or edges/],
    [{ compound: "1 2 3 or 1 2 and 3 4" }, /either with "or" or with "and"/],
    [{ compound: "1 2 3 or 3 4", misere: true }, /normal play/],
    [{ compound: "1 2 3 or 3 4", k: 1 }, /each part takes its own k/],
    [{ total: 2 ** 60 }, /total.*not a safe integer/],
  ]) {
    assert.throws(() => renderFigure(spec, "svg"), message);
  }
  assert.throws(() => renderFigure({}, "pdf"), /unknown format "pdf"/);
});
