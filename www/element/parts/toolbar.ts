// The choices on a student's first screen: the game, the kind of view, and what it shows.

import { html, nothing } from "lit/html.js";
import type { Report, ViewChoice } from "#core";
import { iconButton, menu, type Part, textInput, toggleButton, type Ui } from "./controls.js";
import { say } from "./words.js";

const PILES = [3, 4, 5, 6, 7, 8];
const MODULI = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
/** The period of NIM(3,2). In other games it still takes out most of the texture. */
const USUAL_MODULUS = "4";

const nameOf = (piles: number): string => `NIM(${piles},${piles - 1})`;

function games({ state, actions }: Ui): Part {
  const { report } = state;
  const piles = report?.isUsualGame ? report.piles : undefined;
  const switchTo = (count: number): void => {
    if (report && count && count !== piles) actions.edit("play", (editor) => editor.switchGame(count));
  };
  const list = (label: string, counts: number[]): Part => {
    const options = [["more", say("more-games")], ...counts.map((count) => [`n${count}`, nameOf(count)])];
    return menu(label, `n${piles}`, Object.fromEntries(options), (value) => switchTo(Number(value.slice(1))));
  };
  const buttons = PILES.slice(0, 2).map((count) =>
    toggleButton(nameOf(count), piles === count, () => switchTo(count)),
  );
  return html`
    <div class="segments roomy" role="group" aria-label=${say("games")}>${buttons}${list(say("more-piles"), PILES.slice(2))}</div>
    <div class="segments cramped">${list(say("games"), PILES)}</div>
  `;
}

function views({ actions }: Ui, { views }: Report): Part {
  const view = ({ label, isCurrent, index }: ViewChoice): Part =>
    toggleButton(label, isCurrent, () => actions.switchView(index));
  return html`<div class="segments views" role="group" aria-label=${say("views")}>${views.filter(({ isChart }) => !isChart).map(view)}</div>
<div class="segments roomy">${views.filter(({ isChart }) => isChart).map(view)}</div>`;
}

function shown({ state, actions }: Ui, { settings: { show, m } }: Report): Part {
  const showOnly = (isP: boolean): void => actions.edit("play", (editor) => editor.showOnly(isP));
  const showCritical = (text?: string): void => actions.edit("play", (editor) => editor.showCritical(text));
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
  return html`
    <div class="segments shown" role="group" aria-label=${say("shown")}>
      ${toggleButton(say("shown-all"), show === "all", () => showOnly(false))}
      ${toggleButton(say("shown-P"), show === "P", () => showOnly(true))}
      ${toggleButton(say("shown-critical"), show === "critical", () => showCritical())}
    </div>
    <div class="segments stepper ${show === "critical" ? "" : "roomy"}">
      <i aria-hidden="true">m</i>
      ${stepper("minus", "slider-lower", -1n)}${textInput("m", state.spec.m ?? "", typed, "–")}${stepper("plus", "slider-raise", 1n)}
    </div>
  `;
}

function structure({ actions }: Ui, { settings: { split, guides, show }, slice }: Report): Part {
  const moduli = Object.fromEntries(MODULI.map((modulus) => [modulus, say("residues-mod", { modulus })]));
  const residues = [
    toggleButton(say("residues"), split > 1, () =>
      actions.set("split", split > 1 ? undefined : USUAL_MODULUS),
    ),
    split > 1
      ? menu(say("residues-modulus"), String(split), moduli, (value) => actions.set("split", value))
      : nothing,
  ];
  return html`
    <div class="segments structure ${show === "critical" ? "roomy" : ""}">
      ${slice?.canSplit ? residues : nothing}
      ${toggleButton(say("walls"), guides, () => actions.set("guides", guides ? undefined : ""))}
    </div>
  `;
}

export function toolbar(ui: Ui): Part {
  const { report } = ui.state;
  return html`
    <div class="toolbar">
      <div>${games(ui)}${report && views(ui, report)}</div>
      <div>${report?.slice?.hasCells ? [shown(ui, report), structure(ui, report)] : nothing}</div>
    </div>
  `;
}
