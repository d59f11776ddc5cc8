// The sliders under the picture: fixed piles, the level, and the cutaway.

import { live } from "lit/directives/live.js";
import { html, nothing } from "lit/html.js";
import type { Slider } from "../report.js";
import { iconButton, type Part, textInput, toggleButton, type Ui, valueIn } from "./controls.js";

function slider(ui: Ui, { pile, label, text, base, offset, length, stride }: Slider): Part {
  const isTotal = pile === undefined;
  const isLong = ui.longSteps.get(label) ?? isTotal;
  const step = isLong ? stride : 1;
  const set = (value: string): void => ui.model.edit("view", (editor) => editor.slide(pile, value));
  const moveTo = (place: number): void => set(String(BigInt(base) + BigInt(place)));
  const canGo = (by: number): boolean =>
    BigInt(base) + BigInt(offset + by) >= (isTotal ? BigInt(base) : 0n) && !(isTotal && offset + by > length);
  const stepper = (icon: "minus" | "plus", verb: string, by: number): Part =>
    iconButton(icon, `${verb} ${label} by ${step}`, () => moveTo(offset + by), canGo(by));
  const toggleStep = (): void => {
    ui.longSteps.set(label, !isLong);
    ui.refresh();
  };
  // While a long slice is computed the thumb stays where the reader has put it.
  const place = ui.model.isPending ? String(offset) : live(String(offset));
  return html`
    <div class="slider">
      <span>${label}</span>
      ${stepper("minus", "Lower", -step)}
      <input
        type="range"
        aria-label=${label}
        aria-valuetext=${text}
        min=${offset % step}
        max=${length}
        step=${step}
        .value=${place}
        @input=${(event: Event) => moveTo(Number(valueIn(event)))}
      />
      ${stepper("plus", "Raise", step)}
      ${textInput(`Value of ${label}`, text, set)}
      ${stride > 1 ? toggleButton(`by ${stride}`, isLong, toggleStep) : nothing}
    </div>
  `;
}

function cutaway({ model, actions }: Ui, layers: number): Part {
  const cut = (event: Event): void =>
    actions.set({ cut: valueIn(event) === "0" ? undefined : valueIn(event) });
  return html`
    <label class="slider">
      <span>cutaway</span>
      <input type="range" min="0" max=${layers} .value=${live(model.spec.cut ?? "0")} @input=${cut} />
    </label>
  `;
}

export function sliders(ui: Ui): Part {
  const { report } = ui.model;
  return html`
    <div class="sliders">
      ${report?.sliders?.map((each) => slider(ui, each))}${report?.layers ? cutaway(ui, report.layers) : nothing}
    </div>
  `;
}
