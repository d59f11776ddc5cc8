// The small controls that every part is made of.

import { live } from "lit/directives/live.js";
import { html, type TemplateResult } from "lit/html.js";
import { core } from "#core";
import type { Key } from "#keys";
import { type Spec, statesQuestion } from "../../api/spec.js";
import type { Actions } from "../state/actions.js";
import type { Search } from "../state/search.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { say } from "./words.js";

/** What the parts show, and what they can ask for. */
export interface Ui {
  state: Readonly<State>;
  store: Store;
  actions: Actions;
  search: Search;
  /** What is drawn outside the templates, for them to put in place. */
  nodes: Record<"canvases" | "tooltip" | "stones" | "printCopy" | "definition", HTMLElement>;
  /** `isOnPicture` is false for a preview from the panel, where a click does something else. */
  point(position: string | undefined, isOnPicture?: boolean): void;
}

export function controlsIn(spec: Spec): ReturnType<typeof core.controlsOf> {
  return core.controlsOf(spec.controls || (statesQuestion(spec) ? "exercise" : ""));
}

export type Part = TemplateResult | undefined | false;

const ICONS = {
  left: "M10 3 5 8l5 5",
  right: "m6 3 5 5-5 5",
  up: "m3 10 5-5 5 5",
  down: "m3 6 5 5 5-5",
  minus: "M3.5 8h9",
  plus: "M3.5 8h9M8 3.5v9",
  reset: "M3 2.5v3.5h3.5M3.3 6A5 5 0 1 1 3.3 10",
  start: "M4 3v10M12 3 7 8l5 5",
  play: "M4.5 3v10l8-5z",
  pause: "M5.5 3v10M10.5 3v10",
  move: "M8 2v12M2 8h12M6 4l2-2 2 2M6 12l2 2 2-2M4 6 2 8l2 2M12 6l2 2-2 2",
  close: "m4 4 8 8M12 4l-8 8",
};

/** An unavailable button keeps its focus, so that the keyboard is not thrown out at the end of a game. */
export function iconButton(
  icon: keyof typeof ICONS,
  label: string,
  act: () => void,
  isAvailable = true,
): Part {
  return html`
    <button
      class="icon"
      aria-label=${label}
      title=${label}
      aria-disabled=${!isAvailable}
      @click=${() => isAvailable && act()}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[icon]}></path></svg>
    </button>
  `;
}

/** Does something whose result is in the picture, which a small screen may have scrolled away. */
export function inSight({ nodes }: Ui, act: () => void): void {
  act();
  nodes.canvases.scrollIntoView({ block: "nearest" });
}

export function toggleButton(label: string, isOn: boolean, act: () => void): Part {
  return html`<button aria-pressed=${isOn} @click=${act}>${label}</button>`;
}

/** A toggle with a few words on what it shows. */
export function explainedButton(label: string, about: string, isOn: boolean, act: () => void): Part {
  return html`
    <div class="explained">
      <button aria-description=${about} aria-pressed=${isOn} @click=${act}>${label}</button>
      <span class="note" aria-hidden="true">${about}</span>
    </div>
  `;
}

export const valueIn = (event: Event): string => (event.target as HTMLInputElement).value;

/** Commits on Enter or on leaving. The widget copies `data-value` into it. */
export function textInput(
  label: string,
  value: string,
  commit: (text: string) => void,
  placeholder = "",
): Part {
  return html`
    <input
      type="text"
      aria-label=${label}
      data-value=${value}
      placeholder=${placeholder}
      spellcheck="false"
      autocomplete="off"
      autocapitalize="off"
      @change=${(event: Event) => commit(valueIn(event))}
    />
  `;
}

export function labelled(label: string, control: Part, className = ""): Part {
  return html`
    <label class="field ${className}">
      <span>${label}</span>
      ${control}
    </label>
  `;
}

/** A field for one key of the spec. */
export function keyField(
  { state, actions }: Ui,
  label: string,
  key: Key,
  placeholder: string,
  className?: string,
): Part {
  return labelled(
    label,
    textInput(label, state.spec[key] ?? "", (text) => actions.set(key, text), placeholder),
    className,
  );
}

/** `options` maps values to their labels. A value that is not among them shows the first. */
export function menu(
  label: string,
  value: string | undefined,
  options: Record<string, string>,
  choose: (value: string) => void,
): Part {
  const values = Object.keys(options);
  const chosen = values.find((known) => known === value) ?? values[0];
  const option = (known: string): Part => html`
    <option value=${known} .selected=${live(known === chosen)}>${options[known]}</option>
  `;
  return html`
    <select aria-label=${label} @change=${(event: Event) => choose(valueIn(event))}>
      ${values.map(option)}
    </select>
  `;
}

export function checkbox(label: string, isOn: boolean, toggle: (isOn: boolean) => void): Part {
  return html`
    <label class="check">
      <input type="checkbox" .checked=${live(isOn)} @change=${() => toggle(!isOn)} />
      ${label}
    </label>
  `;
}

export function flagBox({ actions }: Ui, label: string, key: Key, isOn: boolean): Part {
  return checkbox(label, isOn, () => actions.set(key, isOn ? undefined : ""));
}

export function progressBar(label: string, fraction: number, cancel: () => void): Part {
  return html`
    <div class="progress">
      <span>${label}</span>
      <progress aria-label=${label} value=${fraction}></progress>
      <button @click=${cancel}>${say("cancel")}</button>
    </div>
  `;
}
