// The researcher's settings: other rules, the formula tester and finder, critical positions and compounds.

import { html } from "lit/html.js";
import { core, type Editor, type Report } from "#core";
import { withEditor } from "../../api/editor.js";
import { download } from "../../download.js";
import { flagBox, keyField, labelled, type Part, textInput, type Ui, valueIn } from "./controls.js";
import { criticalSearch } from "./critical.js";
import { formulaFinder } from "./finder.js";
import { plainText, sentence } from "./inline.js";
import { say } from "./words.js";

const APPENDIX_BOX = "30";
const APPENDIX_SLICE = "0..20, 0..20, 12, 12";

export function formulaWarnings({ state }: Ui): Part[] {
  return state.report?.warnings.map((warning) => html`<p class="feedback warning">${warning}</p>`) ?? [];
}

export function formulaFindings(ui: Ui): Part[] {
  const findings = ui.state.report?.formula;
  return [...formulaWarnings(ui), findings && html`<p class="feedback">${sentence(ui, findings)}</p>`];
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
  const { actions } = ui;
  return section(say("research-rules"), [
    labelled(
      say("research-piles"),
      textInput(say("research-piles"), String(report.piles), (text) =>
        actions.edit("play", (editor) => editor.setPiles(text), true),
      ),
    ),
    keyField(ui, say("research-k"), "k", say("research-k-example", { k: report.piles - 1 })),
    keyField(ui, say("research-edges"), "edges", "1 2, 2 3, 1 3", "wide"),
    flagBox(ui, say("research-misere"), "misere", report.settings.misere),
  ]);
}

/** The passage reads as a theorem, so what is known of the formula goes with it. */
function texComments({ state: { report } }: Ui): string {
  const lines = [say("research-latex-unproved"), plainText(report?.formula), ...(report?.warnings ?? [])];
  return lines.map((line) => (line ? `% ${line.replace(/[\s\p{Cc}]+/gu, " ")}\n` : "")).join("");
}

function formulaTester(ui: Ui): Part {
  const { actions, state } = ui;
  const formula = state.spec.formula ?? "";
  const source = core.presetFormula(formula.trim()) ?? formula;
  const test = (event: Event): void => actions.set("formula", valueIn(event));
  const editor = html`
    <textarea
      rows=${source.includes("\n") ? 12 : 3}
      data-value=${source}
      spellcheck="false"
      autocapitalize="off"
      placeholder=${say("research-formula-example", { formula: "x1 % 2 == 0 and (x2 + x3) % 4 < 2" })}
      @change=${test}
    ></textarea>
  `;
  const preset = (label: string, name: string): Part => {
    const load = (): void => {
      const { controls = "", theme = "" } = state.spec;
      actions.open({ controls, theme, slice: APPENDIX_SLICE, formula: name, max: APPENDIX_BOX });
    };
    return html`<button @click=${load}>${label}</button>`;
  };
  const save = (name: string, write: (editor: Editor) => string) => (): void => {
    const text = ui.store.attempt(() => withEditor(state.spec, write));
    if (text) download(name, new Blob([text], { type: "text/plain" }));
  };
  // While the field holds a refused formula, nothing may seem to be said of that one.
  const refusal =
    state.error?.place === "formula" && html`<p class="feedback blunder">${state.error.message}</p>`;
  const files = formula &&
    !refusal && [
      html`<button @click=${save("formula.tex", (editor) => texComments(ui) + editor.formulaLatex())}>${say("research-save-latex")}</button>`,
      html`<p class="note beside-button">${say("research-latex-help")}</p>`,
      html`<button @click=${save("proof.smt2", (editor) => editor.proofScript())}>${say("research-save-smt")}</button>`,
      html`<p class="note beside-button">${say("research-smt-help")}</p>`,
    ];
  return section(say("research-formula-title"), [
    labelled(say("research-formula"), editor, "whole"),
    html`<p class="note whole">${say("research-formula-help")}</p>`,
    keyField(ui, say("research-max"), "max", say("research-max-example")),
    // Leaving the formula's field is what tests it; the button gives the reader somewhere to go.
    html`<button>${say("research-test")}</button>`,
    preset(say("research-appendix-printed"), "appendix-printed"),
    preset(say("research-appendix-repaired"), "appendix-repaired"),
    preset(say("research-dufour-heubach"), "dufour-heubach"),
    html`<div class="whole" role="status">${refusal || formulaFindings(ui)}</div>`,
    files || undefined,
  ]);
}

export function researchSettings(ui: Ui): Part {
  const { report } = ui.state;
  const label = say("research-compound-field");
  const open = (compound: string): void => {
    ui.actions.set("compound", compound);
    // It is played far above this field.
    if (compound && !ui.state.error) ui.nodes.canvases.scrollIntoView({ block: "nearest" });
  };
  const compound = labelled(
    label,
    textInput(label, ui.state.spec.compound ?? "", open, "3 5 5 or 2 2 3 4 k=2"),
    "whole",
  );
  const sections = report && [
    rules(ui, report),
    section(say("find-title"), formulaFinder(ui)),
    formulaTester(ui),
    section(say("research-critical"), criticalSearch(ui)),
    section(say("research-compound"), compound),
  ];
  return html`
    <details>
      <summary>${say("research")}</summary>
      ${sections}
    </details>
  `;
}
