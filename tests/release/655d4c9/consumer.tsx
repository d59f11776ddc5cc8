// Uses the types that this release added, as a program written for it may. It is compiled, never run.

import type { Counterexample, FoundFormula, Outcome, SearchBox, SlowNimAnswer, TableRow } from "slow-nim";
import * as nim from "slow-nim";
import { typeOf } from "../exact.js";

export function listings() {
  typeOf(nim.counterexamples("x1 == 0", { piles: 3, max: 4 })).is<IterableIterator<Counterexample>>(true);
  const rows: IterableIterator<TableRow> = nim.table({ piles: 3, max: 4, k: [1, 2], misere: true });
  for (const row of rows) {
    typeOf(row.piles).is<number[]>(true);
    typeOf(row.remoteness).is<number>(true);
    typeOf(row.outcome).is<Outcome>(true);
    typeOf(row.critical).is<boolean>(true);
    typeOf(row.grundy).is<number>(true);
  }
}

export function finder(boxes: SearchBox[]) {
  boxes.push({ piles: 3 }, { piles: 4, k: 2, max: 20, misere: true }, { piles: 3, max: undefined });
  const found: FoundFormula = nim.findFormula(boxes[0]);
  typeOf(found.formula).is<string | null>(true);
  typeOf(found.partialClaim).is<string | null>(true);
  for (const { name, form } of found.walls) typeOf([name, form]).is<string[]>(true);
  for (const { when, pIf } of found.cases) typeOf([when, pIf]).is<string[][]>(true);
  typeOf(found.resisting).is<string[]>(true);
  typeOf(found.learnedUpTo).is<number>(true);
  typeOf(found.checkedUpTo).is<number>(true);
  typeOf(found.positions).is<number>(true);
  typeOf(found.summary).is<string>(true);
}

export function elements() {
  const figure = document.createElement("slow-nim");
  figure.spec = undefined;
  figure.spec = null;
  figure.spec = { layout: "layers", split: 2, guides: true, seed: 7n, "text-size": "10pt", hints: "rule" };
  typeOf(figure.spec.layout).is<typeof figure.spec.slice>(true);
  document.addEventListener("slow-nim-answer", ({ detail }) => {
    typeOf(detail).is<SlowNimAnswer>(true);
    typeOf(detail.correct).is<boolean>(true);
    typeOf(detail.position).is<string>(true);
    typeOf(detail.move).is<string>(true);
  });
  const link: HTMLElementTagNameMap["slow-nim-link"] = document.createElement("slow-nim-link");
  return link;
}

export const inJsx = [
  <slow-nim key="a" id="grid" slice="0..8, 0..8, 5" position={[3, 5, 5]} misere spec={undefined} />,
  <slow-nim key="b" spec={{ k: 2 }} onslow-nim-answer={({ detail }) => detail.move.trim()} />,
  <slow-nim-link key="c" for="grid" position="2 3 4" />,
];
