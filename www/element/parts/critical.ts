// The research tools that search: the list of critical positions, and Conjecture 1.

import { html, nothing } from "lit/html.js";
import { download } from "../../download.js";
import { labelled, type Part, progressBar, type Ui } from "./controls.js";
import { positionLink } from "./play.js";

const MAX_LISTED = 120;

function findings(ui: Ui): Part {
  const { search } = ui;
  const cancel = (): void => {
    search.cancel();
    ui.refresh();
  };
  if (search.progress !== undefined) return progressBar("Searching", search.progress, cancel);
  if (search.error) return html`<p class="error" role="alert">${search.error}</p>`;
  const { summary, csv = "" } = search.findings ?? {};
  const [, ...rows] = csv.trim().split("\n", MAX_LISTED + 2);
  const link = (row: string): Part => {
    const cells = row.split(",").slice(0, -2);
    return html` ${positionLink(ui, { text: cells.join(" "), label: `(${cells.join(", ")})` })}`;
  };
  const save = (): void => download("critical.csv", new Blob([csv], { type: "text/csv" }));
  return html`
    <p role="status">${summary} ${csv && html`<button @click=${save}>Save as CSV</button>`}</p>
    <p>${rows.slice(0, MAX_LISTED).map(link)}${rows.length > MAX_LISTED ? "…" : nothing}</p>
  `;
}

/** A field with its button; Enter in the field does the same. */
function question(label: string, example: string, action: string, ask: (text: string) => void): Part {
  const submit = (event: Event): void => {
    event.preventDefault();
    ask((event.currentTarget as Element).querySelector("input")?.value ?? "");
  };
  // Not a form, which a sandboxed frame would refuse to submit.
  return html`
    <div
      class="question wide"
      @click=${(event: Event) => (event.target as Element).matches("button") && submit(event)}
      @keydown=${(event: KeyboardEvent) => event.key === "Enter" && submit(event)}
    >
      ${labelled(label, html`<input type="text" value=${example} autocomplete="off" />`)}
      <button>${action}</button>
    </div>
  `;
}

export function criticalSearch(ui: Ui): Part[] {
  const { search, model } = ui;
  return [
    question("With remoteness m", "8", "List them", (m) => search.listCritical(model.spec, m)),
    question("Piles up to", "20", "Check Conjecture 1", (max) => search.checkConjecture(model.spec, max)),
    html`<div class="whole">${findings(ui)}</div>`,
  ];
}
