// The controls of the graph and of the labelling from the end.

import { live } from "lit/directives/live.js";
import { html, nothing } from "lit/html.js";
import type { Report, RevealReport } from "#core";
import { iconButton, type Part, toggleButton, type Ui, valueIn } from "./controls.js";
import { say } from "./words.js";

export function revealButton({ actions }: Ui, { canReveal }: Report): Part {
  return (
    canReveal && html`<button @click=${() => actions.set("reveal", "none")}>${say("reveal-start")}</button>`
  );
}

/** While the values arrive, it is the figure's one control. */
export function revealSlider(
  { actions, state }: Ui,
  { first, length, place, label, reason }: RevealReport,
): Part {
  const moveTo = (next: number): void =>
    actions.set("reveal", next === 0 ? "none" : String(BigInt(first) + BigInt(next - 1)));
  const isTheAuthors = state.authored.reveal !== undefined && state.spec.controls !== "full";
  return html`
    <div class="slider">
      <span>${say("reveal-slider")}</span>
      ${iconButton("left", say("reveal-earlier"), () => moveTo(place - 1), place > 0)}
      <input
        type="range"
        aria-label=${say("reveal-slider")}
        aria-valuetext=${reason}
        min="0"
        max=${length}
        .value=${live(String(place))}
        @input=${(event: Event) => moveTo(Number(valueIn(event)))}
      />
      ${iconButton("right", say("reveal-later"), () => moveTo(place + 1), place < length)}
      <output aria-hidden="true">${label}</output>
    </div>
    ${isTheAuthors ? nothing : html`<button @click=${() => actions.set("reveal", undefined)}>${say("reveal-stop")}</button>`}
  `;
}

export function graphButtons(ui: Ui, report: Report): Part {
  const isOptimal = report.settings.show === "optimal";
  const toggle = (): void => ui.actions.set("show", isOptimal ? undefined : "optimal");
  return (
    report.settings.hints &&
    html`<div class="row">${revealButton(ui, report) || nothing}${toggleButton(say("show-optimal"), isOptimal, toggle)}</div>`
  );
}
