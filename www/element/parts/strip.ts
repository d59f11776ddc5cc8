// A button over each step of the line of play. Together they are one stop for the Tab key.

import { html } from "lit/html.js";
import type { StepRegion } from "#core";
import { obey } from "../canvas/keys.js";
import type { Part, Ui } from "./controls.js";
import { covering } from "./inline.js";
import { say } from "./words.js";

function onKey(event: KeyboardEvent): void {
  const { previousElementSibling: before, nextElementSibling: after } = event.target as Element;
  const next = { ArrowUp: before, ArrowLeft: before, ArrowDown: after, ArrowRight: after }[event.key];
  if (next !== undefined) obey(event, () => (next as HTMLElement | null)?.focus());
}

export function stepButtons({ actions, point }: Ui, steps: StepRegion[]): Part {
  const button = ({ region, position, isPresent }: StepRegion): Part => {
    const hide = (): void => point(undefined);
    const show = (): void => point(position.text);
    // A tap leaves the focus here, and must not leave the read-out too.
    const onFocus = ({ target }: Event): void => {
      if ((target as Element).matches(":focus-visible")) show();
    };
    const play = (): void => {
      hide();
      actions.click(position.text);
    };
    return html`<button
      class="region stop"
      .style=${covering(region)}
      tabindex=${isPresent ? 0 : -1}
      aria-label=${region.label}
      aria-current=${isPresent ? "step" : "false"}
      @click=${play}
      @pointerenter=${show}
      @pointerleave=${hide}
      @focus=${onFocus}
      @blur=${hide}
    ></button>`;
  };
  if (steps.length === 0) return undefined;
  return html`<div role="toolbar" aria-label=${say("strip")} @keydown=${onKey} @keyup=${onKey}>${steps.map(button)}</div>`;
}
