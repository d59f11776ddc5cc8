// The choices on a student's first screen: the game and the kind of view.

import { html } from "lit/html.js";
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
    ["more", "More…"],
    ...MORE_PILES.map((count) => [`n${count}`, nameOf(count)]),
  ]);
  const view = (name: string): Part =>
    toggleButton(
      name,
      report?.view === name && !report.compound,
      () => report && model.edit("play", (editor) => editor.switchView(name)),
    );
  const moreGames = menu(
    "More piles",
    `n${piles}`,
    more,
    (value) => value !== "more" && switchGame(Number(value.slice(1))),
  );
  return html`
    <div class="toolbar">
      <div class="segments" role="group" aria-label="Game">${game(3)}${game(4)}${moreGames}</div>
      <div class="segments" role="group" aria-label="Kind of view">${["2D", "3D", "Level"].slice(0, (report?.piles ?? 3) < 3 ? 1 : 3).map(view)}</div>
    </div>
  `;
}
