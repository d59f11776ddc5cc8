// The sliders under the picture: fixed piles, the level, and the cutaway.

import { live } from "lit/directives/live.js";
import { html, nothing } from "lit/html.js";
import type { SliceReport, SliderReport } from "#core";
import { isPending } from "../state/state.js";
import { iconButton, type Part, textInput, toggleButton, type Ui, valueIn } from "./controls.js";
import { say } from "./words.js";

function slider(ui: Ui, report: SliderReport): Part {
  const { pile, label, text, base, offset, stride } = report;
  const { heldSlider } = ui.state;
  const length =
    heldSlider?.label === label && offset <= heldSlider.length ? heldSlider.length : report.length;
  const isTotal = pile === undefined;
  const isLong = ui.state.longSteps[label] ?? isTotal;
  const step = isLong ? stride : 1;
  const set = (value: string): void => ui.actions.edit("view", (editor) => editor.slide(pile, value));
  const moveTo = (place: number): void => set(String(BigInt(base) + BigInt(place)));
  const slide = (event: Event): void => {
    ui.store.update({ heldSlider: { label, length } });
    moveTo(Number(valueIn(event)));
  };
  const canGo = (by: number): boolean =>
    BigInt(base) + BigInt(offset + by) >= (isTotal ? BigInt(base) : 0n) && !(isTotal && offset + by > length);
  const stepper = (icon: "minus" | "plus", phrase: "slider-lower" | "slider-raise", by: number): Part =>
    iconButton(icon, say(phrase, { name: label, step }), () => moveTo(offset + by), canGo(by));
  const toggleStep = (): void => ui.store.update({ longSteps: { ...ui.state.longSteps, [label]: !isLong } });
  // While a long slice is computed the thumb stays where the reader has put it.
  const place = isPending(ui.state) ? String(offset) : live(String(offset));
  const fine = [
    stepper("minus", "slider-lower", -step),
    textInput(say("slider-value", { name: label }), text, set),
    stepper("plus", "slider-raise", step),
    stride > 1 ? toggleButton(say("slider-stride", { step: stride }), isLong, toggleStep) : nothing,
  ];
  return html`
    <div class="slider">
      <span>${label}</span>
      <input
        type="range"
        aria-label=${label}
        aria-valuetext=${text}
        min=${offset % step}
        max=${length}
        step=${step}
        .value=${place}
        @input=${slide}
        @blur=${() => queueMicrotask(() => ui.store.update({ heldSlider: undefined }))}
      />
      ${ui.state.hasFineControls ? fine : html`<output aria-hidden="true">${text}</output>`}
    </div>
  `;
}

function cutaway({ actions }: Ui, { cut, deepestCut }: SliceReport): Part {
  const cutAway = (event: Event): void =>
    actions.edit("view", (editor) => editor.cutAway(Number(valueIn(event))));
  return html`
    <label class="slider">
      <span>${say("cutaway")}</span>
      <input type="range" min="0" max=${deepestCut} .value=${live(String(cut))} @input=${cutAway} />
    </label>
  `;
}

export function sliders(ui: Ui): Part {
  const slice = ui.state.report?.slice;
  return html`
    <div class="sliders">
      ${slice?.sliders.map((each) => slider(ui, each))}${slice?.deepestCut ? cutaway(ui, slice) : nothing}
    </div>
  `;
}
