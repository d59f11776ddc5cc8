// What is one step from the first screen, grouped by what a person wants to do.

import { html, nothing } from "lit/html.js";
import type { Report } from "#core";
import { checkbox, explainedButton, menu, type Part, type Ui } from "./controls.js";
import { revealButton } from "./labelling.js";
import { say } from "./words.js";

const MORE_PILES = [5, 6, 7, 8];
const MODULI = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
/** The period of NIM(3,2). In other games it still takes out most of the texture. */
const USUAL_MODULUS = "4";

export const gameName = (piles: number): string => `NIM(${piles},${piles - 1})`;

export function playOptions({ actions }: Ui, { settings }: Report): Part[] {
  const opponents = {
    human: say("opponent-human"),
    computer: say("opponent-computer"),
    "computer-first": say("opponent-computer-first"),
    easy: say("opponent-easy"),
  };
  return [
    menu(say("opponent"), settings.opponent, opponents, (opponent) => actions.chooseOpponent(opponent)),
    checkbox(say("hints"), settings.hints, (isOn) => actions.set("hints", isOn ? undefined : "off")),
  ];
}

export function fineControlsBox({ state, store }: Ui): Part {
  const toggle = (hasFineControls: boolean): void =>
    store.update({ hasFineControls, isCameraOpen: hasFineControls });
  return html`<div class="fine">${checkbox(say("fine-controls"), state.hasFineControls, toggle)}</div>`;
}

function morePiles({ actions }: Ui, { isUsualGame, piles }: Report): Part {
  const games = [["", say("more-piles")], ...MORE_PILES.map((count) => [`n${count}`, gameName(count)])];
  const choose = (value: string): void => {
    if (value) actions.switchGame(Number(value.slice(1)));
  };
  return menu(say("more-piles"), isUsualGame ? `n${piles}` : "", Object.fromEntries(games), choose);
}

function patterns({ actions }: Ui, { settings: { split, guides }, slice }: Report): Part[] {
  if (!slice?.hasCells) return [];
  const moduli = Object.fromEntries(MODULI.map((modulus) => [modulus, say("residues-mod", { modulus })]));
  const sort = (modulus?: string): void => actions.set("split", modulus);
  return [
    explainedButton(say("walls"), say("walls-about"), guides, () =>
      actions.set("guides", guides ? undefined : ""),
    ),
    slice.canSplit &&
      explainedButton(say("residues"), say("residues-about"), split > 1, () =>
        sort(split > 1 ? undefined : USUAL_MODULUS),
      ),
    split > 1 && menu(say("residues-modulus"), String(split), moduli, sort),
  ];
}

function group(title: string, controls: Part[], className = ""): Part {
  const present = controls.map((control) => control || nothing);
  return controls.some(Boolean)
    ? html`<fieldset class=${className}><legend>${title}</legend><div class="choices">${present}</div></fieldset>`
    : undefined;
}

export function more(ui: Ui, report: Report): Part {
  const { actions } = ui;
  const views = report.views.map(
    ({ label, about, isCurrent, index }) =>
      about !== undefined && explainedButton(label, about, isCurrent, () => actions.changeView(index)),
  );
  const startOver = html`<button @click=${() => actions.reset()}>${say("reset")}</button>`;
  const close = ({ target, type }: Event): void => {
    if (type === "change" || (target as Element).closest("button")) ui.store.update({ isMoreOpen: false });
  };
  return html`
    <div class="more" @click=${close} @change=${close}>
      ${group(say("more-views"), views, "broad")}
      ${group(say("more-patterns"), [...patterns(ui, report), report.slice && !report.reveal && revealButton(ui, report), report.drag && fineControlsBox(ui)])}
      ${group(say("more-play"), [...playOptions(ui, report), morePiles(ui, report), startOver])}
    </div>
  `;
}

/** A press anywhere else closes it, and so does Escape. */
export function closeMoreFromOutside(frame: HTMLElement, { state, store }: Ui): void {
  frame.addEventListener("pointerdown", ({ target }) => {
    if (state.isMoreOpen && !(target as Element).closest(".more, .more-opener"))
      store.update({ isMoreOpen: false });
  });
  frame.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape" || !state.isMoreOpen) return;
    frame.querySelector<HTMLElement>(".more-opener")?.focus();
    store.update({ isMoreOpen: false });
  });
}
