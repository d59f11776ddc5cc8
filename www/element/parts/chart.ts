// Remoteness along the game so far, and on along the optimal line. A click goes to that step.

import { html, svg } from "lit/html.js";
import type { Play } from "../report.js";
import type { Part, Ui } from "./controls.js";

const [WIDTH, HEIGHT, LEFT, MARGIN] = [300, 58, 30, 7];
const MAX_STEPS = 60;

export function chart({ actions }: Ui, play: Play): Part {
  const first = Math.max(0, Math.min(play.played - MAX_STEPS / 2, play.chart.length - MAX_STEPS));
  const steps = play.chart.slice(first, first + MAX_STEPS);
  if (steps.length < 2) return undefined;
  const heights = steps.map(({ height }) => height);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const pitch = (WIDTH - LEFT - 2 * MARGIN) / (steps.length - 1);
  const x = (index: number): number => LEFT + MARGIN + index * pitch;
  const y = (height: number): number =>
    HEIGHT - MARGIN - ((HEIGHT - 2 * MARGIN) * (height - low)) / (high - low || 1);
  const now = play.played - first;
  const line = (from: number, to: number): string =>
    heights
      .slice(from, to)
      .map((height, index) => `${x(from + index)},${y(height)}`)
      .join(" ");
  const tick = (height: number): unknown => {
    const text = steps[heights.indexOf(height)]?.remoteness ?? "";
    return svg`<text x=${LEFT - 3} y=${y(height) + 3.5}>${text.length > 4 ? `…${text.slice(-3)}` : text}</text>`;
  };
  const step = ({ height, remoteness, isP }: Play["chart"][number], index: number): unknown =>
    svg`<g class="step" @click=${() => actions.goTo(first + index)}>
      <title>After move ${first + index}: R = ${remoteness}</title>
      <rect x=${x(index) - pitch / 2} width=${pitch} height=${HEIGHT}></rect>
      <circle class="${isP ? "p" : "n"} ${index === now ? "now" : ""}"
        cx=${x(index)} cy=${y(height)} r=${index === now ? 4.5 : Math.min(3.2, pitch / 2)}></circle>
    </g>`;
  const label = "Remoteness, move by move";
  return html`
    <div class="chart">
      <p class="caption">${label}</p>
      <svg
        viewBox="0 0 ${WIDTH} ${HEIGHT}"
        role="img"
        aria-label="${label}: ${steps.map(({ remoteness }) => remoteness).join(", ")}"
      >
        ${tick(high)}${tick(low)}
        <polyline class="ahead" points=${line(now, steps.length)}></polyline>
        <polyline points=${line(0, now + 1)}></polyline>
        ${steps.map(step)}
      </svg>
    </div>
  `;
}
