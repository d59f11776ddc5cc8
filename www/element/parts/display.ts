// The settings for what the figure shows and how it is coloured.

import { html } from "lit/html.js";
import type { Report } from "../report.js";
import { checkbox, flagBox, keyField, labelled, menu, type Part, textInput, type Ui } from "./controls.js";

const COLORS = { remoteness: "Remoteness", outcome: "Outcome", subgame: "Subgame", grundy: "Grundy value" };
const SHOWN = { all: "All positions", P: "P-positions", N: "N-positions", critical: "Critical positions" };
const MAX_AXIS_CHOICES = 12;

const pileName = (pile: number): string =>
  `x${String(pile + 1).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)))}`;

function freePiles({ model }: Ui, { axes = [], piles }: Report): Part {
  const all = Array.from({ length: Math.min(piles, MAX_AXIS_CHOICES) }, (_, pile) => pile);
  const axisMenu = (free: number, axis: number): Part => {
    const choices = [free, ...all.filter((pile) => !axes.includes(pile))];
    const options = Object.fromEntries(choices.map((pile) => [pile, pileName(pile)]));
    return menu(`Free pile ${axis + 1}`, String(free), options, (pile) =>
      model.edit("view", (editor) => editor.swap(Number(pile), free)),
    );
  };
  return html`
    <div class="field">
      <span>Free piles</span>
      <div class="row">${axes.map(axisMenu)}</div>
    </div>
  `;
}

function fields(ui: Ui, report: Report): Part[] {
  const { actions, model } = ui;
  const keyMenu = (
    label: string,
    key: string,
    options: Record<string, string>,
    value = model.spec[key],
  ): Part =>
    labelled(
      label,
      menu(label, value, options, (chosen) => actions.set({ [key]: chosen })),
    );
  const marks = {
    critical: "Critical positions",
    none: "Nothing",
    ...(report.hasMRule && { "m-rule-errors": "M-rule errors" }),
    ...(model.spec.formula && { "formula-errors": "Formula errors" }),
  };
  return [
    labelled(
      "Slice",
      textInput("Slice", report.slice, (slice) => actions.set({ slice })),
      "wide",
    ),
    report.axes && freePiles(ui, report),
    keyField(ui, "Total", "total", "any"),
    keyMenu("Colour by", "color", COLORS),
    keyMenu("Show", "show", SHOWN),
    keyMenu("Mark", "highlight", marks, model.spec.highlight ?? (model.spec.formula && "formula-errors")),
    keyField(ui, "Remoteness m", "m", "6, or 4..10"),
    keyField(ui, `Total mod ${report.subgames}`, "subgame", "any"),
    keyField(ui, "Parity of each pile", "parity", "odd, even, any"),
    flagBox(ui, "Sorted positions only", "sorted"),
    checkbox("Line of optimal play", model.spec.line?.trim().toLowerCase() !== "off", (isOn) =>
      actions.set({ line: isOn ? undefined : "off" }),
    ),
  ];
}

export function displaySettings(ui: Ui): Part {
  const { report } = ui.model;
  return html`
    <details>
      <summary>Slice, colours and filters</summary>
      <div class="fields">${report?.compound ? html`<p class="note whole">These are for slices. Choose 2D, 3D or Level to leave the compound.</p>` : report && fields(ui, report)}</div>
    </details>
  `;
}
