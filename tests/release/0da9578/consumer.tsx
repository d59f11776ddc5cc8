// Uses the types that this release added, as a program written for it may. It is compiled, never run.

import type { SearchBox, Sheets, SlowNimScore } from "slow-nim";
import * as nim from "slow-nim";
import { typeOf } from "../exact.js";

export function results() {
  typeOf(nim.analyze([3, 5, 5]).rounds ?? null).is<number | null>(true);
  typeOf(nim.analyze([3n, 5n, 5n]).rounds ?? null).is<bigint | null>(true);
  typeOf(nim.checkFormula("x1 == 0", { piles: 3, max: 4 }).warnings).is<string[]>(true);
}

export function finder(boxes: SearchBox[]) {
  for (const of of ["outcome", "remoteness", "grundy", undefined] as const) boxes.push({ piles: 3, of });
  const found = nim.findFormula(boxes[0]);
  for (const { value } of found.cases) typeOf(value ?? null).is<string | null>(true);
  // A later release may search for more.
  const of: string | undefined = found.of;
  return [of, found.of === "outcome", found.of === "remoteness", found.of === "grundy"];
}

export function teaching(notices: string | undefined) {
  const quiz = { task: "all-moves", position: "random", questions: 5, attempts: 2n, remember: true };
  const packages: Uint8Array[] = [nim.renderScorm(quiz), nim.renderScorm(quiz, {})];
  packages.push(nim.renderScorm(quiz, { notices }));
  for (const students of [30, 30n, "30"]) {
    const set: Sheets = nim.renderSheets({ task: "label", seed: 1 }, students);
    typeOf(set.sheets).is<string>(true);
    typeOf(set.key).is<string>(true);
  }
}

export function elements() {
  const figure = document.createElement("slow-nim");
  figure.load({ layout: "graph", position: [3, 4, 5], reveal: 2, show: "optimal", opponent: "easy" });
  figure.load(figure.spec);
  const { task, questions, attempts, remember, reveal } = figure.spec;
  const keys: (string | undefined)[] = [task, questions, attempts, remember, reveal];
  figure.addEventListener("slow-nim-answer", ({ detail }) => {
    typeOf(detail.question).is<number>(true);
    typeOf(detail.attempt).is<number>(true);
  });
  document.addEventListener("slow-nim-score", ({ detail }) => {
    typeOf(detail).is<SlowNimScore>(true);
    typeOf(detail.score).is<number>(true);
    typeOf(detail.answered).is<number>(true);
    typeOf(detail.questions).is<number>(true);
  });
  return keys;
}

export const inJsx = [
  <slow-nim key="a" id="quiz" task="outcome" position="random" questions={5} attempts="2" remember />,
  <slow-nim key="b" layout="rounds" onslow-nim-score={({ detail }) => detail.score.toFixed(2)} />,
  <slow-nim-link key="c" for="quiz" reset reveal="none" />,
  <slow-nim-link key="d" for="quiz" reset="false" />,
];
