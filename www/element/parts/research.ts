// The researcher's settings: other rules, the formula tester, critical positions and compounds.

import { html } from "lit/html.js";
import { presetFormula } from "#core";
import type { Report } from "../report.js";
import { flagBox, keyField, labelled, type Part, textInput, type Ui, valueIn } from "./controls.js";
import { criticalSearch } from "./critical.js";
import { positionLink } from "./play.js";

const APPENDIX_BOX = "30";
const APPENDIX_SLICE = "0..20, 0..20, 12, 12";

export function formulaFindings(ui: Ui): Part {
  const formula = ui.model.report?.formula;
  if (!formula) return undefined;
  const smallest =
    formula.smallest &&
    html`The smallest counterexample among them is ${positionLink(ui, formula.smallest)}.`;
  return html`<p class="feedback">${formula.summary} ${smallest}</p>`;
}

function section(title: string, content: unknown): Part {
  return html`
    <fieldset>
      <legend>${title}</legend>
      <div class="fields">${content}</div>
    </fieldset>
  `;
}

function rules(ui: Ui, report: Report): Part {
  const { actions, model } = ui;
  const either = (label: string, key: string, other: string, placeholder: string, className?: string): Part =>
    labelled(
      label,
      textInput(
        label,
        model.spec[key] ?? "",
        (text) => actions.set({ [key]: text, [other]: undefined }),
        placeholder,
      ),
      className,
    );
  return section("Rules", [
    labelled(
      "Piles n",
      textInput("Piles n", String(report.piles), (text) =>
        model.edit("play", (editor) => editor.setPiles(text)),
      ),
    ),
    either("Piles per move k", "k", "edges", `${report.piles - 1}, or a list`),
    either("Or the moves, as edges", "edges", "k", "1 2, 2 3, 1 3", "wide"),
    flagBox(ui, "Misère: the last mover loses", "misere"),
  ]);
}

function formulaTester(ui: Ui): Part {
  const { actions, model } = ui;
  const formula = model.spec.formula ?? "";
  const source = presetFormula(formula.trim()) ?? formula;
  const test = (event: Event): void => actions.set({ formula: valueIn(event), highlight: undefined });
  const editor = html`
    <textarea
      rows=${source.includes("\n") ? 12 : 3}
      data-value=${source}
      spellcheck="false"
      autocapitalize="off"
      placeholder="For example: x1 % 2 == 0 and (x2 + x3) % 4 < 2"
      @change=${test}
    ></textarea>
  `;
  const preset = (label: string, name: string): Part => {
    const load = (): void => {
      model.propose(
        [{ ...keptLook(model.spec), slice: APPENDIX_SLICE, formula: name, max: APPENDIX_BOX }],
        "play",
      );
      model.compute();
    };
    return html`<button @click=${load}>${label}</button>`;
  };
  const help =
    "Use x1, x2, … (sorted, unless edges are given), total, min, max and odd, with " +
    "+ - * / %, comparisons, and, or, not, and if … then … else.";
  return section("Formula for the P-positions", [
    labelled("Formula", editor, "whole"),
    html`<p class="note whole">${help}</p>`,
    keyField(ui, "Check piles up to", "max", "the figure only"),
    // Leaving the formula's field is what tests it; the button gives the reader somewhere to go.
    html`<button>Test the formula</button>`,
    preset("Appendix, as printed", "appendix-printed"),
    preset("Appendix, repaired", "appendix-repaired"),
    html`<div class="whole" role="status">${formulaFindings(ui)}</div>`,
  ]);
}

function keptLook({ controls = "", theme = "" }: Record<string, string>): Record<string, string> {
  return { controls, theme };
}

export function researchSettings(ui: Ui): Part {
  const { report } = ui.model;
  const label = "Positions joined by “or” (move in one) or “and” (move in all)";
  const open = (compound: string): void => {
    ui.actions.set({ compound });
    // It is played far above this field.
    if (compound && !ui.model.error) ui.picture[0]?.scrollIntoView({ block: "nearest" });
  };
  const compound = labelled(
    label,
    textInput(label, ui.model.spec.compound ?? "", open, "3 5 5 or 2 2 3 4 k=2"),
    "whole",
  );
  const sections = report && [
    rules(ui, report),
    formulaTester(ui),
    section("Critical positions", criticalSearch(ui)),
    section("Compound", compound),
  ];
  return html`
    <details>
      <summary>Other rules and research tools</summary>
      ${sections}
    </details>
  `;
}
