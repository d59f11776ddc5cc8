// What the releases promised to programs and scripts. Later ones may add to it, redraw and reword.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import * as slowNim from "slow-nim";
import { root } from "../../scripts/lib/shell.mjs";
import { recording, releasedPart } from "../release/recording.mjs";
import { tableOf } from "./drawing.mjs";

const cli = join(root, "dist", "cli.mjs");
const folder = mkdtempSync(join(tmpdir(), "slow-nim-release-"));
after(() => rmSync(folder, { recursive: true }));

const node = (...args) =>
  spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });

function figureCommand(spec, ...rest) {
  const flags = Object.entries(spec).flatMap(([key, value]) => (value ? [`--${key}`, value] : [`--${key}`]));
  const { status, stdout, stderr } = node(cli, "figure", ...flags, ...rest);
  assert.deepEqual([status, stderr], [0, ""]);
  return stdout;
}

/** A refusal that became a feature breaks no working program. */
const isAcceptedNow = ([spec]) => Object.hasOwn(spec ?? {}, "colour");

function assertRecordedCalls(library) {
  for (const [index, { name, args, returns, yields, throws }] of recording("functions").entries()) {
    const [call, label] = [() => library[name](...args), `entry ${index}, ${name}`];
    if (isAcceptedNow(args)) assert.ok(call(), label);
    else if (throws) assert.throws(call, { name: "Error" }, label);
    else if (yields) {
      const expected = [yields[0], yields];
      assert.deepEqual(releasedPart([call().next().value, [...call()]], expected), expected, label);
    } else assert.deepEqual(releasedPart(call(), returns), returns, label);
  }
  assert.match(library.checkConjecture(5, 3, 8).summary, /1,?287/);
  assert.match(library.renderFigure({ position: [3, 5n, "5"], misere: true, m: null }, "svg"), /<svg/);
}

test("the module's functions answer as recorded", () => assertRecordedCalls(slowNim));

test("the classic script's global answers as recorded", async () => {
  await import("slow-nim/dist/slow-nim.js");
  assert.ok(SlowNim.ready instanceof Promise);
  await SlowNim.ready;
  assertRecordedCalls(SlowNim);
});

test("the package's paths lead to the same files", () => {
  for (const path of ["dist/slow-nim.mjs", "dist/slow-nim.js", "dist/slow-nim.html", "package.json"]) {
    assert.equal(fileURLToPath(import.meta.resolve(`slow-nim/${path}`)), join(root, path));
  }
  assert.equal(JSON.parse(readFileSync(join(root, "package.json"))).bin["slow-nim"], "dist/cli.mjs");
});

test("a program written for the released types compiles", () => {
  const tsc = [join(root, "node_modules/typescript/bin/tsc"), "--project", join(root, "tests/release")];
  for (const flags of [[], ["--module", "preserve", "--exactOptionalPropertyTypes"]]) {
    const { status, stdout } = node(...tsc, ...flags);
    assert.deepEqual([stdout, status], ["", 0]);
  }
});

