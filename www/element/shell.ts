// The shadow tree of one figure: its controls, its colours, and the events that it keeps from the host.

import { render } from "lit/html.js";
import { isDark } from "#core";
import { startFailure } from "../core.js";
import { type Colors, toCss } from "./backdrop.js";
import { keepControlKeys } from "./keys.js";
import type { Ui } from "./parts/controls.js";
import { controlsIn, frame } from "./parts/frame.js";
import { styleSheetFor } from "./styles.js";
import { recheckSoon } from "./surroundings.js";

/** Slide shows would take a drag on the picture or a slider for a swipe. */
function keepDrag(event: Event): void {
  if ((event.target as Element).closest(".canvases, input")) event.stopPropagation();
}

export class Shell {
  readonly frame = document.createElement("div");
  readonly #root: ShadowRoot;

  constructor(host: HTMLElement) {
    const { frame } = this;
    frame.className = startFailure ? "frame unstarted" : "frame";
    frame.part.add("frame");
    this.#root = host.attachShadow({ mode: "open" });
    this.#root.append(frame);
    for (const type of ["keydown", "keypress", "keyup"] as const)
      frame.addEventListener(type, keepControlKeys);
    for (const type of ["pointermove", "touchmove"])
      frame.addEventListener(type, keepDrag, { passive: true });
    // Fires when the host's text colour changes, however the host went about it.
    frame.addEventListener("transitionend", recheckSoon);
  }

  adoptStyles(): void {
    this.#root.adoptedStyleSheets = [styleSheetFor(this.#root.ownerDocument)];
  }

  tint({ background, isOwn }: Colors): void {
    this.frame.classList.toggle("dark", isDark(background));
    this.frame.classList.toggle("opaque", isOwn);
    this.frame.style.setProperty("--page", toCss(background));
  }

  render(ui: Ui): void {
    const focused = this.#root.activeElement;
    this.frame.dataset.layout = controlsIn(ui.model.spec);
    render(frame(ui), this.frame);
    this.#syncFields(ui.model.error !== undefined);
    // The last move removes the button that made it; keep the keyboard inside the figure.
    if (focused && !focused.isConnected)
      this.frame.querySelector<HTMLElement>(".panel, .stage")?.focus({ preventScroll: true });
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
