// Whole boxes, lists of counterexamples, formula files, and the search for a formula.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { checkFormula, counterexamples, findFormula, grundy, table } from "slow-nim";
import { folder, run } from "./command.mjs";
import { box, isSorted, solve } from "./definitions.mjs";

test("a table holds every position of its box, as the definitions have it", () => {
  for (const rules of [{}, { k: 1 }, { k: [1, 2], misere: true }, { edges: [[1, 2], [3]] }]) {
    const game = solve(3, rules);
    const expected = box([5, 5, 5])
      .filter((piles) => rules.edges || isSorted(piles))
      .map((piles) => ({
        piles,
        remoteness: game.remoteness(piles),
        outcome: "PN"[game.remoteness(piles) % 2],
        critical: game.isCritical(piles),
        grundy: game.grundy(piles),
      }));
    assert.deepEqual([...table({ piles: 3, max: 5, ...rules })], expected);
  }
});

test("a table goes on correctly after other games have been asked about", () => {
  const whole = [...table({ piles: 3, max: 40 })];
  assert.equal(whole.length, 12_341);
  let index = 0;
  for (const row of table({ piles: 3, max: 40 })) {
    if (index % 2000 === 0) for (const n of [4, 5, 6, 7, 8]) grundy(Array(n).fill(2), { k: 2 });
    assert.deepEqual(row, whole[index++]);
  }
  assert.throws(() => table({ piles: 4, max: 1000 }), /max 183 would fit/);
  assert.throws(() => counterexamples("x1 ==", { piles: 3, max: 3 }), /column 6/);
});

test("kept tables make way for one that needs their memory", () => {
  const script = `const nim = await import("${new URL("../../dist/slow-nim.mjs", import.meta.url)}");
    for (const misere of [false, true, false]) console.log(nim.remoteness([70, 70, 70, 70], { k: 2, misere }) > 0);`;
  // Room for one table of 9 MB, and not for two.
  const flags = ["--wasm-max-mem-pages=260", "--input-type=module"];
  assert.equal(
    execFileSync(process.execPath, flags, { input: script, encoding: "utf8" }),
    "true\ntrue\ntrue\n",
  );
});

test("the table command writes CSV or JSON lines, and analyze shows a Grundy value", () => {
  const csv = "x1,x2,remoteness,outcome,critical,grundy\n0,0,0,P,1,0\n0,1,0,P,0,0\n1,1,1,N,1,1\n";
  assert.equal(run("table --piles 2 --k 2 --max 1").stdout, csv);
  const lines = run("table --piles 3 --max 4 --misere --json").stdout.trim().split("\n");
  assert.deepEqual(lines.map(JSON.parse), [...table({ piles: 3, max: 4, misere: true })]);
  const value = solve(4, { k: 2 }).grundy([2, 3, 3, 5]);
  assert.match(run("analyze 2 3 3 5 --k 2 --grundy").stdout, new RegExp(`Grundy +${value}\n`));
  assert.equal(JSON.parse(run("analyze 2 3 3 5 --k 2 --grundy --json").stdout).grundy, value);
});

