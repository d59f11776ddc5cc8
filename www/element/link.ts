// <slow-nim-link>: words in the prose that preview a state in a figure, and apply it on a click.

import { type Spec, without } from "../api/spec.js";
import { keysOn, slipsIn } from "./host/attributes.js";
import { isUnclosed, unclosedMessage } from "./host/unclosed.js";
import linkStyles from "./parts/styles/link.css";
import { adoptStyles } from "./parts/styles.js";
import { widgetOf } from "./widget.js";

export class SlowNimLink extends HTMLElement {
  static observedAttributes: string[] = ["for"];

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #button = Object.assign(document.createElement("span"), {
    className: "link",
    role: "button",
    tabIndex: 0,
  });
  readonly #warning = Object.assign(document.createElement("span"), {
    className: "warning",
    role: "alert",
    hidden: true,
  });

  constructor() {
    super();
    const button = this.#button;
    button.append(document.createElement("slot"));
    this.#root.append(button, this.#warning);
    const preview = (): void => widgetOf(this.#figure)?.actions.preview(this.#keys, this.#resets);
    const restore = (): void => widgetOf(this.#figure)?.actions.endPreview();
    button.addEventListener("pointerenter", (event) => event.pointerType !== "touch" && preview());
    // A tap brings the focus too, and its click would only draw the same again.
    button.addEventListener("focus", () => button.matches(":active") || preview());
    for (const type of ["pointerleave", "blur"]) button.addEventListener(type, restore);
    button.addEventListener("click", () => this.#apply());
    button.addEventListener("keydown", (event) => {
      if (event.target !== button || (event.key !== "Enter" && event.key !== " ")) return;
      event.preventDefault();
      event.stopPropagation();
      this.#apply();
    });
  }

  connectedCallback(): void {
    adoptStyles(this.#root, linkStyles);
    // Its figure may come later in the page.
    const owner = this.ownerDocument;
    if (owner.readyState === "loading")
      owner.addEventListener("DOMContentLoaded", () => this.#check(), { once: true });
    else setTimeout(() => this.#check());
  }

  attributeChangedCallback(): void {
    if (!this.#warning.hidden) this.#check();
  }

  get #figure(): Element | null {
    return (this.getRootNode() as Partial<Document>).getElementById?.(this.getAttribute("for") ?? "") ?? null;
  }

  get #keys(): Spec {
    // Here `lang` is the language of the link's own words.
    return without(keysOn(this), ["lang"]);
  }

  /** A flag, as those of the spec are. */
  get #resets(): boolean {
    return (this.getAttribute("reset") ?? "false").trim().toLowerCase() !== "false";
  }

  #check(): void {
    const faults = slipsIn(this);
    if (this.#figure?.localName !== "slow-nim")
      faults.push(
        `<slow-nim-link> needs for="…" to be the id of a <slow-nim>, and "${this.getAttribute("for") ?? ""}" is not.`,
      );
    if (!this.textContent?.trim() && !this.firstElementChild) faults.push(unclosedMessage(this));
    else if (this.querySelector("p, div, slow-nim-link") && isUnclosed(this))
      faults.push(unclosedMessage(this));
    Object.assign(this.#warning, { hidden: faults.length === 0, textContent: faults.join(" ") });
  }

  #apply(): void {
    this.#check();
    widgetOf(this.#figure)?.actions.apply(this.#keys, this.#resets);
    this.#figure?.scrollIntoView({ block: "nearest" });
  }
}
