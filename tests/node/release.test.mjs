// What release 0.1.0 promised to programs and scripts. Later ones may add to it, redraw and reword.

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

const cli = join(root, "dist", "cli.mjs");
const folder = mkdtempSync(join(tmpdir(), "slow-nim-release-"));
after(() => rmSync(folder, { recursive: true }));

const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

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
    else if (yields) assert.deepEqual([call().next().value, [...call()]], [yields[0], yields], label);
    else assert.deepEqual(releasedPart(call(), returns), returns, label);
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
  for (const { args, status, json, stdout } of recording("commands")) {
    const [run, label] = [node(cli, ...args), `slow-nim ${args.join(" ")}`];
    assert.equal(run.status, status, `${label}: ${run.stderr}`);
    assert.deepEqual([run.stdout !== "", run.stderr !== ""], [status !== 2, status === 2], label);
    if (json) assert.deepEqual(releasedPart(JSON.parse(run.stdout), json), json, label);
    if (stdout) assert.equal(run.stdout, stdout, label);
  }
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
  for (const path of ["", "slow-nim.html", "lecture.html", "slow-nim.js", "slow-nim.mjs"]) {
    const served = await (await fetch(address + path)).text();
    assert.ok(served === readFileSync(join(root, "dist", path || "slow-nim.html"), "utf8"), `/${path}`);
  }
});