test("every counterexample can be listed", () => {
  const game = solve(3);
  const wrong = box([7, 7, 7])
    .filter((piles) => isSorted(piles) && game.grundy(piles) > 1)
    .map((piles) => ({ piles, remoteness: game.remoteness(piles) }));
  const { status, stdout } = run("check --piles 3 --max 7 --all --json --formula", "grundy <= 1");
  assert.deepEqual([status, JSON.parse(stdout).counterexamples], [1, wrong]);
  assert.equal(
    run("check --piles 4 --max 30 --all --formula appendix-printed").stdout.match(/^\(/gm).length,
    1044,
  );
  const conjecture = run("conjecture --piles 7 --k 4 --max 24 --all").stdout;
  assert.deepEqual(conjecture.match(/^\(.*/gm), ["(12, 12, 12, 13, 15, 24, 24)  remoteness 27"]);
});

test("a formula file may be in UTF-16, with any line ends", () => {
  const text = "# NIM(3,1)\rlet s = x₁ + x₂ + x₃;\rs ≡ 0 (mod 2)\r";
  const check = (bytes) => {
    writeFileSync(join(folder, "formula.txt"), bytes);
    return run("check --piles 3 --k 1 --max 9 --file formula.txt");
  };
  for (const marked of [text, `\ufeff${text}`]) {
    const wide = () => Buffer.from(marked, "utf16le");
    for (const bytes of [Buffer.from(marked), wide(), wide().swap16()]) assert.equal(check(bytes).status, 0);
  }
  assert.match(check(Buffer.from("true\r\n\rand ?")).stderr, /line 3, column 5/);
  assert.match(check(Buffer.from("2·x1 > 0", "latin1")).stderr, /neither UTF-8 nor UTF-16/);
});

test("the cases of a found formula say what the formula says", () => {
  const game = { piles: 3, misere: true };
  const { formula, walls, cases, learnedUpTo, checkedUpTo, positions } = findFormula(game);
  assert.ok(checkedUpTo > learnedUpTo);
  assert.deepEqual(checkFormula(formula, { ...game, max: checkedUpTo }), {
    positions,
    errors: 0,
    smallest: null,
    warnings: [],
  });
  const names = walls.map(({ name, form }) => `let ${name} = ${form};`).join("");
  const rows = cases.map(({ when, pIf }) => `[(${when.join(" or ")}) and (${pIf.join(" or ")})]`);
  assert.equal(checkFormula(`${names} ${rows.join(" + ")} == [P]`, { ...game, max: 30 }).errors, 0);
});

test("find writes LaTeX, the proof's questions and its progress on request", () => {
  const { stdout, stderr } = run("find --piles 4 --k 2 --of remoteness --latex --smt found.smt2 --progress");
  assert.match(stdout, /^(% .*\n)+[^#]*\\begin\{cases\}[^#]*$/);
  assert.match(stderr, /^\d+ s: piles up to 28: \d+ tests fit \d+ positions$/m);
  assert.equal(readFileSync(join(folder, "found.smt2"), "utf8").match(/check-sat/g).length, 16);
});

for (const k of [3, 4]) {
  test(`the docs' formula for NIM(6,${k}) agrees with the solved game`, () => {
    const formula = readFileSync(new URL(`../../docs/nim-6-${k}.txt`, import.meta.url), "utf8");
    const { positions, errors } = checkFormula(formula, { piles: 6, k, max: 24 });
    assert.deepEqual([positions, errors], [593_775, 0]);
  });
}

test("the cases of a found value give that value", () => {
  const game = { piles: 4, k: 2 };
  const { walls, cases } = findFormula({ ...game, of: "remoteness" });
  const names = walls.map(({ name, form }) => `let ${name} = ${form};`).join("");
  const rows = cases.map(({ when, value }) => `[${when.join(" or ")}] * (${value})`);
  assert.equal(checkFormula(`${names} remoteness == ${rows.join(" + ")}`, { ...game, max: 16 }).errors, 0);
});

test("find prints a file that check reads, and exits with 3 where nothing fits", () => {
  for (const flags of ["", " --of remoteness", " --of grundy --misere"]) {
    const found = run(`find --piles 3${flags}`);
    assert.equal(found.status, 0);
    writeFileSync(join(folder, "found.txt"), found.stdout);
    assert.equal(run("check --max 35 --file found.txt").status, 0, found.stdout);
  }
  const { status, stdout } = run("find --piles 3 --misere --max 1");
  assert.equal(status, 3);
  assert.match(stdout, /Subgames that resist: 2 of 2/);
  assert.match(run("find --piles 3 --of speed").stderr, /outcome, remoteness or grundy, not "speed"/);
  assert.throws(() => findFormula({ piles: 3, of: 1 }), /of must be/);
  assert.match(run("find --piles 9").stderr, /9 piles are past the limit of 8/);
  assert.throws(() => findFormula({ piles: 3, size: 4 }), /unknown key "size"/);
});
