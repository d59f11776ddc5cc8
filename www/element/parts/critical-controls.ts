// The m of the critical positions, and the switch between their staircase and the corners alone.

import { html } from "lit/html.js";
import type { Report } from "#core";
import { iconButton, type Part, textInput, toggleButton, type Ui } from "./controls.js";
import { say } from "./words.js";

export function criticalControls({ state, actions }: Ui, { settings: { show, m } }: Report): Part {
  if (show !== "staircase" && show !== "critical") return undefined;
  const stepper = (icon: "minus" | "plus", phrase: "slider-lower" | "slider-raise", by: bigint): Part => {
    const next = BigInt(m ?? 0) + by;
    const step = (): void => (m === undefined ? actions.showCorners() : actions.changeM(next.toString()));
    return iconButton(icon, say(phrase, { name: "m", step: 1 }), step, m === undefined || next >= 0n);
  };
  const isBare = show === "critical";
  const typed = (text: string): void =>
    text.trim() || !isBare ? actions.changeM(text) : actions.changeShow("all");
  return html`
    <div class="row critical">
      <div class="segments stepper">
        <span aria-hidden="true">${say("critical-length")}</span>
        ${stepper("minus", "slider-lower", -1n)}${textInput("m", m ?? state.spec.m ?? "", typed, "–")}${stepper("plus", "slider-raise", 1n)}
      </div>
      ${toggleButton(say("shown-corners"), isBare, () => (isBare ? actions.changeShow("staircase") : actions.showCorners()))}
    </div>
  `;
}
