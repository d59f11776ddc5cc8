// Formulas that were written for a release, or by it, mean the same in every later one.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { checkFormula, findFormula } from "slow-nim";
import { recording, releasedPart } from "../release/recording.mjs";
import { folder, run } from "./command.mjs";

test("each released notation has as many errors as it had", () => {
  for (const { box, errors } of recording("notations")) {
    const counted = Object.keys(errors).map((formula) => [formula, checkFormula(formula, box).errors]);
    assert.deepEqual(Object.fromEntries(counted), errors);
  }
});

test("a formula that could mislead is warned of, in the result and on stderr", () => {
  const formulas = recording("notations").flatMap(({ box, errors, warns }) =>
    warns ? Object.keys(errors).map((formula) => [formula, box]) : [],
  );
  for (const [formula, box] of formulas)
    assert.equal(typeof checkFormula(formula, box).warnings[0], "string", formula);
  assert.ok(Array.isArray(checkFormula("true", { piles: 3, max: 1 }).warnings));

  for (const line of ["check --max 9", "prove"]) {
    const { status, stdout, stderr } = run(`${line} --piles 2 --k 1 --json --formula`, "total/2*2 == total");
    const [warning] = JSON.parse(stdout).warnings;
    assert.deepEqual([status, stderr.includes(warning)], [0, true], line);
  }
});

test("each file that find wrote names its game, and is still right in it", () => {
  for (const { find, file, box, positions } of recording("found")) {
    const text = `${file.join("\n")}\n`;
    writeFileSync(join(folder, "found.txt"), text);
    const { status, stdout, stderr } = run(`check --file found.txt --max ${box.max} --json`);
    assert.equal(status, 0, `${find}: ${stderr}`);
    const expected = { positions, errors: 0 };
    for (const report of [JSON.parse(stdout), checkFormula(text, box)])
      assert.deepEqual(releasedPart(report, expected), expected, find);
  }
});

test("a file that find wrote is proved, and serves as a given", () => {
  const { file } = recording("found").find(({ find }) => find === "--piles 3");
  writeFileSync(join(folder, "full.txt"), file.join("\n"));
  for (const args of [
    ["--file", "full.txt"],
    ["--given", "full.txt", "--formula", "odd == 0 => P"],
  ]) {
    const { status, stdout } = run("prove --json", ...args);
    assert.deepEqual([status, JSON.parse(stdout).verdict], [0, "proved"]);
  }
});

/** The formula may be written otherwise, so long as it and each case give the true value. */
function assertFoundValue({ of, formula, walls, cases }, wanted) {
  const errorsOf = (claim) => checkFormula(claim, { piles: 3, max: 15 }).errors;
  assert.deepEqual([of, errorsOf(formula), cases.length > 0], [wanted, 0, true]);
  assert.match(formula, new RegExp(`\\b${wanted}\\b`));
  const names = walls.map(({ name, form }) => `let ${name} = ${form};`).join("");
  for (const { when, pIf, value } of cases) {
    assert.deepEqual(pIf, []);
    for (const condition of when) assert.equal(errorsOf(`${names} (${condition}) => ${of} == (${value})`), 0);
  }
}

test("the function and the command find a value", () => {
  for (const of of ["remoteness", "grundy"]) {
    assertFoundValue(findFormula({ piles: 3, of }), of);
    assertFoundValue(JSON.parse(run(`find --piles 3 --of ${of} --json`).stdout), of);
  }
  for (const box of [{ piles: 3 }, { piles: 3, of: "outcome" }]) {
    const { of, cases } = findFormula(box);
    assert.deepEqual([of, cases[0].value], ["outcome", null]);
  }
});

test("find writes LaTeX, the proof's questions and its progress", () => {
  const { status, stdout, stderr } = run("find --piles 3 --latex --smt found.smt2 --progress --json");
  const { latex } = JSON.parse(stdout);
  assert.deepEqual([status, stderr !== ""], [0, true]);
  assert.match(latex, /\\[a-z]+/);
  assert.ok(run("find --piles 3 --latex").stdout.includes(latex.trim()));
  assert.match(readFileSync(join(folder, "found.smt2"), "utf8"), /\(check-sat/);
});
