// Reads an exported SVG or TikZ picture back, to ask what a reader sees at a point of it.

import assert from "node:assert/strict";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { FAR, FAR_REMOTENESS } from "./definitions.mjs";

export const PICTURE_FORMATS = ["svg", "tikz"];
export const INK = "1c232c";
export const ACCENT = "c2185b";
const BACKGROUND = "ffffff";

const TICK_SIZE = 11;
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const pointsIn = (text) =>
  [...text.matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => ({ x: Number(x), y: Number(y) }));

export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

function shape(kind, points, paint) {
  const mean = (axis) => points.reduce((total, point) => total + point[axis], 0) / points.length;
  return { kind, points, x: mean("x"), y: mean("y"), ...paint };
}

/** Both formats place a text by its baseline. */
const label = (text, { x, y }, size) => ({ kind: "text", text, size, x, y: y - 0.36 * size });

function readSvg(svg) {
  return [...svg.matchAll(/^<(polygon|polyline|circle|text) ([^>]*)>(.*)$/gm)].map(
    ([, tag, list, inside]) => {
      const given = Object.fromEntries([...list.matchAll(/(\S+)="([^"]*)"/g)].map((match) => match.slice(1)));
      const [fill, stroke] = [given.fill, given.stroke].map((color) => color?.match(/#(.*)/)?.[1]);
      const paint = { fill, stroke, width: Number(given["stroke-width"] ?? 0) };
      if (tag === "circle")
        return shape(tag, pointsIn(`${given.cx},${given.cy}`), { ...paint, radius: Number(given.r) });
      if (tag !== "text") return shape(tag, pointsIn(given.points), paint);
      const text = inside
        .replace(/<[^>]*>/g, "")
        .replaceAll("&lt;", "<")
        .replaceAll("&gt;", ">");
      return label(text, pointsIn(`${given.x},${given.y}`)[0], Number(given["font-size"]));
    },
  );
}

function readTikz(tex) {
  const unit = Number(tex.match(/\[x=([\d.]+)pt/)[1]);
  const colors = new Map(
    [...tex.matchAll(/definecolor\{(\w+)\}\{HTML\}\{(\w+)/g)].map((each) => each.slice(1)),
  );
  const plain = (text) =>
    text
      .replace(/\$\{\}([_^])(\d)\$/g, (_, kind, digit) => (kind === "_" ? SUBSCRIPTS : SUPERSCRIPTS)[digit])
      .replaceAll("$-$", "−")
      .replaceAll("\\equiv", "≡")
      .replaceAll("\\cdot", "·")
      .replaceAll("$", "");
  const items = [...tex.matchAll(/^\\(path|node)\[([^\]]*)\](.*);$/gm)].map(([, command, list, rest]) => {
    const given = Object.fromEntries(list.split(",").map((option) => option.split("=")));
    const points = pointsIn(rest);
    if (command === "node")
      return label(plain(rest.match(/\{(.*)\}/)[1]), points[0], given.scale / unit / 0.103);
    const [fill, stroke] = [given.fill, given.draw].map((name) => colors.get(name)?.toLowerCase());
    const paint = { fill, stroke, width: Number.parseFloat(given["line width"] ?? 0) / unit };
    const radius = rest.match(/circle\(([\d.]+)/)?.[1];
    if (radius) return shape("circle", points, { ...paint, radius: radius / unit });
    return shape(rest.endsWith("cycle") ? "polygon" : "polyline", points, paint);
  });
  // The first is the page.
  return items.slice(1);
}

function covers({ kind, points, radius }, at) {
  if (kind === "circle") return distance(points[0], at) < radius;
  const crosses = (from, index) => {
    const to = points.at(index - 1);
    return (
      from.y > at.y !== to.y > at.y && at.x < from.x + ((to.x - from.x) * (at.y - from.y)) / (to.y - from.y)
    );
  };
  return points.filter(crosses).length % 2 === 1;
}

/** P is drawn cool and N warm. */
export function outcomeOf(color) {
  const [red, , blue] = Buffer.from(color, "hex");
  return ["N", "grey", "P"][1 + Math.sign(blue - red)];
}

export class Drawing {
  constructor(spec, format = "svg") {
    /** In the order of painting. */
    this.items = { svg: readSvg, tikz: readTikz }[format](renderFigure(spec, format));
    this.labels = this.items.filter(({ kind }) => kind === "text");
    this.texts = this.labels.map(({ text }) => text);
  }

  /** The filled shape that is on top at a point. */
  shapeAt(point) {
    return this.items.findLast((item) => item.fill && covers(item, point));
  }

  /** What is written on a shape, and not painted over. */
  textsOn(shape) {
    return this.labels
      .filter((each) => covers(shape, each) && this.shapeAt(each) === shape)
      .filter((each) => this.items.indexOf(each) > this.items.indexOf(shape))
      .map(({ text }) => text);
  }

  /** The positions that are drawn in their own right: each has its fill, a margin, its rim and its value. */
  get tokens() {
    return this.items.flatMap((item, index) => {
      const [margin, ...rest] = this.items.slice(index + 1, index + 40);
      const isToken = item.fill && margin?.stroke === BACKGROUND && distance(item, margin) < 0.1;
      const value = isToken && margin.kind === "polygon" && rest.find(({ kind }) => kind === "text");
      if (!value || distance(item, value) > 2) return [];
      return { ...item, rim: rest[0], value: value.text, next: rest[rest.indexOf(value) + 1] };
    });
  }

  /** The tokens of the strip, each with the piles that are written by it. */
  get steps() {
    return this.tokens
      .filter(({ next }) => next?.text?.startsWith("("))
      .map((token) => ({ ...token, piles: token.next.text.match(/\d+/g).map(Number) }));
  }

  /** The numbers along the axes. Those in a legend have a shape under them. */
  get ticks() {
    return this.labels
      .filter(
        (each) => Math.abs(each.size - TICK_SIZE) < 0.1 && /^\d+$/.test(each.text) && !this.shapeAt(each),
      )
      .map((each) => ({ ...each, value: Number(each.text) }));
  }

  /** The piles at a point of a flat view, by the ticks in line with it and the headings of its panel. */
  freePilesAt(point) {
    const inLine = (axis) => this.ticks.find((tick) => Math.abs(tick[axis] - point[axis]) < 1)?.value;
    const nearest = (pile, isCandidate) =>
      this.labels
        .filter((each) => each.text.match(/^x(.) = \d+$/)?.[1] === pile && isCandidate(each))
        .sort((a, b) => distance(a, point) - distance(b, point))[0];
    const headings = [nearest("₃", ({ y }) => y < point.y), nearest("₄", () => true)];
    const panel = headings.filter(Boolean).map(({ text }) => Number(text.split("=")[1]));
    return [inLine("x"), inLine("y"), ...panel];
  }

  /** The cells of a flat view that hold a number. */
  get cells() {
    const { steps } = this;
    return this.items
      .filter(({ points }) => !steps.some((step) => step.points === points))
      .filter(({ kind, fill, points }) => kind === "polygon" && fill && points.length === 4)
      .map((item) => ({ ...item, value: this.textsOn(item)[0] }))
      .filter(({ value }) => value !== undefined)
      .map((cell) => ({ ...cell, piles: this.freePilesAt(cell) }));
  }
}

/** The rows of a figure's CSV, each with its piles as numbers, counted from `base`. */
export function tableOf(spec, base = 0n) {
  const [header, ...lines] = renderFigure(spec, "csv").trim().split("\n");
  const names = header.split(",");
  return lines.map((line) => {
    const row = Object.fromEntries(line.split(",").map((value, index) => [names[index], value]));
    const piles = names.filter((name) => /^x\d/.test(name)).map((name) => Number(BigInt(row[name]) - base));
    return { ...row, piles };
  });
}

/**
 * Both pictures and the table hold just these positions, each with its own remoteness.
 * The piles that the picture leaves out must come last.
 */
export function assertShows(spec, positions, remoteness) {
  const entry = (piles, value, outcome) => `${piles}: ${value} ${outcome}`;
  const expected = (length) =>
    positions
      .map((piles) => entry(piles.slice(0, length), remoteness(piles), "PN"[remoteness(piles) & 1]))
      .sort();
  for (const format of PICTURE_FORMATS) {
    const { cells } = new Drawing(spec, format);
    const seen = cells.map(({ piles, value, fill }) =>
      entry(piles, value.replace("−", "-"), outcomeOf(fill)),
    );
    assert.deepEqual(seen.sort(), expected(cells[0].piles.length), format);
  }
  const [base, valueBase] = spec.slice.includes("1e30") ? [FAR, FAR_REMOTENESS] : [0n, 0n];
  const rows = tableOf(spec, base).map((row) =>
    entry(row.piles, BigInt(row.remoteness) - valueBase, row.outcome),
  );
  assert.deepEqual(rows.sort(), expected());
}
