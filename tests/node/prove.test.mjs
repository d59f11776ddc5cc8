// Proofs, with a real Z3. The slower ones are in tests/hosts/prove.spec.mjs.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { findFormula, remoteness } from "slow-nim";
import { cli, folder, run } from "./command.mjs";

function prove(game, formula, ...flags) {
  const { status, stdout, stderr } = run(`prove --json --piles ${game} --formula`, formula, ...flags);
  const proof = JSON.parse(stdout);
  assert.equal(stderr, proof.warnings.map((warning) => `slow-nim: warning: ${warning}\n`).join(""));
  assert.equal(status, { proved: 0, false: 1, undecided: 3 }[proof.verdict]);
  return proof;
}

/** The formula, with its verdict turned round at one position. */
function spoiled(formula, piles) {
  const body = formula.lastIndexOf(";") + 1;
  const here = piles.map((pile, index) => `x${index + 1} == ${pile}`).join(" and ");
  return `${formula.slice(0, body)} (${formula.slice(body)}) != (${here})`;
}

test("true formulas for the outcome, the remoteness and the Grundy value are proved", () => {
  for (const [game, formula] of [
    ["3 --k 1", "x1 + x2 + x3 == 0 mod 2"],
    ["3 --k 3 --misere", "remoteness == x1 + 1 and grundy == 1 - x1 % 2"],
    ["3 --edges 1\t2,2\t3", "remoteness == min(x2, x1 + x3)"],
    ["2 --edges 1,2", "grundy == xor(x1 % 2, x2 % 2)"],
    ["2 --k 1,2", "grundy == (if odd == 0 then 0 else if odd == 2 then 2 else if even(x1) then 1 else 3)"],
    ["3", "x1 == 0 => remoteness == x2"],
  ]) {
    assert.equal(prove(game, formula).verdict, "proved", formula);
  }
});

test("a formula that is wrong at one far position is refuted there", () => {
  for (const [game, formula, piles] of [
    ["3", findFormula({ piles: 3 }).formula, [10n ** 20n, 10n ** 20n + 1n, 10n ** 20n + 7n]],
    // No table reaches these two.
    ["3 --misere", findFormula({ piles: 3, misere: true }).formula, [5000, 5000, 7001]],
    ["2 --edges 1,2", "even(total)", [900_001, 70_000]],
    ["2 --k 1", "remoteness == total", [0, 1234]],
    ["2 --k 2 --misere", "grundy == 1 - x1 % 2", [777, 777]],
  ]) {
    const { verdict, counterexample } = prove(game, spoiled(formula, piles));
    assert.deepEqual([verdict, counterexample.map(String)], ["false", piles.map(String)], formula);
  }
});

/** The P-positions of NIM(3,2). */
const DESCRIPTION = "if x3 >= x1 + x2 then even(x1) and even(x2) else odd == 0 or total % 4 == 1";

test("a change at one far position is caught in each kind of formula", () => {
  const [far, edge] = [
    [10n ** 15n, 10n ** 15n + 2n, 10n ** 15n + 4n],
    [0n, 10n ** 15n, 10n ** 15n + 3n],
  ];
  const at = (piles) => piles.map((pile, index) => `x${index + 1} = ${pile}`).join(" and ");
  for (const [right, wrong, piles, ...flags] of [
    [DESCRIPTION, spoiled(DESCRIPTION, far), far],
    ["x1 = 0 => (P <=> 2 | x2)", `x1 = 0 => (P <=> 2 | x2 + [${at(edge)}])`, edge],
    ["x1 = 0 => remoteness = x2", `x1 = 0 => remoteness = x2 + 2[${at(edge)}]`, edge],
    ["x1 = 0 => grundy = x2 % 2", `x1 = 0 => grundy = x2 % 2 + [${at(edge)}]`, edge],
    ["odd = 0 => P", `odd = 0 => P != (${at(far)})`, far, "--given", "description.txt"],
  ]) {
    writeFileSync(join(folder, "description.txt"), DESCRIPTION);
    assert.equal(prove("3", right, ...flags).verdict, "proved", right);
    const { verdict, counterexample } = prove("3", wrong, ...flags);
    assert.deepEqual([verdict, counterexample.map(BigInt)], ["false", piles], wrong);
  }
});

test("a claim that fails only far out is refuted by the game itself", () => {
  for (const [game, rules, formula, isWrong] of [
    ["3", {}, "total > 5000 => N", (total, r) => total > 5000 && r % 2 === 0],
    ["3", {}, "remoteness <= 1000", (_, r) => r > 1000],
    ["3 --misere", { misere: true }, "remoteness <= 300", (_, r) => r > 300],
    ["3", {}, "remoteness * remoteness < 10^6", (_, r) => r >= 1000],
  ]) {
    const { verdict, counterexample: piles } = prove(game, formula);
    assert.equal(verdict, "false", formula);
    assert.ok(isWrong(piles[0] + piles[1] + piles[2], remoteness(piles, rules)), `${formula}: ${piles}`);
  }
});

