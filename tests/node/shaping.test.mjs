// An author's size, heading, legend, scale and marks, read back from the exports.

import assert from "node:assert/strict";
import { test } from "node:test";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { Drawing, distance, PICTURE_FORMATS } from "./drawing.mjs";

const PLANE = { slice: "0..8, 0..8, 5" };
const VIEWS = {
  plane: { ...PLANE, position: "3 5 5" },
  layers: { slice: "0..5, 0..5, 3..5", layout: "layers", position: "3 5 5" },
  residues: { slice: "0..15, 0..15, 5", split: 2, position: "3 5 5" },
  solid: { slice: "0..6, 0..6, 0..6", show: "P", position: "3 5 5" },
  triangle: { total: 13, position: "3 5 5" },
  tetrahedron: { slice: "0..9, 0..9, 0..9, 0..9", total: 9, position: "2 3 2 2" },
  stones: { layout: "piles", position: "3 5 5" },
  game: { layout: "game", position: "3 5 5" },
  profile: { layout: "profile", slice: "0..12, 5, 5", position: "3 5 5" },
};
const POINTS_PER_PIXEL = 72.27 / 96;

const sizeOf = (spec) =>
  renderFigure(spec, "svg")
    .match(/<svg[^>]* width="([\d.]+)" height="([\d.]+)"/)
    .slice(1)
    .map(Number);

test("a length may be given in any unit", () => {
  for (const width of ["384", "384px", "4in", "10.16cm", "101.6 mm"])
    assert.ok(Math.abs(sizeOf({ ...PLANE, width })[0] - 384) < 0.1, width);
});

test("a wrong length is refused with its value", () => {
  const refused = [
    [{ width: "50%" }, /width.*"50%"/],
    [{ height: "59" }, /height.*60/],
    [{ width: "4001" }, /width.*4,?000/],
    [{ "text-size": "81" }, /text-size.*80/],
    [{ "text-size": "4" }, /text-size.*5/],
    [{ width: "100", "text-size": "60" }, /text/],
  ];
  for (const [size, message] of refused)
    assert.throws(() => renderFigure({ ...PLANE, ...size }, "svg"), message);
});

