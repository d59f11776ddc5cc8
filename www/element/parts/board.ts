// Playing on the stones: a button over each pile, and one that makes the move.

import { html } from "lit/html.js";
import type { PlayReport, Region } from "#core";
import type { Part, Ui } from "./controls.js";
import { covering } from "./inline.js";

function isReadersTurn({ moves, isComputersTurn, answer }: PlayReport): boolean {
  return moves.length > 0 && !isComputersTurn && !answer;
}

export function pileButtons({ actions, model }: Ui, piles: Region[]): Part[] {
  const play = model.report?.play;
  const button = (pile: Region, index: number): Part => html`
    <button
      class="region pile"
      .style=${covering(pile)}
      aria-label=${pile.label}
      aria-pressed=${actions.picked.includes(index)}
      aria-disabled=${!play || !isReadersTurn(play)}
      @click=${() => actions.pick(index)}
    ></button>
  `;
  return piles.map(button);
}

/** Says what is still to be picked, and then what the move would be. */
export function takeButton({ actions, model }: Ui): Part {
  const play = model.report?.play;
  const picking = model.viewer?.pickPile(Uint32Array.from(actions.picked));
  if (!play || !picking) return undefined;
  const label = isReadersTurn(play) ? picking.prompt : play.verdict;
  return html`
    <button class="take" aria-live="polite" aria-disabled=${!picking.taken} @click=${() => actions.take()}>${label}</button>
  `;
}

/** The stones beside the verdict, when the picture is of something else. */
export function smallBoard(ui: Ui, pileCount: number): Part {
  const { stones, piles } = ui.canvases;
  return html`<div class="board" .style=${`--piles:${pileCount}`} @keydown=${ui.onBoardKey}>${stones}${pileButtons(ui, piles)}</div>`;
}
