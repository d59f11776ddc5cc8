// The shadow tree of one figure: its controls, its colours, and the events that it keeps from the host.

import { render } from "lit/html.js";
import { core } from "#core";
import type { Spec } from "../../api/spec.js";
import { keepControlKeys } from "../canvas/keys.js";
import { type Colors, toCss } from "../host/backdrop.js";
import { recheckSoon } from "../host/surroundings.js";
import { controlsIn, type Ui } from "./controls.js";
import { frame } from "./frame.js";
import { adoptStyles, FIGURE_STYLES } from "./styles.js";
import { speak } from "./words.js";

/** Slide shows would take a drag on the picture or a slider for a swipe. */
function keepDrag(event: Event): void {
  if ((event.target as Element).closest(".canvases, input")) event.stopPropagation();
}

/** A double click acts once, whatever has come under the pointer by then. Only a stepper takes a run of clicks. */
function ignoreRepeatedClicks(frame: HTMLElement): void {
  let first: Element | null = null;
  const onClick = (event: MouseEvent): void => {
    const control = (event.target as Element).closest("button, summary, .check, .canvases");
    if (event.detail <= 1) first = control;
    else if (control && !(control === first && control.matches(".icon, .canvases"))) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  frame.addEventListener("click", onClick, { capture: true });
}

const EXERCISE_WIDTH = 600;
/** Prose is no larger than this, in px. */
const LARGEST_PROSE = 20;
/** Leaves a slide room for its title and a question. */
const MAX_SLIDE_SCALE = 1.6;

const textSizeOf = (element: Element): number => Number.parseFloat(getComputedStyle(element).fontSize);

/** An exercise is made for a page of prose, and would be lost on a slide. Other figures fill one as they are. */
function slideScale(host: Element): number {
  const byText = textSizeOf(host) / LARGEST_PROSE;
  return byText > 1 ? Math.min(byText, host.clientWidth / EXERCISE_WIDTH, MAX_SLIDE_SCALE) : 0;
}

export class Shell {
  readonly frame = document.createElement("div");
  /** How many times its usual size everything is drawn. */
  scale = 1;
  readonly #root: ShadowRoot;
  /** Never seen: it has the size of text that the reader has set in the browser. */
  readonly #readersText = Object.assign(document.createElement("span"), { className: "readers-text" });
  readonly #warnings = Object.assign(document.createElement("p"), {
    className: "warnings",
    role: "alert",
    hidden: true,
  });
  readonly #swallowed = Object.assign(document.createElement("slot"), { className: "swallowed" });

  constructor(host: HTMLElement) {
    const { frame } = this;
    frame.className = "frame";
    frame.part.add("frame");
    this.#root = host.attachShadow({ mode: "open" });
    this.#root.append(this.#warnings, frame, this.#readersText);
    for (const type of ["keydown", "keypress", "keyup"] as const)
      frame.addEventListener(type, keepControlKeys);
    for (const type of ["pointermove", "touchmove"])
      frame.addEventListener(type, keepDrag, { passive: true });
    ignoreRepeatedClicks(frame);
    // Fires when the host's text colour changes, however the host went about it.
    frame.addEventListener("transitionend", recheckSoon);
  }

  adoptStyles(): void {
    adoptStyles(this.#root, FIGURE_STYLES);
  }

  /** Tells the author of slips in the markup. What an unclosed tag has swallowed goes under the figure. */
  warn(warnings: string[], hasSwallowed: boolean): void {
    const text = warnings.join(" ");
    if (text !== this.#warnings.textContent)
      Object.assign(this.#warnings, { textContent: text, hidden: !text });
    // The first slot in the tree gets the children, and the grid shows this one last.
    if (!hasSwallowed) this.#swallowed.remove();
    else if (!this.#swallowed.isConnected) this.#root.prepend(this.#swallowed);
  }

  resize(spec: Spec): void {
    const { width, height, textScale } = core.lengthsOf(
      spec.width ?? "",
      spec.height ?? "",
      spec["text-size"] ?? "",
    );
    const mayGrow = controlsIn(spec) === "exercise" && !width && !height;
    this.scale =
      textScale ??
      Math.max(textSizeOf(this.#readersText) / 16 || 1, mayGrow ? slideScale(this.#root.host) : 0);
    const lengths = {
      "--px": this.scale,
      "--slow-nim-width": width,
      "--print-width": width,
      "--slow-nim-height": height,
    };
    for (const [name, length] of Object.entries(lengths))
      this.frame.style.setProperty(name, length ? `${length}px` : "");
  }

  tint({ background }: Colors): void {
    this.frame.classList.toggle("dark", core.isDark(background));
    this.frame.style.setProperty("--page", toCss(background));
  }

  render(ui: Ui): void {
    const spoken = speak(ui.state.language);
    // Even the same value would restyle every control.
    if (this.frame.lang !== spoken) this.frame.lang = spoken;
    const focused = this.#root.activeElement;
    const wasInMore = focused?.closest(".more");
    const layout = controlsIn(ui.state.spec);
    if (this.frame.dataset.layout !== layout) this.frame.dataset.layout = layout;
    render(frame(ui), this.frame);
    this.#syncFields(ui.state.error !== undefined);
    // The last move removes the button that made it; keep the keyboard inside the figure.
    if (focused && !focused.isConnected)
      this.frame
        .querySelector<HTMLElement>(wasInMore ? ".more-opener" : ".panel, .stage")
        ?.focus({ preventScroll: true });
  }

  /** A field follows the state, but keeps what is being typed, and a mistake until it is dealt with. */
  #syncFields(hasError: boolean): void {
    for (const field of this.frame.querySelectorAll<HTMLInputElement>("[data-value]")) {
      const value = field.dataset.value ?? "";
      const isKept = value === field.dataset.synced && (hasError || field === this.#root.activeElement);
      if (!isKept && field.value !== value) field.value = value;
      field.dataset.synced = value;
    }
  }
}
