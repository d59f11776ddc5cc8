// The moves that can be made, and those that have been.

import { html, nothing } from "lit/html.js";
import type { MoveReport, PlayReport } from "#core";
import type { Part, Ui } from "./controls.js";
import { previewing } from "./inline.js";
import { say } from "./words.js";

export function moveList(ui: Ui, play: PlayReport): Part {
  const hints = ui.state.report?.settings.hints;
  const row = ({ to, name, tag, wins, prospect, taken, description }: MoveReport): Part => {
    const value = html`
      ${tag ? html`<span class="tag">${tag}</span>` : nothing}
      <span class="prospect ${wins ? "wins" : ""}">${prospect}</span>
    `;
    const content = html`<b>${to.label}</b> <span class="name">${name}</span> ${hints ? value : nothing}`;
    return html`<li>${previewing(ui, to, "move", () => ui.actions.play(taken), content, !play.isComputersTurn, description)}</li>`;
  };
  const more = html`<li><button class="link" @click=${() => ui.actions.listMoreMoves()}>${play.moreMoves}</button></li>`;
  if (play.moves.length === 0) return undefined;
  // By the piles, and not by the moves that are left, so that a move keeps its place.
  const size =
    (play.history[0]?.[1].length ?? 0) > 14 || play.moves.length > 4
      ? "long"
      : `of-${ui.state.report?.piles}`;
  return html`<ul class="moves ${size}" aria-label=${say("moves")}>${play.moves.map(row)}${play.moreMoves ? more : nothing}</ul>`;
}

export function history({ actions }: Ui, { history, played }: PlayReport): Part {
  const entry = ([step, label]: [number, string]): Part => html`
    <li>
      <button class=${step > played ? "ahead" : ""} aria-current=${step === played ? "step" : "false"} @click=${() => actions.goTo(step)}>
        <small>${step === 0 ? say("history-start") : `${step}.`}</small> ${label}
      </button>
    </li>
  `;
  return (
    history.length > 1 && html`<ul class="history" aria-label=${say("history")}>${history.map(entry)}</ul>`
  );
}
