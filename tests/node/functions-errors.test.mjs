import assert from "node:assert/strict";
import { test } from "node:test";
import * as slowNim from "slow-nim";

const { checkConjecture, checkFormula, compound, criticalPositions, parsePosition, remoteness } = slowNim;
const refuses = (call, message) => assert.throws(call, { name: "Error", message });

const { grundy, mMove, analyze, optimalPlay } = slowNim;
for (const [name, call] of Object.entries({ remoteness, grundy, mMove, analyze, optimalPlay })) {
  test(`${name} refuses bad piles at the call`, () => {
    for (const [piles, message] of [
      [undefined, /piles must be an array.*not undefined/],
      ["3 5 5", /not the string "3 5 5"/],
      [[], /not an empty array/],
      [[3, 5n], /pile 2: 5n is not a number/],
      [[3n, 5], /pile 2: 5 is not a bigint/],
      [[3, "5"], /pile 2: the string "5"/],
      [Array(3), /pile 1: undefined/],
      [[3, -1], /pile 2: -1 is negative/],
      [[-1n, 1n], /pile 1: -1n is negative/],
      [[1.5, 1], /1.5 is not a whole number/],
      [[1, Number.NaN], /NaN is not a whole number/],
      [[1, 2 ** 53], /not a safe integer; use bigint/],
      [[1n, 10n ** 10_000n], /pile 2.*limit of 10,000 digits/],
      [Array(100_001).fill(1), /limit of 100,000/],
    ]) {
      refuses(() => call(piles), message);
    }
  });
}

test("bad rules name the cause", () => {
  for (const [rules, message] of [
    [2, /rules must be an object/],
    [null, /not null/],
    [new Map([["k", 1]]), /rules must be an object/],
    [{ misère: true }, /unknown key "misère"/],
    [{ misere: "false" }, /misere must be true or false/],
    [{ k: "2" }, /k must be a whole number, not the string "2"/],
    [{ k: 2 ** 32 + 2 }, /past the limit/],
    [{ k: [] }, /empty array/],
    [{ k: 0 }, /k = 0/],
    [{ k: 4 }, /k = 4/],
    [{ k: 2, edges: [[1, 2]] }, /k and edges/],
    [{ edges: [[1], []] }, /edge 2 .*empty/],
    [{ edges: [1, 2] }, /edge 1 must be an array/],
    [{ edges: [[1, 4]] }, /pile 4/],
  ]) {
    refuses(() => remoteness([1, 2, 3], rules), message);
    refuses(() => criticalPositions(3, 2, rules), message);
  }
});

test("a result that a number cannot hold is refused", () => {
  const piles = [Number.MAX_SAFE_INTEGER, 2];
  refuses(() => remoteness(piles), /9007199254740993 is not a safe integer/);
  refuses(() => analyze(piles), /not a safe integer/);
  assert.equal(remoteness([Number.MAX_SAFE_INTEGER - 2, 2]), Number.MAX_SAFE_INTEGER);
});

test("the other arguments are checked too", () => {
  refuses(() => criticalPositions(3, -1), /m: -1 is negative/);
  refuses(() => criticalPositions(2.5, 1), /n must be a whole number/);
  refuses(() => criticalPositions(5, 10 ** 6, { k: 2 }), /limit/);
  refuses(() => criticalPositions(100_000, 10n ** 9999n), /100 million digits/);
  refuses(() => parsePosition(355), /must be a string/);
  refuses(() => parsePosition("1,000,000"), /ambiguous/);
  refuses(() => checkFormula("x1 +", { piles: 3, max: 2 }), /^column 5/);
  refuses(() => checkFormula("1 / x1 > 0", { piles: 3, max: 2 }), /division by zero at position 0 0 0/);
  refuses(() => checkFormula("true", { piles: 3 }), /max must be a whole number/);
  refuses(() => checkFormula("true", { piles: 3, max: 2, K: 1 }), /unknown key "K"/);
  refuses(() => checkConjecture(5, 3, 2 ** 32), /max is 4294967296, past the limit/);
  refuses(() => compound("sum", [{ piles: [1, 1] }]), /kind must be/);
  refuses(() => compound("disjunctive", [{ piles: [1, 1] }, { piles: [1n, 1n] }]), /^part 2: pile 1/);
  refuses(() => compound("conjunctive", [{ piles: [1, 1], rules: { misere: true } }]), /normal play/);
  assert.equal(remoteness([3, 5, 5]), 6);
});
