// The research tool that finds a formula: its button, and the table of cases.

import { html, nothing } from "lit/html.js";
import type { Found } from "#core";
import type { Part, Ui } from "./controls.js";
import { searchStatus } from "./critical.js";
import { say } from "./words.js";

/** A line that is too long breaks between its tests, not inside one. */
function tests(condition: string): unknown {
  return condition
    .split(" and ")
    .map((test, index) => html`${index > 0 ? ` ${say("find-and")} ` : ""}<code>${test}</code>`);
}

/** Conditions of which one must hold, each on its own line. */
function alternatives(conditions: string[], whenTrue: string, opening = ""): unknown {
  if (conditions.includes("true")) return whenTrue;
  const line = (condition: string, index: number) =>
    html`<div class="alternative">${index === 0 ? opening : say("find-or")} ${tests(condition)}</div>`;
  return conditions.map(line);
}

function caseTable({ of, walls, cases, resisting, formula, partialClaim }: Found): Part {
  const row = (when: unknown, pIf: unknown) => html`<tr><td>${when}</td><td>${pIf}</td></tr>`;
  const when = (conditions: string[]) => alternatives(conditions, say("find-every"));
  const heading = say(of === "outcome" ? "find-p-if" : of === "grundy" ? "find-grundy" : "find-remoteness");
  const isComplete =
    of === "outcome" && resisting.length === 0 && !cases.some((one) => one.when.includes("true"));
  const answer = ({ value, pIf }: Found["cases"][number]) =>
    value === null ? alternatives(pIf, say("find-always"), say("find-if")) : html`<code>${value}</code>`;
  return html`
    ${walls.length > 0 ? html`<p class="walls">${say("find-walls")} ${walls.map(({ name, form }) => html`<code>${name} = ${form}</code> `)}</p>` : nothing}
    <table class="cases">
      <thead><tr><th>${say("find-when")}</th><th>${heading}</th></tr></thead>
      <tbody>
        ${cases.map((one) => row(when(one.when), answer(one)))}
        ${isComplete ? row(say("find-otherwise"), say("find-never")) : nothing}
      </tbody>
    </table>
    ${/\bcap/.test(formula ?? partialClaim ?? "") ? html`<p class="note">${say("find-capped")}</p>` : nothing}
  `;
}

function result(found: Found): Part {
  if (found.formula !== null) {
    return html`<p role="status">${found.summary} ${say("find-unproved")}</p>${caseTable(found)}`;
  }
  const resisting = alternatives(found.resisting, say("find-every"));
  return html`
    <p role="status">${found.summary}</p>
    <details><summary>${say("find-resisting")}</summary>${resisting}</details>
    ${found.cases.length > 0 ? html`<details><summary>${say("find-solved-cases")}</summary>${caseTable(found)}</details>` : nothing}
  `;
}

export function formulaFinder(ui: Ui): Part[] {
  const { search, state, actions } = ui;
  const show = (formula: string): void => {
    actions.set("formula", formula);
    actions.set("guides", "");
  };
  const tool = (of: string, label: string, help: string): Part[] => [
    html`<button @click=${() => search.findFormula(of, show)}>${label}</button>`,
    html`<p class="note beside-button">${help}</p>`,
  ];
  return [
    ...tool("outcome", say("find"), say("find-help")),
    ...tool("remoteness", say("find-for-remoteness"), say("find-remoteness-help")),
    ...tool("grundy", say("find-for-grundy"), say("find-grundy-help")),
    html`<div class="whole found">${searchStatus(ui, "formula") || (state.search.found && result(state.search.found))}</div>`,
  ];
}
