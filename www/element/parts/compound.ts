// The panel for a compound: a move in one part, or one in every part.

import { html, nothing } from "lit/html.js";
import type { CompoundReport, PartMove, PartReport } from "#core";
import type { Part, Ui } from "./controls.js";
import { outcomeBadge } from "./play.js";
import { say } from "./words.js";

export function compoundPanel(
  ui: Ui,
  { parts, isDisjunctive, isOver, isP, verdict, afterBest }: CompoundReport,
): Part {
  const hints = ui.state.report?.settings.hints;
  const part = ({ title, moves }: PartReport, index: number): Part => {
    const row = ({ label, value, isBest }: PartMove, move: number): Part => {
      const worth = html`
        ${isBest ? html`<span class="tag">${say("compound-best")}</span>` : nothing}
        <span class="prospect">${value}</span>
      `;
      return html`
        <li>
          <button
            class="move"
            aria-pressed=${isDisjunctive ? nothing : ui.state.chosenMoves[index] === move}
            @click=${() => ui.actions.chooseInPart(index, move)}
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
        <p class="caption">${title}</p>
        <ul class="moves" aria-label=${say("compound-moves", { part: title })}>
          ${isOver ? nothing : moves.map(row)}
        </ul>
      </div>
    `;
  };
  const prompt = html`
    <div class="row">
      <p class="note">${say(isDisjunctive ? "compound-choose-one" : "compound-choose-all")}</p>
      ${hints ? html`<button @click=${() => ui.actions.set("compound", afterBest, "play")}>${say("compound-play-best")}</button>` : nothing}
    </div>
  `;
  return html`
    ${
      hints || isOver ? html`<p class="verdict">${outcomeBadge(isP)} ${verdict}</p>` : nothing
    }${isOver ? nothing : prompt}${parts.map(part)}
  `;
}
