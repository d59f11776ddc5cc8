// The research tools that search: the list of critical positions, and Conjecture 1.

import { html, nothing } from "lit/html.js";
import { download } from "../../download.js";
import type { SearchState } from "../state/state.js";
import { labelled, type Part, progressBar, type Ui } from "./controls.js";
import { positionLink } from "./inline.js";
import { say } from "./words.js";

/** The progress or the error of a search, if this tool started it. */
export function searchStatus(ui: Ui, topic: SearchState["topic"]): Part {
  const { search } = ui.state;
  if (search.topic !== topic) return undefined;
  const cancel = (): void => ui.search.cancel();
  if (search.progress !== undefined) return progressBar(say("research-searching"), search.progress, cancel);
  return search.error !== undefined && html`<p class="error" role="alert">${search.error}</p>`;
}

function findings(ui: Ui): Part {
  const { summary, csv = "", positions = [], hasMore } = ui.state.search.findings ?? {};
  const save = (): void => download("critical.csv", new Blob([csv], { type: "text/csv" }));
  return html`
    <p role="status">${summary} ${csv && html`<button @click=${save}>${say("research-save")}</button>`}</p>
    <p>${positions.map((position) => html` ${positionLink(ui, position)}`)}${hasMore ? "…" : nothing}</p>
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
  const { search } = ui;
  return [
    question(say("research-critical-m"), "8", say("research-list"), (m) => search.listCritical(m)),
    question(say("research-conjecture-max"), "20", say("research-conjecture"), (max) =>
      search.checkConjecture(max),
    ),
    html`<div class="whole">${searchStatus(ui, "critical") || findings(ui)}</div>`,
  ];
}
