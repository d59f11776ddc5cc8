// The choices on a student's first screen: the game, the kind of view, and what it shows.

import { html, nothing } from "lit/html.js";
import type { Report } from "#core";
import { iconButton, type Part, textInput, toggleButton, type Ui } from "./controls.js";
import { gameName, more } from "./more.js";
import { say } from "./words.js";

function games({ actions }: Ui, { isUsualGame, piles }: Report): Part {
  const game = (count: number): Part =>
    toggleButton(gameName(count), isUsualGame && piles === count, () => actions.switchGame(count));
  return html`<div class="segments" role="group" aria-label=${say("games")}>${game(3)}${game(4)}</div>`;
}

function views({ actions }: Ui, { views }: Report): Part {
  const buttons = views
    .filter(({ about }) => !about)
    .map(({ label, isCurrent, index }) => toggleButton(label, isCurrent, () => actions.switchView(index)));
  return html`<div class="segments" role="group" aria-label=${say("views")}>${buttons}</div>`;
}

function shown({ state, actions }: Ui, { settings: { show, m } }: Report): Part {
  const showOnly = (isP: boolean): void => actions.edit("play", (editor) => editor.showOnly(isP));
  const showCritical = (text?: string): void => actions.leave((editor) => editor.showCritical(text));
  const stepper = (icon: "minus" | "plus", phrase: "slider-lower" | "slider-raise", by: bigint): Part => {
    const next = m === undefined ? undefined : BigInt(m) + by;
    return iconButton(
      icon,
      say(phrase, { name: "m", step: 1 }),
      () => showCritical(next?.toString()),
      next !== -1n,
    );
  };
  const typed = (text: string): void => (text.trim() ? showCritical(text) : showOnly(false));
  const length = html`
    <div class="segments stepper">
      <span aria-hidden="true">${say("critical-length")}</span>
      ${stepper("minus", "slider-lower", -1n)}${textInput("m", state.spec.m ?? "", typed, "–")}${stepper("plus", "slider-raise", 1n)}
    </div>
  `;
  return html`
    <div class="segments" role="group" aria-label=${say("shown")}>
      ${toggleButton(say("shown-all"), show === "all", () => showOnly(false))}
      ${toggleButton(say("shown-P"), show === "P", () => showOnly(true))}
      ${toggleButton(say("shown-critical"), show === "critical", () => showCritical())}
    </div>
    ${show === "critical" ? length : nothing}
  `;
}

export function toolbar(ui: Ui): Part {
  const { report, isMoreOpen } = ui.state;
  const opener = html`
    <button class="more-opener" aria-expanded=${isMoreOpen} @click=${() => ui.store.update({ isMoreOpen: !isMoreOpen })}>${say("more")}</button>
  `;
  return html`
    <div class="toolbar">
      ${report && [games(ui, report), views(ui, report), report.slice?.hasCells ? shown(ui, report) : nothing, opener]}
    </div>
    ${report && isMoreOpen ? more(ui, report) : nothing}
  `;
}
