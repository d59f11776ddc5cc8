// The piles as stones, or as numbers when they are large.

import { html, svg } from "lit/html.js";
import type { PileReport } from "#core";
import { say } from "../words.js";
import type { Part } from "./controls.js";

const MAX_STONES = 24;
const MAX_PILES = 8;
const MAX_WRITTEN_PILES = 24;
const HEIGHT = 64;
const PITCH = 27;

export function stones(piles: PileReport[]): Part {
  const tallest = Math.max(...piles.map((pile) => pile.stones ?? Infinity));
  if (tallest > MAX_STONES || piles.length > MAX_PILES) {
    const written = piles.slice(0, MAX_WRITTEN_PILES).map(
      ({ name, text }) => html`
        <li>
          ${name} =
          <b>${text}</b>
        </li>
      `,
    );
    return html`
      <ul class="numbers">
        ${written}${piles.length > MAX_WRITTEN_PILES ? html`<li>…</li>` : ""}
      </ul>
    `;
  }
  const rise = Math.min(9, HEIGHT / Math.max(tallest, 1));
  const pile = ({ name, text, stones: count = 0 }: PileReport, index: number): unknown => {
    const x = PITCH * (index + 0.5);
    const stone = (_: unknown, level: number): unknown =>
      svg`<rect x=${x - 10} y=${HEIGHT - rise * (level + 1)} width="20" height=${rise * 0.84} rx=${rise * 0.42}></rect>`;
    return svg`${Array.from({ length: count }, stone)}
      <path d="M${x - 11} ${HEIGHT + 1}h22"></path>
      <text x=${x} y=${HEIGHT + 15} class="count">${text}</text>
      <text x=${x} y=${HEIGHT + 28}>${name}</text>`;
  };
  const label = say("stones", { piles: piles.map(({ text }) => text).join(", ") });
  return html`
    <svg class="stones" width=${PITCH * piles.length} height=${HEIGHT + 32} role="img" aria-label=${label}>
      ${piles.map(pile)}
    </svg>
  `;
}
