// What <slow-nim> is where it cannot draw: its children, and the reason. It needs neither the core nor Lit.

import type { Spec, SpecInput } from "../api/spec.js";
import { languageAround } from "./host/language.js";
import type { SlowNimElement } from "./public.js";

/** The phrase "error-no-start" in each language but English. The build puts it in, since the core cannot be asked. */
declare const NO_START: [language: string, text: string][];

export function defineStandIn(reason: string): void {
  if (customElements.get("slow-nim")) return;

  class StandIn extends HTMLElement implements SlowNimElement {
    declare spec: Spec;

    connectedCallback(): void {
      this.spec ??= {};
      if (this.shadowRoot) return;
      const note = Object.assign(document.createElement("p"), {
        textContent: `${new Map(NO_START).get(languageAround(this)) ?? ""} ${reason}`.trim(),
        role: "alert",
        part: "error",
      });
      Object.assign(note.style, {
        padding: "4px 10px",
        borderLeft: "4px solid #d9483b",
        font: "0.9em sans-serif",
      });
      this.attachShadow({ mode: "open" }).append(note, document.createElement("slot"));
      queueMicrotask(() =>
        this.dispatchEvent(
          new CustomEvent("slow-nim-error", { detail: { message: reason }, bubbles: true, composed: true }),
        ),
      );
    }

    load(spec: SpecInput): void {
      this.spec = spec as Spec;
    }

    async rendered(): Promise<void> {}

    locate(): null {
      return null;
    }

    positionAt(): null {
      return null;
    }

    toBlob(): Promise<Blob> {
      return Promise.reject(new Error(reason));
    }
  }

  customElements.define("slow-nim", StandIn);
}
