// Remoteness along the game so far, and on along the optimal line. A click goes to that step.

import { html } from "lit/html.js";
import type { PlayReport, TimelineStep } from "#core";
import { say } from "../words.js";
import type { Part, Ui } from "./controls.js";

export function chart({ actions, timeline: canvas }: Ui, { timeline }: PlayReport): Part {
  if (timeline.length < 2) return undefined;
  const target = ({ step, remoteness }: TimelineStep): Part => html`
    <span class="step" title=${say("chart-step", { move: step, value: remoteness })} @click=${() => actions.goTo(step)}></span>
  `;
  const values = timeline.map(({ remoteness }) => remoteness).join(", ");
  return html`
    <div class="chart">
      <p class="caption">${say("chart")}</p>
      <div class="timeline" role="img" aria-label="${say("chart")}: ${values}">${canvas}${timeline.map(target)}</div>
    </div>
  `;
}