test("a verdict says what it is about, and warns where that could mislead", () => {
  const claim = /a claim about every position of NIM\(3,2\), with the piles sorted/;
  for (const [game, formula, verdict, reading, warning] of [
    ["3", "remoteness >= (1/2)*total", "proved", claim, /1\/2 is rounded down to 0/],
    ["3", "x1 == 2 and x2 == 1 and x3 == 1 => P", "proved", claim, /no sorted position meets x1 == 2 and/],
    ["3", "if x1 > x2 then P else true", "proved", claim, /says nothing about the game/],
    [
      "3 --misere",
      "let s = x1 + x2 + x3 mod 4; s == 1",
      "false",
      /description.*misère NIM/,
      /x2 \+ \(x3 % 4\)/,
    ],
    // No small position meets this condition, but a large one does.
    [
      "2 --edges 1,2",
      "x1 >= 0 and (P <=> even(total)) and (x2 > 99 => x2 > 9)",
      "proved",
      /edges 1, 2.*not sorted/,
    ],
  ]) {
    const proof = prove(game, formula);
    assert.deepEqual([proof.verdict, proof.warnings.length], [verdict, warning ? 1 : 0], formula);
    assert.match(proof.summary, reading);
    if (warning) assert.match(proof.warnings[0], warning);
  }
});

test("a formula that overflows in the first box is still put to the solver", () => {
  assert.equal(prove("2", "even(total) and 10^38 * x2 >= 10^30 * 10^30 * (0 - x1)").verdict, "proved");
  assert.equal(prove("2", "even(total) and 10^38 * x2 < 10^38 * 100").verdict, "false");
});

test("a given formula that is not proved is not used", () => {
  writeFileSync(join(folder, "false.txt"), "x1 >= 0");
  const { verdict, summary } = prove("3", "odd == 0 => P", "--given", "false.txt", "--smt", "both.smt2");
  assert.equal(verdict, "undecided");
  assert.match(summary, /the given formula was not proved. False at \(0, 1, 1\)/);
  assert.equal(readFileSync(join(folder, "both.smt2"), "utf8").match(/check-sat/g).length, 16);
});

test("a file that names its game is obeyed, and flags that disagree are refused", () => {
  writeFileSync(join(folder, "named.txt"), "# slow-nim game: piles=3; k=1; misere\nodd(total)");
  for (const command of ["check --max 5", "prove", "check --max 5 --piles 3 --k 1 --misere"]) {
    const { status, stdout, stderr } = run(`${command} --file named.txt`);
    assert.deepEqual([status, stderr], [0, ""], command);
    assert.match(stdout, /misère NIM\(3,1\)/);
  }
  writeFileSync(join(folder, "normal.txt"), "# slow-nim game: piles=3; k=1\neven(total)");
  for (const flags of ["--misere", "--piles 4", "--k 2", "--edges 1,2,3", "--given named.txt"]) {
    const { status, stderr } = run(`prove --file normal.txt ${flags}`);
    assert.equal(status, 2, flags);
    assert.ok(
      stderr.includes(`--file is about NIM(3,1), which disagrees with ${flags.split(" ")[0]}`),
      stderr,
    );
  }
});

test("the preset nim-5-3 is proved, and agrees with the solved game", () => {
  const { verdict, warnings } = prove("5 --k 3 --timeout 600", "nim-5-3");
  assert.deepEqual([verdict, warnings], ["proved", []]);
  const { positions, errors } = JSON.parse(run("check --formula nim-5-3 --max 30 --json").stdout);
  assert.deepEqual([positions, errors], [324_632, 0]);
  assert.match(
    run("check --formula nim-5-3 --max 5 --k 2").stderr,
    /about NIM\(5,3\), which disagrees with --k 2/,
  );
});

test("the printed appendix is refuted", () => {
  assert.deepEqual(prove("4", "appendix-printed").counterexample, [3, 3, 4, 4]);
});

test("what induction cannot settle is undecided, with the reason", () => {
  for (const [game, formula, reason] of [
    ["3", "odd == 0 => P", /not inductive.*slow-nim find --piles 3 > full.txt, and add --given full.txt/],
    ["3 --misere", "x1 > 5000 and odd == 0 => P", /not inductive/],
    ["2", "even(total) and x1 * x2 >= 0", /column 20: a product of two variables/],
    ["2", "even(total) and x1 / (x2 + 1) == 0", /division by a variable/],
    ["2", "even(xor(x1, x2))", /xor is linear/],
    ["3", "conjecture-1", /critical does not follow/],
    ["7 --timeout 1", "dufour-heubach", /time limit of 1 s/],
  ]) {
    const { verdict, summary } = prove(game, formula);
    assert.equal(verdict, "undecided", formula);
    assert.match(summary, reason);
  }
});

