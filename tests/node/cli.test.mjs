import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as slowNim from "slow-nim";
import { cli, folder, run } from "./command.mjs";

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

function output(...args) {
  const { status, stdout, stderr } = run(...args);
  assert.deepEqual([status, stderr], [0, ""]);
  return stdout;
}

function start(context, line) {
  const child = spawn(process.execPath, [cli, ...line.split(" ")]);
  context.after(() => child.kill());
  return child;
}

test("help lists every command, and every example in it runs", () => {
  const commands = output("--help").match(/(?<=^ {2})[a-z]+/gm);
  assert.deepEqual(commands, [
    "serve",
    "analyze",
    "critical",
    "table",
    "figure",
    "sheet",
    "check",
    "find",
    "prove",
    "conjecture",
    "compound",
  ]);
  for (const command of commands) {
    const help = output(`${command} --help`);
    assert.ok(help.includes(`Usage: slow-nim ${command} `));
    if (command === "serve") continue;
    const words = help.match(/^Example: slow-nim (.*)$/m)[1].match(/"[^"]*"|'[^']*'|\S+/g);
    output("", ...words.map((word) => word.replace(/^["']|["']$/g, "")));
  }
  assert.equal(output("--version").trim(), JSON.parse(readFileSync(inRepository("package.json"))).version);
});

test("analyze speaks in words, or in JSON that is exact", () => {
  assert.match(
    output("analyze 3 5 5"),
    /P: the player to move loses.*6 moves\n.*case B[\s\S]*\(2, 4, 5\).*M-move/,
  );
  assert.match(output("analyze 0 0 1 --misere"), /wins; optimal play lasts 0 moves/);
  assert.deepEqual(JSON.parse(output("analyze (3,5,5) --json")), slowNim.analyze([3, 5, 5]));
  assert.deepEqual(
    JSON.parse(output("analyze 3 4 5 --json --misere --edges", "1 2, 3")),
    slowNim.analyze([3, 4, 5], { edges: [[1, 2], [3]], misere: true }),
  );
  const huge = JSON.parse(output("analyze 1e30 10^30+1 10^30+2 10^30+3 --json"));
  assert.equal(huge.remoteness, "1333333333333333333333333333335");
});

test("critical lists positions", () => {
  const lines = output("critical --piles 3 --m 6").trim().split("\n");
  assert.deepEqual(lines.sort(), ["0 6 6", "2 4 6", "3 5 5", "4 4 4"]);
  assert.equal(JSON.parse(output("critical --piles 5 --k 3 --m 8 --json")).length, 18);
  assert.equal(JSON.parse(output("critical --piles 3 --m 1e30 --limit 2 --json")).length, 2);
});

test("an endless listing streams, and stops quietly when its reader leaves", async (context) => {
  const child = start(context, "critical --piles 3 --m 1e30");
  const complaints = child.stderr.toArray();
  const [chunk] = await once(child.stdout, "data");
  child.stdout.destroy();
  assert.match(String(chunk), /^\d+ \d+ \d+\n/);
  assert.deepEqual([(await once(child, "close"))[0], await complaints], [0, []]);
});

test("check exits with 1 on a counterexample", () => {
  const { status, stdout } = run("check --piles 4 --max 30 --formula appendix-printed");
  assert.equal(status, 1);
  assert.match(
    stdout,
    /1,044 errors among 46,376 positions.*\n.*\(3, 3, 4, 4\): the formula says N, but it is P/,
  );
  writeFileSync(join(folder, "claim.txt"), "\ufeff# k = 1\r\neven(total)\r\n");
  assert.match(output("check --piles 3 --k 1 --max 4 --file claim.txt"), /^No errors among 35 positions/);
  assert.equal(JSON.parse(output("check --piles 2 --max 4 --json --formula", "-total % 2 == 0")).errors, 0);
});

test("conjecture and compound give the library's answers", () => {
  const found = JSON.parse(output("conjecture --piles 4 --k 2 --max 6 --json"));
  assert.deepEqual(found, slowNim.checkConjecture(4, 2, 6));
  assert.deepEqual(
    JSON.parse(output("compound disjunctive --json", "3 5 5", "2 2 3 4 k=1,2")),
    slowNim.compound("disjunctive", [{ piles: [3, 5, 5] }, { piles: [2, 2, 3, 4], rules: { k: [1, 2] } }]),
  );
});

test("bad input exits with 2 and one line on stderr", () => {
  writeFileSync(join(folder, "empty.txt"), "\ufeff\r\n");
  for (const [line, message] of [
    ["check --max 5 --file empty.txt", /"empty\.txt" is empty/],
    ["constructor", /unknown command "constructor"/],
    ["analyze", /give a position/],
    ["analyze 3 -15", /"-15" is negative/],
    ["analyze 1 000 000", /ambiguous/],
    ["analyze 3 5 5 --jsno", /unknown option --jsno; did you mean --json/],
    ["figure --walls -o plane.svg", /unknown option --walls; did you mean --guides/],
    ["analyze 3 5 5 --k --json", /--k needs a value/],
    ["analyze 3 5 5 --k 1 --k 2", /--k is given twice/],
    ["analyze 3 5 5 --misere=false", /--misere takes no value/],
    ["critical --piles 3", /--m is required/],
    ["critical --piles 3 --m 4,5", /--m takes one number/],
    ["critical --piles 3 --m 4 5", /unexpected argument "5"/],
    ["check --piles 3 --max 5 --formula x1+", /column 4/],
    ["check --piles 3 --max 5 --file absent.txt", /absent\.txt/],
    ["compound disjunctive 1,1 1,x", /part 2: "x"/],
    ["serve --port 70000", /limit of 65535/],
  ]) {
    const { status, stdout, stderr } = run(line);
    assert.deepEqual([status, stdout], [2, ""], line);
    assert.match(stderr, /^slow-nim: .*\n$/);
    assert.match(stderr, message);
  }
});

test("figure takes its format from the file name or from --format", () => {
  const spec = { slice: "0..3,0..3,2", misere: "" };
  const figure = `figure --misere --slice ${spec.slice}`;
  for (const [file, format] of Object.entries({
    "a.svg": "svg",
    "a.tex": "tikz",
    "a.CSV": "csv",
    "a.html": "html",
  })) {
    assert.equal(output(`${figure} -o ${file}`), "");
    assert.equal(readFileSync(join(folder, file), "utf8"), slowNim.renderFigure(spec, format));
  }
  assert.equal(output(figure), slowNim.renderFigure(spec, "svg"));
  assert.match(output(`${figure} --format csv`), /^x1,x2,x3,remoteness,outcome,critical/);
  const link = output("figure --total 9 --format link --explorer notes/slow-nim.html");
  assert.equal(link, "notes/slow-nim.html#total=9\n");
});

test("figure overwrites nothing on an error", () => {
  for (const [flags, file, message] of [
    ["--slice 5..2,1,1", "kept.svg", /backwards/],
    ["--shade outcome", "kept.svg", /shade/],
    ["--format png", "kept.svg", /png/],
    ["", "kept.pdf", /give --format/],
    ["", "kept.png", /needs a browser/],
  ]) {
    writeFileSync(join(folder, file), "kept");
    const { status, stderr } = run(`figure ${flags} -o ${file}`);
    assert.deepEqual([status, readFileSync(join(folder, file), "utf8")], [2, "kept"]);
    assert.match(stderr, message);
  }
});

async function serve(context, port) {
  const [line] = await once(start(context, `serve --port ${port}`).stdout, "data");
  return new URL(String(line).match(/http:\/\/127\.0\.0\.1:\d+\//)[0]);
}

test("serve gives the product's files and nothing else", async (context) => {
  const address = await serve(context, 0);
  for (const path of [
    "/cli.mjs",
    "/../package.json",
    "/%2e%2e/package.json",
    "/types/module.d.ts",
    "//",
    "/%",
  ]) {
    // Unlike fetch, this sends the path as written.
    const [response] = await once(get(address, { path }), "response");
    assert.equal(response.resume().statusCode, 404, path);
  }
  assert.equal((await fetch(address, { method: "POST" })).status, 405);
  for (const [path, file, type] of [
    ["/slow-nim.mjs?v=1", "slow-nim.mjs", /^text\/javascript/],
    ["/", "slow-nim.html", /^text\/html/],
    ["/lecture.html", "lecture.html", /^text\/html/],
    ["/examples.html", "examples.html", /^text\/html/],
    ["/THIRD-PARTY-NOTICES.txt", "THIRD-PARTY-NOTICES.txt", /^text\/plain/],
  ]) {
    const response = await fetch(new URL(path, address));
    assert.equal(await response.text(), readFileSync(inRepository(`dist/${file}`), "utf8"));
    assert.match(response.headers.get("content-type"), type);
  }
});

test("serve moves to a free port when its own is busy", async (context) => {
  const first = await serve(context, 0);
  const second = await serve(context, first.port);
  assert.notEqual(second.port, first.port);
  assert.equal((await fetch(new URL("slow-nim.js", second), { method: "HEAD" })).status, 200);
});