for (const [name, view] of Object.entries(VIEWS)) {
  test(`the ${name} view fills the size asked for, and keeps its text inside`, () => {
    for (const [width, height, text] of [
      [1920, 1080, 32],
      [530, 264, 12],
      [240, 400, 10],
    ]) {
      const spec = { ...view, width, height, "text-size": text };
      assert.deepEqual(sizeOf(spec), [width, height]);
      const [right, bottom] = renderFigure(spec, "svg")
        .match(/viewBox="0 0 ([\d.]+) ([\d.]+)"/)
        .slice(1);
      const { labels } = new Drawing(spec);
      const outside = labels.filter(({ x, y }) => x < 0 || y < 0 || x > right || y > bottom);
      assert.deepEqual(outside, []);
      const smallest = Math.min(...labels.map(({ size }) => size)) * (width / right);
      assert.ok(smallest >= 0.6 * text, `${smallest} px where ${text} was asked for`);
    }
  });

  test(`the ${name} view names a mark, and one that it cannot show`, () => {
    const far = view.position.replace(/\d+/g, "99");
    for (const format of PICTURE_FORMATS) {
      const { texts } = new Drawing({ ...view, marks: `${view.position}: Here; ${far}: Gone` }, format);
      assert.match(texts.join(" "), /Here/);
      assert.match(texts.join(" "), /[Nn]ot in .*\(99, 99, 99.*Gone/);
    }
  });
}

test("a narrow figure has fewer ticks, not smaller ones", () => {
  const [wide, narrow] = [800, 240].map((width) => new Drawing({ slice: "0..40, 0..40, 9", width }).ticks);
  assert.ok(narrow.length >= 4 && narrow.length < wide.length / 2, `${narrow.length}, ${wide.length}`);
});

test("TikZ has the size asked for, in TeX's points", () => {
  const tex = renderFigure({ ...PLANE, width: "400", height: "300" }, "tikz");
  const unit = Number(tex.match(/\[x=([\d.]+)pt/)[1]);
  const page = tex.match(/boundingbox\(0,0\)--\S+?--\(([\d.]+),([\d.]+)\)/).slice(1);
  for (const [axis, pixels] of [400, 300].entries())
    assert.ok(Math.abs(page[axis] * unit - pixels * POINTS_PER_PIXEL) < 1.5, `${page}`);
});

test("the heading and the legend can be replaced or hidden", () => {
  const has = (spec, pattern) => new Drawing({ ...PLANE, ...spec }).texts.some((text) => pattern.test(text));
  assert.deepEqual([has({}, /NIM/), has({}, /mover loses/)], [true, true]);
  assert.deepEqual([has({ heading: "Mine" }, /NIM/), has({ heading: "Mine" }, /^Mine$/)], [false, true]);
  assert.equal(has({ heading: "off" }, /NIM|^off$/), false);
  assert.equal(has({ legend: "off" }, /mover loses/), false);
});

test("a long title breaks between its conditions", () => {
  const { texts } = new Drawing({ slice: "1..9 by 4, 1..9 by 4, 3..11 by 4", show: "P", width: 300 });
  for (const line of texts.filter((text) => /≡|mod/.test(text)))
    assert.equal(line.match(/≡/g)?.length, line.match(/4\)?(,|$)/g)?.length, line);
});

test("with a fixed scale, a value has one colour in every figure", () => {
  const colorOfSix = (spec) => new Drawing(spec).cells.find(({ value }) => value === "6").fill;
  const slices = ["0..8, 0..8, 3", "2..10, 2..10, 12"];
  assert.notEqual(...slices.map((slice) => colorOfSix({ slice })));
  assert.equal(...slices.map((slice) => colorOfSix({ slice, scale: "0..20" })));
});

test("the labels of neighbouring marks cover neither values nor each other", () => {
  const marks = "3 4 5: A; 4 4 5: B; 3 5 5: C; 4 5 5: D";
  const { labels } = new Drawing({ ...PLANE, marks });
  const letters = labels.filter(({ text }) => /^[A-D]$/.test(text));
  assert.equal(letters.length, 4);
  for (const letter of letters) {
    const near = labels.filter((other) => other !== letter && distance(letter, other) < 11);
    assert.deepEqual(near, []);
  }
});

test("TikZ names each mark's cell, and skips the number of one that is absent", () => {
  const spec = { ...PLANE, marks: "7 2 5; 9 9 9; 3 5 5" };
  const named = renderFigure(spec, "tikz").matchAll(/\\coordinate\((\w+)\)at\(([\d.]+),([\d.]+)\)/g);
  const drawing = new Drawing(spec, "tikz");
  const places = [...named].map(([, name, x, y]) => [name, ...drawing.freePilesAt({ x, y })]);
  assert.deepEqual(places, [
    ["mark1", 7, 2],
    ["mark3", 3, 5],
  ]);
});

test("headings and labels stay text", () => {
  const text = String.raw`</text><b>&\bye%`;
  for (const spec of [{ heading: text }, { marks: `3 5 5: ${text}` }]) {
    const written = (format) => renderFigure({ ...PLANE, ...spec }, format);
    assert.ok(written("svg").includes(String.raw`&lt;/text&gt;&lt;b&gt;&amp;\bye%`));
    assert.ok(written("tikz").includes(String.raw`\&\textbackslash{}bye\%`));
    assert.doesNotMatch(written("tikz").replace(/^%.*/gm, ""), /\\bye/);
    for (const format of ["element", "iframe", "link"]) assert.doesNotMatch(written(format), /<b>/);
  }
});

test("a cut that takes everything away says so", () => {
  const says = (cut) => new Drawing({ slice: "0..5, 0..5, 0..5", cut }).texts.join().includes("everything");
  assert.deepEqual(["x1<6", "6", "x1<5", "5"].map(says), [true, true, false, false]);
});

test("a long legend stays beside the picture on a slide, which keeps its values", () => {
  const slide = { width: "14cm", height: "7cm", "text-size": "9pt", lang: "de", guides: "", heading: "off" };
  const { cells } = new Drawing({ ...slide, slice: "0..11, 0..11, 5", position: "7 8 5" });
  assert.ok(cells.length > 130, `${cells.length} cells have a value`);
});

test("the legend of a scale that clips says so", () => {
  const ends = (scale) => new Drawing({ ...PLANE, scale }).texts.filter((text) => /^[≤≥]/.test(text));
  assert.deepEqual([ends("0..20"), ends("0..4"), ends("4..10")], [[], ["≥ 4", "≥ 3"], ["≤ 4", "≤ 5"]]);
});

test("marks between commas, and other words for our keys, are pointed out", () => {
  assert.throws(() => renderFigure({ marks: "3 5 5: A, 4 4 5: B" }, "svg"), /put ; between/);
  assert.throws(() => renderFigure({ walls: "" }, "svg"), /did you mean "guides"/);
});