test("a proof is found at each limit, and not tried past it", () => {
  const edge = (bits) => [1, 2, 3, 4, 5, 6, 7, 8, 9].filter((pile) => (bits >> (pile - 1)) & 1).join("\t");
  const edges = (count) => Array.from({ length: count }, (_, index) => edge(index + 1));
  const power = (bits) => `${"2^64 * ".repeat(63)}2^${bits - 1 - 63 * 64}`;
  for (const [limit, question, reason] of [
    [16, (n) => [`${n} --k ${n}`, "even(x1)"], /17 piles are past the limit of 16/],
    [256, (n) => [`9 --edges ${edges(n)}`, "total == 0 => P"], /more moves than the limit of 256/],
    [4096, (n) => ["2 --k 2", `even(x1) or x1 > 1000 and x1 + ${power(n)} < 0`], /limit of 4096 bits/],
  ]) {
    assert.equal(prove(...question(limit)).verdict, "proved");
    assert.match(prove(...question(limit + 1)).summary, reason);
  }
});

test("find proves formulas for values, and a change to one at a far position is refuted there", () => {
  for (const [game, of, piles] of [
    ["3", "remoteness", [10n ** 20n, 10n ** 20n + 1n, 10n ** 20n + 7n]],
    ["3", "grundy", [5000, 5000, 7001]],
    ["3 --k 1,2 --misere", "remoteness", [4000, 5000, 7001]],
    ["3 --edges 1\t2,2\t3", "grundy", [9001, 70_000, 803]],
  ]) {
    const { formula, proof } = JSON.parse(run(`find --piles ${game} --of ${of} --prove --json`).stdout);
    assert.equal(proof.verdict, "proved", formula);
    assert.match(formula, new RegExp(`^${of} == `, "m"));
    const { verdict, counterexample } = prove(game, spoiled(formula, piles));
    assert.deepEqual([verdict, counterexample.map(String)], ["false", piles.map(String)], formula);
  }
});

test("find proves what it finds, and outgrows a box that is too small", () => {
  const { status, stdout } = run("find --piles 4 --k 2 --max 3 --prove --json");
  const { proof, learnedUpTo } = JSON.parse(stdout);
  assert.deepEqual([status, proof.verdict, learnedUpTo > 3], [0, "proved", true]);
});

test("without a solver it says what to install, and still saves the questions", () => {
  copyFileSync(cli, join(folder, "alone.mjs"));
  const args = ["alone.mjs", "prove", "--piles", "2", "--formula", "even(total)", "--smt", "step.smt2"];
  const env = { ...process.env, PATH: "", NODE_PATH: "" };
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", env });
  assert.equal(status, 2);
  assert.match(stderr, /z3 on the PATH.*npm install z3-solver/);
  assert.equal(readFileSync(join(folder, "step.smt2"), "utf8").match(/check-sat/g).length, 4);
});

/** Runs the command with a stand-in for z3, made of the arms of a shell `case` on each line. */
function withFakeSolver(arms, line) {
  const programs = join(folder, "bin");
  mkdirSync(programs, { recursive: true });
  const solver = `#!/bin/sh
    if [ "$1" = --version ]; then echo "Z3 version 0"; exit; fi
    while read -r line; do case "$line" in ${arms};; *echo*) echo "$line";; esac; done`;
  writeFileSync(join(programs, "z3"), solver, { mode: 0o755 });
  const env = { ...process.env, PATH: programs + delimiter + process.env.PATH };
  return spawnSync(process.execPath, [cli, ...line.split(" ")], { encoding: "utf8", env });
}

const needsShell = { skip: process.platform === "win32" };

test("a solver that errs, gives up or dies proves nothing", needsShell, () => {
  for (const onCheck of ["echo unknown", "echo '(error x)'; echo unsat", "exit 1", ":"]) {
    const { status, stdout } = withFakeSolver(
      `*check-sat*) ${onCheck}`,
      "prove --piles 2 --formula even(total)",
    );
    assert.equal(status, 3, onCheck);
    assert.match(stdout, /^Undecided: the solver/);
  }
});

test(
  "find hands a counterexample to the search, and says so if it is too large to learn from",
  needsShell,
  () => {
    const arms = `*"(assert (<"*check-sat*|*"(assert holds)"*) echo unsat;; *check-sat*) echo sat;;
    *get-value*) echo "((x1 9000) (x2 9000) (x3 9000))"`;
    const { status, stdout } = withFakeSolver(arms, "find --piles 3 --misere --prove");
    assert.equal(status, 1);
    assert.match(stdout, /False at \(9000, 9000, 9000\).*cannot learn from that position: .*past the limit/s);
  },
);