test("each command exits and prints as recorded", () => {
  writeFileSync(join(folder, "formula.txt"), "total % 2 == 0\n");
  for (const { args, status, json, lines, stdout } of recording("commands")) {
    const [run, label] = [node(cli, ...args), `slow-nim ${args.join(" ")}`];
    assert.equal(run.status, status, `${label}: ${run.stderr}`);
    assert.deepEqual([run.stdout !== "", run.stderr !== ""], [status !== 2, status === 2], label);
    if (json) assert.deepEqual(releasedPart(JSON.parse(run.stdout), json), json, label);
    if (lines) assert.deepEqual(releasedPart(run.stdout.trim().split("\n").map(JSON.parse), lines), lines);
    if (stdout) assert.equal(run.stdout, stdout, label);
  }
  assert.match(readFileSync(join(folder, "step.smt2"), "utf8"), /\(check-sat/);
  assert.match(node(cli, "--version").stdout, /^\d+\.\d+\.\d+\S*\n$/);
});

test("CSV has the recorded rows and columns, from the function and from the command", () => {
  for (const { spec, csv } of recording("tables")) {
    for (const table of [slowNim.renderFigure(spec, "csv"), figureCommand(spec, "--format", "csv")]) {
      // New columns may follow the released ones.
      const released = (line, index) => (line.startsWith(`${csv[index]},`) ? csv[index] : line);
      assert.deepEqual(table.split("\n").map(released), csv, JSON.stringify(spec));
    }
  }
});

test("every key is a flag of figure, and reaches the link", () => {
  for (const { spec } of recording("links").filter(({ format }) => format === "element")) {
    const link = new URL(
      figureCommand(spec, "--format", "link", "--explorer", "https://example.org/nim.html"),
    );
    assert.equal(link.origin + link.pathname, "https://example.org/nim.html");
    const written = Object.fromEntries(new URLSearchParams(link.hash.slice(1)));
    assert.deepEqual(releasedPart(written, spec), spec);
  }
});

test("figure takes its format from --format or from the file's extension", () => {
  const spec = { slice: "0..3, 0..3, 2" };
  assert.match(figureCommand(spec), /<svg/);
  for (const [format, extensions, pattern] of [
    ["svg", ["svg"], /^(<\?xml.*\s*)?<svg[\s\S]*<\/svg>\s*$/],
    ["tikz", ["tex", "tikz"], /\\begin\{tikzpicture\}[\s\S]*\\end\{tikzpicture\}/],
    ["csv", ["csv"], /^x1,x2,x3,remoteness,outcome,critical/],
    ["html", ["html"], /^<!doctype html>[\s\S]*<slow-nim slice="0\.\.3, 0\.\.3, 2"/i],
    ["link", [], /^slow-nim\.html#slice=/],
    ["element", [], /<script [^>]*src="slow-nim\.js"[\s\S]*<slow-nim slice=/],
    ["iframe", [], /^<iframe [^>]*src="slow-nim\.html#/],
  ]) {
    assert.match(figureCommand(spec, "--format", format), pattern);
    for (const [index, extension] of extensions.entries()) {
      assert.equal(figureCommand(spec, ["-o", "--output"][index], `plane.${extension}`), "");
      assert.match(readFileSync(join(folder, `plane.${extension}`), "utf8"), pattern);
    }
  }
});

test("serve prints its address and serves the released files", async (context) => {
  const server = spawn(process.execPath, [cli, "serve", "--port", "0"]);
  context.after(() => server.kill());
  const [printed] = await Promise.race([once(server.stdout, "data"), once(server, "close")]);
  const [address] = String(printed).match(/http:\/\/127\.0\.0\.1:\d+\//);
  const files = [
    "slow-nim.html",
    "lecture.html",
    "examples.html",
    "slow-nim.js",
    "slow-nim.mjs",
    "THIRD-PARTY-NOTICES.txt",
  ];
  for (const path of ["", ...files]) {
    const served = await (await fetch(address + path)).text();
    assert.ok(served === readFileSync(join(root, "dist", path || "slow-nim.html"), "utf8"), `/${path}`);
  }
});

test("every figure of the released pages, and every choice of a key, is still drawn", () => {
  for (const spec of recording("figures"))
    assert.match(slowNim.renderFigure(spec, "svg"), /<svg/, JSON.stringify(spec));
});

test("each seed deals what it dealt", () => {
  for (const { spec, positions } of recording("deals")) {
    const base = spec.slice?.includes("1e30") ? 10n ** 30n : 0n;
    for (const [seed, position] of Object.entries(positions)) {
      const [{ piles }] = tableOf({ ...spec, position: "random", seed, layout: "piles" }, base);
      assert.equal(
        piles.map((pile) => base + BigInt(pile)).join(" "),
        position,
        `${JSON.stringify(spec)}, ${seed}`,
      );
    }
  }
});

test("every released phrase can be replaced, with each of its placeholders", () => {
  for (const [name, placeholders] of recording("phrases").flatMap(Object.entries)) {
    const words = `${name} = mine ${placeholders.map((placeholder) => `{ $${placeholder} }`).join(" ")}`;
    assert.doesNotThrow(() => slowNim.renderFigure({ slice: "0..1, 0, 0", words }, "csv"), words);
  }
  const spec = { position: "3 5 5", lang: "it", words: "outcome-p = chi muove perde" };
  assert.match(slowNim.renderFigure({ ...spec, color: "outcome" }, "svg"), /chi muove perde/);
});

/** The formula itself may be written otherwise, so long as it says the same. */
function assertFound(found, box) {
  const errorsOf = (formula) => slowNim.checkFormula(formula, { ...box, max: 15 }).errors;
  const anyOf = (conditions) => `(${conditions.map((text) => `(${text})`).join(" or ") || "false"})`;
  const walls = found.walls.map(({ name, form }) => `let ${name} = ${form};`).join("");
  const cases = anyOf(found.cases.map(({ when, pIf }) => `${anyOf(when)} and ${anyOf(pIf)}`));
  assert.deepEqual([errorsOf(found.formula), errorsOf(walls + cases)], [0, 0]);
  assert.deepEqual([found.partialClaim, found.resisting, typeof found.summary], [null, [], "string"]);
  assert.ok(found.checkedUpTo > found.learnedUpTo);
  assert.equal(found.positions, slowNim.checkFormula("true", { ...box, max: found.checkedUpTo }).positions);
}

test("a found formula has the released fields, and the command prints a file that check reads", () => {
  const box = { piles: 3, max: 24 };
  assertFound(slowNim.findFormula(box), box);
  assert.equal(slowNim.findFormula(box).learnedUpTo, 24);

  const proved = JSON.parse(node(cli, "find", "--piles", "2", "--k", "1", "--prove", "--json").stdout);
  assertFound(proved, { piles: 2, k: 1 });
  assert.deepEqual(
    [proved.proof.verdict, proved.proof.counterexample, proved.alsoLearned],
    ["proved", null, []],
  );

  writeFileSync(join(folder, "found.txt"), node(cli, "find", "--piles", "3", "--max", "24").stdout);
  assert.equal(node(cli, "check", "--piles", "3", "--max", "20", "--file", "found.txt").status, 0);
});
