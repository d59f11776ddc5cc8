// The choices on a student's first screen: the game and the kind of view.

import { html } from "lit/html.js";
import type { ViewChoice } from "#core";
import { say } from "../words.js";
import { menu, type Part, toggleButton, type Ui } from "./controls.js";

const MORE_PILES = [5, 6, 7, 8];
const nameOf = (piles: number): string => `NIM(${piles},${piles - 1})`;

export function toolbar({ model }: Ui): Part {
  const { report } = model;
  const piles = report?.isUsualGame ? report.piles : undefined;
  const switchGame = (count: number): void =>
    report && model.edit("play", (editor) => editor.switchGame(count));
  const game = (count: number): Part =>
    toggleButton(nameOf(count), piles === count, () => piles !== count && switchGame(count));
  const more = Object.fromEntries([
    ["more", say("more-games")],
    ...MORE_PILES.map((count) => [`n${count}`, nameOf(count)]),
  ]);
  const view = ({ label, isCurrent }: ViewChoice, index: number): Part =>
    toggleButton(label, isCurrent, () => model.edit("play", (editor) => editor.switchView(index)));
  const moreGames = menu(
    say("more-piles"),
    `n${piles}`,
    more,
    (value) => value !== "more" && switchGame(Number(value.slice(1))),
  );
  return html`
    <div class="toolbar">
      <div class="segments" role="group" aria-label=${say("games")}>${game(3)}${game(4)}${moreGames}</div>
      <div class="segments views" role="group" aria-label=${say("views")}>${report?.views.map(view)}</div>
    </div>
  `;
}
