// Uses every exported type as a program written for this release may. It is compiled, never run.

import type {
  Analysis,
  CompoundAnalysis,
  CompoundKind,
  CompoundPart,
  ConjectureReport,
  Count,
  Counterexample,
  FigureFormat,
  FigureOptions,
  FormulaBox,
  FormulaReport,
  Move,
  Outcome,
  Rules,
  SlowNimChange,
  SlowNimElement,
  Spec,
  SpecInput,
  Widened,
} from "slow-nim";
import * as nim from "slow-nim";
import { typeOf } from "../exact.js";

export function positions(count: Count, outcome: Outcome, widened: Widened<6n>) {
  typeOf(count).is<number | bigint>(true);
  typeOf<Outcome>(outcome).is<"P" | "N">(true);
  typeOf(widened).is<bigint>(true);

  const edges = [
    [1, 2],
    [2, 3],
  ] as const;
  const rules: Rules[] = [
    {},
    { k: 2 },
    { k: [1, 2] as const },
    { edges, misere: true },
    { k: undefined, edges: undefined, misere: undefined },
  ];
  typeOf(nim.remoteness([3, 5, 5] as const, rules[0])).is<number>(true);
  typeOf(nim.remoteness<bigint>([3n, 5n, 5n])).is<bigint>(true);
  typeOf(nim.grundy([3n, 5n], rules[1])).is<number>(true);
  typeOf(nim.mMove([3, 5, 5])).is<number[] | null>(true);
  typeOf(nim.optimalPlay([3n, 5n], rules[2])).is<IterableIterator<bigint[]>>(true);
  typeOf(nim.criticalPositions(3, 6, rules[3])).is<IterableIterator<number[]>>(true);
  typeOf(nim.parsePosition("3 5 5")).is<bigint[]>(true);
  // @ts-expect-error Piles are not strings.
  nim.remoteness(["3"]);
}

export function analyses() {
  const analysis: Analysis<bigint> = nim.analyze([3n, 5n, 5n], { misere: true });
  typeOf(analysis.remoteness).is<bigint>(true);
  typeOf(analysis.outcome).is<Outcome>(true);
  typeOf(analysis.critical).is<boolean>(true);
  typeOf(analysis.criticalCase).is<"A" | "B" | null>(true);
  typeOf(analysis.support).is<bigint[]>(true);
  typeOf(analysis.moves).is<Move<bigint>[]>(true);
  const small: Analysis = nim.analyze([3, 5, 5]);
  small.moves.sort((first: Move, second: Move) => first.remoteness - second.remoteness);
  for (const move of small.moves) {
    typeOf(move.to).is<number[]>(true);
    typeOf(move.optimal).is<boolean>(true);
    typeOf(move.mRule).is<boolean>(true);
  }
}

export function compounds() {
  const kinds: CompoundKind[] = ["disjunctive", "conjunctive"];
  const parts: readonly CompoundPart[] = [{ piles: [3, 5, 5] }, { piles: [3, 4], rules: { k: 2 } }];
  const huge: CompoundPart<bigint> = { piles: [3n, 5n] as const, rules: undefined };
  for (const kind of kinds) {
    const found: CompoundAnalysis = nim.compound(kind, parts);
    typeOf(found.outcome).is<Outcome>(true);
    typeOf(found.value).is<number>(true);
    typeOf(found.values).is<number[]>(true);
    typeOf(found.bestMove).is<number[][] | null>(true);
    typeOf(nim.compound(kind, [huge])).is<CompoundAnalysis<bigint>>(true);
  }
}

export function searches() {
  const box: FormulaBox = { piles: 4, max: 30, k: 2, misere: false };
  const formula: FormulaReport = nim.checkFormula("x1 == 0", box);
  typeOf(formula.positions).is<number>(true);
  typeOf(formula.errors).is<number>(true);
  typeOf(formula.smallest).is<Counterexample | null>(true);
  typeOf(formula.smallest?.piles).is<number[] | undefined>(true);
  typeOf(formula.smallest?.remoteness).is<number | undefined>(true);

  const conjecture: ConjectureReport = nim.checkConjecture(5, 3, 12);
  typeOf(conjecture.positions).is<number>(true);
  typeOf(conjecture.critical).is<number>(true);
  typeOf(conjecture.largestRemoteness).is<number>(true);
  typeOf(conjecture.completeUpTo).is<number>(true);
  typeOf(conjecture.violations).is<number>(true);
  typeOf(conjecture.firstViolation).is<Counterexample | null>(true);
  typeOf(conjecture.summary).is<string>(true);
}

export interface TitledSpec extends Spec {
  title: string;
  slice: string;
  color: string;
}

export interface CourseRules extends Rules {
  week: number;
}

export function specs(spec: Spec, record: Record<string, string>, key: string, text: string): Spec[] {
  const known: string = spec.position;
  const choice: string = spec.color;
  const unknown: string = spec.anything;
  const values: string[] = Object.values(spec);
  for (const [name, value] of Object.entries(spec)) record[name] = value.trim();
  spec.color = text;
  spec[key] = known + choice + unknown + values.join();
  delete spec.position;
  delete spec.color;
  delete spec[key];
  const plain: Record<string, string> = spec;
  const name: keyof Spec = key;
  const { slice, ...rest } = spec;
  return [
    {},
    record,
    plain,
    rest,
    { ...spec, theme: text },
    { [name]: slice },
    { colour: "red", color: "red" },
  ];
}

export function figures(
  spec: Spec,
  titled: TitledSpec,
  record: Record<string, string | number>,
  text: string,
) {
  const inputs: SpecInput[] = [
    spec,
    titled,
    record,
    {
      slice: ["0..9", "0..9", 5n],
      position: [3, 5, 5] as const,
      total: 9n,
      k: 2,
      misere: true,
      m: null,
      cut: undefined,
    },
    { color: text, show: null, hints: false, theme: 1, anything: "else" },
  ];
  const formats: FigureFormat[] = ["svg", "tikz", "csv", "html", "link", "element", "iframe"];
  const options: FigureOptions = { explorer: "slow-nim.html" };
  for (const input of inputs) {
    for (const format of formats) typeOf(nim.renderFigure(input, format, options)).is<string>(true);
  }
  nim.renderFigure({}, "svg");
  // @ts-expect-error There is no such format.
  nim.renderFigure({}, "gif");
}

export function elements(input: SpecInput): HTMLElement {
  const figure: SlowNimElement = document.createElement("slow-nim");
  figure.spec = input;
  figure.spec = { ...figure.spec, position: [3, 5, 5], misere: true };
  typeOf(figure.spec).is<Spec>(true);
  typeOf(figure.rendered()).is<Promise<void>>(true);
  const place: { x: number; y: number } | null = figure.locate([3, 5n, 5] as const);
  typeOf(place && figure.positionAt(place.x, place.y)).is<bigint[] | null>(true);
  typeOf(figure.toBlob()).is<Promise<Blob>>(true);
  const causes: SlowNimChange["cause"][] = ["script", "play", "view", "computer"];
  figure.addEventListener("slow-nim-change", ({ detail }) => {
    typeOf(detail).is<SlowNimChange>(true);
    typeOf(detail.spec).is<Spec>(true);
    causes.push(detail.cause);
  });
  document.addEventListener("slow-nim-error", ({ detail }) => typeOf(detail.message).is<string>(true));
  return figure;
}
