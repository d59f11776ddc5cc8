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
    .map(({ label, isCurrent, index }) => toggleButton(label, isCurrent, () => actions.changeView(index)));
  return html`<div class="segments" role="group" aria-label=${say("views")}>${buttons}</div>`;
}

/** The m of the critical positions, and the switch between their staircase and the corners alone. */
function criticalControls({ state, actions }: Ui, { settings: { show, m } }: Report): Part {
  const stepper = (icon: "minus" | "plus", phrase: "slider-lower" | "slider-raise", by: bigint): Part => {
    const next = BigInt(m ?? 0) + by;
    const step = (): void => (m === undefined ? actions.showCorners() : actions.changeM(next.toString()));
    return iconButton(icon, say(phrase, { name: "m", step: 1 }), step, m === undefined || next >= 0n);
  };
  const isBare = show === "critical";
  const typed = (text: string): void =>
    text.trim() || !isBare ? actions.changeM(text) : actions.changeShow("all");
  return html`
    <div class="segments stepper">
      <span aria-hidden="true">${say("critical-length")}</span>
      ${stepper("minus", "slider-lower", -1n)}${textInput("m", m ?? state.spec.m ?? "", typed, "–")}${stepper("plus", "slider-raise", 1n)}
    </div>
    <div class="segments">
      ${toggleButton(say("shown-corners"), isBare, () => (isBare ? actions.changeShow("staircase") : actions.showCorners()))}
    </div>
  `;
}

function shown(ui: Ui, report: Report): Part {
  const { show } = report.settings;
  const isCritical = show === "staircase" || show === "critical";
  const choice = (label: string, value: "all" | "P" | "line"): Part =>
    toggleButton(label, show === value, () => ui.actions.changeShow(value));
  return html`
    <div class="segments" role="group" aria-label=${say("shown")}>
      ${choice(say("shown-all"), "all")}${choice(say("shown-P"), "P")}
      ${toggleButton(say("shown-critical"), isCritical, () => isCritical || ui.actions.changeShow("staircase"))}
      ${report.slice?.canShowLine ? choice(say("show-line"), "line") : nothing}
    </div>
    ${isCritical ? criticalControls(ui, report) : nothing}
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
