// The panel for a compound: a move in one part, or one in every part.

import { html, nothing } from "lit/html.js";
import type { Compound } from "../report.js";
import type { Part, Ui } from "./controls.js";
import { outcomeBadge } from "./play.js";

export function compoundPanel(ui: Ui, { parts, isDisjunctive, isOver, isP, verdict }: Compound): Part {
  const hints = ui.model.report?.hints;
  const play = (choices: number[]): void =>
    ui.actions.set({ compound: ui.model.viewer?.compoundAfter(Int32Array.from(choices)) }, "play");
  const choose = (part: number, move: number): void => {
    ui.chosenMoves[part] = move;
    const choices = parts.map((_, index) => ui.chosenMoves[index] ?? -1);
    if (isDisjunctive || !choices.includes(-1)) play(choices);
    else ui.refresh();
  };
  const part = ({ title, moves }: Compound["parts"][number], index: number): Part => {
    const row = ({ label, value, isBest }: (typeof moves)[number], move: number): Part => {
      const worth = html`
        ${isBest ? html`<span class="tag">best</span>` : nothing}
        <span class="prospect">${value}</span>
      `;
      return html`
        <li>
          <button
            class="move"
            aria-pressed=${isDisjunctive ? nothing : ui.chosenMoves[index] === move}
            @click=${() => choose(index, move)}
          >
            <b>${label}</b>
            <span class="name"></span>
            ${hints ? worth : nothing}
          </button>
        </li>
      `;
    };
    return html`
      <div>
        <p class="caption">${title}${moves.length > 0 ? "" : ": no move"}</p>
        <ul class="moves" aria-label="Moves from ${title}">
          ${isOver ? nothing : moves.map(row)}
        </ul>
      </div>
    `;
  };
  const playBest = (): void => play(parts.map(({ moves }) => moves.findIndex(({ isBest }) => isBest)));
  const prompt = html`
    <div class="row">
      <p class="note">Choose a move in ${isDisjunctive ? "one part" : "every part"}.</p>
      <button @click=${playBest}>Play a best move</button>
    </div>
  `;
  return html`
    ${
      hints || isOver ? html`<p class="verdict">${outcomeBadge(isP)} ${verdict}</p>` : nothing
    }${isOver ? nothing : prompt}${parts.map(part)}
  `;
}
