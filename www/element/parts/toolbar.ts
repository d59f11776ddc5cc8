// The choices on a student's first screen: the game, the kind of view, and what it shows.

import { html, nothing } from "lit/html.js";
import type { Report } from "#core";
import { type Part, toggleButton, type Ui } from "./controls.js";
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

function shown(ui: Ui, report: Report): Part {
  const { show } = report.settings;
  const isCritical = show === "staircase" || show === "critical";
  const choice = (label: string, value: "all" | "P" | "line"): Part =>
    toggleButton(label, show === value, () => ui.actions.changeShow(value));
  return html`
    <div class="segments shown" role="group" aria-label=${say("shown")}>
      ${choice(say("shown-all"), "all")}${choice(say("shown-P"), "P")}
      ${toggleButton(say("shown-critical"), isCritical, () => isCritical || ui.actions.changeShow("staircase"))}
      ${report.slice?.canShowLine ? choice(say("show-line"), "line") : nothing}
    </div>
  `;
}

export function toolbar(ui: Ui): Part {
  const { report, isMoreOpen } = ui.state;
  const hasView = report?.views.some(({ about, isCurrent }) => about && isCurrent);
  const opener = html`
    <button class="more-opener ${hasView ? "has-view" : ""}" aria-expanded=${isMoreOpen} @click=${() => ui.store.update({ isMoreOpen: !isMoreOpen })}>${say("more")}</button>
  `;
  return html`
    <div class="toolbar">
      ${report && [games(ui, report), views(ui, report), report.slice?.hasCells ? shown(ui, report) : nothing, opener]}
      ${report && isMoreOpen ? more(ui, report) : nothing}
    </div>
  `;
}
