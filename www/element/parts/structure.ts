// What the panel says about the structure of a game: its critical positions, and why a position is P or N.

import { html, nothing } from "lit/html.js";
import type { CriticalGroup, CriticalReport, WhyReport } from "#core";
import type { Part, Ui } from "./controls.js";
import { positionLink, sentence } from "./inline.js";
import { say } from "./words.js";

export function criticalList(ui: Ui, { title, meaning, groups, isWhole }: CriticalReport): Part {
  const group = ({ rule, positions }: CriticalGroup, index: number): Part => html`
    ${rule ? html`<p>${sentence(ui, rule)}</p>` : nothing}
    <ul class="positions">
      ${positions.map((position) => html`<li>${positionLink(ui, position)}</li>`)}
      ${isWhole || index < groups.length - 1 ? nothing : html`<li>…</li>`}
    </ul>
  `;
  return html`
    <div class="critical-list">
      <p class="verdict">${title}</p>
      <p class="note">${meaning}</p>
      ${groups.map(group)}
    </div>
  `;
}

export function whyTable({ title, explanation, table, row, column }: WhyReport): Part {
  const line = (outcomes: string[], odd: number): Part => html`
    <tr>
      <th scope="row"><i>o</i> = ${odd}</th>
      ${outcomes.map((outcome, s) => html`<td class=${outcome.toLowerCase()} aria-current=${odd === row && s === column}>${outcome}</td>`)}
    </tr>
  `;
  return html`
    <details class="why">
      <summary>${title}</summary>
      <p class="note">${explanation}</p>
      <table>
        <tr>
          <th scope="row"><i>s</i> =</th>
          ${table[0]?.map((_, s) => html`<th scope="col">${s}</th>`)}
        </tr>
        ${table.map(line)}
      </table>
      <p class="note">${say("why-source")}</p>
    </details>
  `;
}
