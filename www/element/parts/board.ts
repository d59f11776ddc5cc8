// Playing on the stones: a button over each pile, and one that makes the move.

import { html } from "lit/html.js";
import type { Region } from "#core";
import { boardCommand, obey } from "../canvas/keys.js";
import { pickedPiles } from "../state/state.js";
import type { Part, Ui } from "./controls.js";
import { covering } from "./inline.js";

export function pileButtons({ actions, state }: Ui, piles: Region[]): Part[] {
  const play = state.report?.play;
  const button = (pile: Region, index: number): Part => html`
    <button
      class="region pile"
      .style=${covering(pile)}
      aria-label=${pile.label}
      aria-pressed=${pickedPiles(state).includes(index)}
      aria-disabled=${!play?.isReadersTurn}
      @click=${() => actions.pick(index)}
    ></button>
  `;
  return piles.map(button);
}

/** Says what is still to be picked, and then what the move would be. */
export function takeButton({ actions, state }: Ui): Part {
  const play = state.report?.play;
  const { picking } = state;
  if (!play || !picking) return undefined;
  const label = play.isReadersTurn ? picking.prompt : play.verdict;
  return html`
    <button class="take" aria-live="polite" aria-disabled=${!picking.taken} @click=${() => actions.take()}>${label}</button>
  `;
}

/** The stones beside the verdict, when the picture is of something else. */
export function smallBoard(ui: Ui, pileCount: number): Part {
  const onKey = (event: KeyboardEvent): void => obey(event, boardCommand(event, ui));
  return html`<div class="board" .style=${`--piles:${pileCount}`} @keydown=${onKey}>${ui.nodes.stones}${pileButtons(ui, ui.state.places.piles)}</div>`;
}
