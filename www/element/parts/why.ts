// Why a position is P or N: the reason, the way to a picture of it, and a shortcut.

import { html, nothing } from "lit/html.js";
import type { Shortcut, WhyReport } from "#core";
import { inSight, type Part, type Ui } from "./controls.js";
import { sentence } from "./inline.js";
import { say } from "./words.js";

function shortcutTable({ explanation, table, row, column }: Shortcut): Part {
  const line = (outcomes: string[], odd: number): Part => html`
    <tr>
      <th scope="row"><i>o</i> = ${odd}</th>
      ${outcomes.map((outcome, s) => html`<td class=${outcome.toLowerCase()} aria-current=${odd === row && s === column}>${outcome}</td>`)}
    </tr>
  `;
  return html`
    <details>
      <summary>${say("why-shortcut")}</summary>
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

/** It is open where the panel has room, and the toolbar has the views. */
export function why(ui: Ui, { title, reasons, view, shortcut }: WhyReport, isOpen: boolean): Part {
  const paragraphs = reasons.map((reason) => html`<p class="note">${sentence(ui, reason)}</p>`);
  const table = (shortcut && (!isOpen || !view) && shortcutTable(shortcut)) || nothing;
  if (isOpen) return html`<div class="why"><p><b>${title}</b></p>${paragraphs}${table}</div>`;
  return html`
    <details class="why">
      <summary>${title}</summary>
      ${paragraphs}
      ${view ? html`<button @click=${() => inSight(ui, () => ui.actions.changeView(view[1]))}>${view[0]}</button>` : nothing}
      ${table}
    </details>
  `;
}
