// What Z3 makes of our SMT-LIB, against the evaluator and against the definitions of the game.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { counterexamples } from "slow-nim";
import { init, killThreads } from "z3-solver";
import * as core from "../../build/wasm/core.js";
import { box, isSorted, solve } from "./definitions.mjs";

core.initSync({ module: readFileSync(new URL("../../build/wasm/core_bg.wasm", import.meta.url)) });
const { Z3, em } = await init();
after(() => killThreads(em));

function ask(formula, n, { k = "", edges = [], misere = false }, questions) {
  const rules = { k: [k].flat().join(" "), edges: edges.map((edge) => edge.join(" ")).join(), misere };
  const { definitions, obstacle } = core.planProof(formula, n, rules);
  assert.equal(obstacle, undefined, formula);
  const context = Z3.mk_context(Z3.mk_config());
  const script = definitions + questions.join("\n");
  const answers = em.ccall("Z3_eval_smtlib2_string", "string", ["number", "string"], [context, script]);
  Z3.del_context(context);
  return answers.trim().split("\n");
}

/** Random formulas of the whole linear language, with much that is negative. */
function formulas(seed) {
  let state = seed;
  const below = (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  const pick = (list) => list[below(list.length)];
  const fill = (kind, depth, grammar) =>
    pick(grammar[depth > 0 ? kind : kind.toLowerCase()]).replace(/<([A-Z])>/g, (_, inner) =>
      fill(inner, depth - 1, grammar),
    );
  const list = (text) => text.split(" | ");
  const divisors = list("2 | 3 | -2 | -3 | 5 | (k + 2) | -1 | (if k == 2 then -4 else 0)");
  const grammar = {
    D: divisors,
    d: divisors,
    n: list(
      "x1 | x2 | x3 | (x1 - x3) | (3 - total) | min | max | odd | cap | c2 | c3 | capped_total | capped_odd | 0 | 1 | -7 | k",
    ),
    t: list("true | false | odd(x1) | (x2 < x3) | (x1 + x2 >= x3) | even(total)"),
    N: list(
      "(<N> + <N>) | (<N> - <N>) | (-<N>) | (<D> * <N>) | (<N> / <D>) | (<N> % <D>) | (-<N> / <D>) | min(<N>, <N>) | " +
        "max(<N>, <N>, <N>) | abs(<N>) | [<T>] | ([<T>] * <N>) | (<N> * (<N> % 2)) | xor(<N> % 4, <N> % 7) | " +
        "floor((<S>) / <D>) | ceil((<S>) / <D>) | (if <T> then <N> else <N>) | (if <T> then [<T>] else if <T> then 1 else <N>) | " +
        "|<N> - <N>| | (2|1 - <N>|) | (k(<N>)) | ((k + 1)x2) | kx_1 | \\min\\{<N>, <N>\\} | \\bigl\\lfloor\\tfrac{<S>}{<D>}\\bigr\\rfloor",
    ),
    S: list("x1 - 2x3 | x2 | 5 - total"),
    s: list("x1 - 2x3 | x2 | 5 - total"),
    T: list(
      "(<N> < <N>) | (<N> <= <N>) | (<N> > <N>) | (<N> >= <N>) | (<N> == <N>) | (<N> != <N>) | (<N> ≡ <N> (mod <D>)) | " +
        "(<N> in {<N>, <N>}) | (<N> not in {<N>}) | odd(<N>) | (not <T>) | (<T> and <T> or <T>) | (<T> or <T> and <T>) | " +
        "(<T> => <T>) | (<T> <=> <T>) | (<T> ⊕ <T>) | (if <T> then <T> else <T>) | (<N> = <N>) | (<N> \\not= <N>) | " +
        "(<N> < <N> ≤ <N>) | (<N> ≥ <N> = <N>) | (<N> ≡ <N> ≡ <N> (mod <D>)) | (<N> ≡ ±<N> (mod <D>)) | (<N> ≠ <N> ± <N>) | " +
        "(<D> \\mid <N>) | (<D> ∤ <N>) | (<N> \\text{ is even}) | (<T> \\text{ and } <T>)",
    ),
  };
  const withNames = { ...grammar, n: [...grammar.n, "a", "a", "a"], t: [...grammar.t, "b", "b"] };
  return () => {
    const names = `let a = ${fill("N", 2, grammar)}; let b = ${fill("T", 2, grammar)};`;
    // The second form lets every digit of a number matter.
    return `${names} ${below(2) ? fill("T", 3, withNames) : `${fill("N", 3, withNames)} % 3 == 1`}`;
  };
}

test("Z3 and the evaluator agree on random formulas", () => {
  const [next, game] = [formulas(2026), solve(3)];
  const positions = box([6, 6, 6]).filter(isSorted);
  const questions = positions.map(
    (piles) => `(simplify (right ${piles.join(" ")} ${game.remoteness(piles) % 2 === 0} 0 0))`,
  );
  for (let round = 0; round < 400; round++) {
    const formula = next();
    const wrong = new Set(
      Array.from(counterexamples(formula, { piles: 3, max: 6 }), ({ piles }) => `${piles}`),
    );
    const expected = positions.map((piles) => `${!wrong.has(`${piles}`)}`);
    assert.deepEqual(ask(formula, 3, {}, questions), expected, formula);
  }
});

test("Z3 reads each form that papers write as its plain spelling, for all pile sizes", () => {
  const pairs = readFileSync(new URL("../../crate/tests/reference/notation.txt", import.meta.url), "utf8");
  for (const pair of pairs.trim().split(/\r?\n/)) {
    const [written, plain] = pair.split("  is  ");
    const { definitions } = core.planProof(plain, 3, { k: "", edges: "", misere: false });
    const other = definitions
      .match(/\(define-fun right[\s\S]*?(?=\(define-fun position)/)[0]
      .replace("right", "plain");
    const differ =
      "(assert (position x1 x2 x3)) (assert (distinct (right x1 x2 x3 p 0 0) (plain x1 x2 x3 p 0 0)))";
    assert.deepEqual(ask(written, 3, {}, [other, differ, "(check-sat)"]), ["unsat"], written);
  }
});

// Were the true values ever ruled out, the step would hold for want of cases, and prove anything.
test("the recurrences allow the true values of a position, and no others", () => {
  for (const rules of [
    {},
    { misere: true },
    { k: [1, 2] },
    { k: [1, 3], misere: true },
    { edges: [[1, 2], [2, 3], [3]] },
  ]) {
    const game = solve(3, rules);
    const positions = box([3, 3, 3]).filter((piles) => rules.edges || isSorted(piles));
    const row = (piles) => {
      const [r, g] = [game.remoteness(piles), game.grundy(piles)];
      const here = piles.map((pile, index) => `x${index + 1} == ${pile}`).join(" and ");
      return `${here} and remoteness == ${r} and grundy == ${g} and P == even(${r})`;
    };
    const questions = positions.flatMap((piles) =>
      ["holds", "(not holds)"].map(
        (goal) => `(push 1) (assert (step ${piles.join(" ")})) (assert ${goal}) (check-sat) (pop 1)`,
      ),
    );
    const expected = positions.flatMap(() => ["sat", "unsat"]);
    assert.deepEqual(
      ask(positions.map(row).join(" or "), 3, rules, questions),
      expected,
      JSON.stringify(rules),
    );
  }
});

test("the cases of a proof leave out no position", () => {
  for (const [n, rules] of [
    [3, { k: "2" }],
    [4, { k: "3" }],
    [9, { k: "9" }],
  ]) {
    const { cases } = core.planProof("P or N", n, { edges: "", misere: false, ...rules });
    const positions = box(Array(n).fill(n < 9 ? 3 : 1)).filter(isSorted);
    for (const piles of positions) {
      const here = piles.map((pile, index) => `(assert (= x${index + 1} ${pile}))`).join(" ");
      const answers = ask(
        "P or N",
        n,
        rules,
        cases.map((part) => `(push 1) ${part} ${here} (check-sat) (pop 1)`),
      );
      assert.equal(answers.filter((answer) => answer === "sat").length, 1, `${piles}`);
    }
  }
});
