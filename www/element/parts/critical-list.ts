// The panel's list of the m-critical positions.

import { html, nothing } from "lit/html.js";
import type { CriticalGroup, CriticalReport } from "#core";
import type { Part, Ui } from "./controls.js";
import { positionLink, sentence } from "./inline.js";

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
