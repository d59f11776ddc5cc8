// Remoteness along the game so far, and on along the optimal line. A click goes to that step.

import { html } from "lit/html.js";
import type { PlayReport, TimelineStep } from "#core";
import type { Part, Ui } from "./controls.js";
import { placed } from "./inline.js";
import { say } from "./words.js";

export function chart({ actions, state, nodes }: Ui, { timeline }: PlayReport): Part {
  if (timeline.length < 2) return undefined;
  const { steps } = state.places;
  const pitch = (steps[1] ?? 0) - (steps[0] ?? 0);
  const target = ({ step, remoteness }: TimelineStep, index: number): Part => html`
    <span
      class="step"
      .style=${placed({ left: steps[index] ?? 0, width: pitch })}
      title=${say("chart-step", { move: step, value: remoteness })}
      @click=${() => actions.follow(step)}
    ></span>
  `;
  const values = timeline.map(({ remoteness }) => remoteness).join(", ");
  return html`
    <div class="chart">
      <p class="caption">${say("chart")}</p>
      <div class="timeline" role="img" aria-label="${say("chart")}: ${values}">${nodes.timeline}${timeline.map(target)}</div>
    </div>
  `;
}
