// <slow-nim>: attributes and the public interface. The figure itself is in widget.ts.

import { describeKeys } from "#core";
import { parsePosition } from "../api/functions.js";
import { startFailure } from "../core.js";
import { type Spec, type SpecInput, toSpec, without } from "../spec/spec.js";
import type { SlowNimElement } from "./public.js";
import { Widget } from "./widget.js";

class SlowNim extends HTMLElement implements SlowNimElement {
  static observedAttributes = startFailure ? [] : describeKeys().map(({ name }) => name);

  /** The state that Reset returns to. */
  #authored: Spec = {};
  #widget = new Widget(this, () => this.#authored);

  connectedCallback(): void {
    // A page may have set `spec` before this script ran, hiding our accessor.
    const early = Object.getOwnPropertyDescriptor(this, "spec");
    if (early && Reflect.deleteProperty(this, "spec")) this.spec = early.value;
    this.#widget.connect();
    void this.#computeSoon(false);
  }

  disconnectedCallback(): void {
    this.#widget.disconnect();
  }

  attributeChangedCallback(key: string, _previous: string | null, value: string | null): void {
    const changed = (spec: Spec): Spec => (value === null ? without(spec, [key]) : { ...spec, [key]: value });
    const current = this.#widget.model.spec;
    const isMovesOwn = current.moves === this.#authored.moves;
    this.#authored = changed(this.#authored);
    // What the reader has done since is kept where it still fits.
    const merged = changed(
      key === "position" && (!isMovesOwn || current.ahead !== this.#authored.ahead)
        ? without(current, ["moves", "ahead"])
        : current,
    );
    this.#propose([merged, this.#authored]);
  }

  get spec(): Spec {
    return { ...this.#widget.model.spec };
  }

  set spec(input: SpecInput) {
    try {
      this.#authored = toSpec(input);
      this.#propose([this.#authored]);
    } catch (error) {
      this.#widget.model.fail(error);
    }
  }

  async rendered(): Promise<void> {
    await this.#computeSoon(true);
    while (this.#widget.model.isPending) {
      await this.#widget.model.settled();
      await this.#computeSoon(true);
    }
    await this.#widget.motion.settled;
  }

  locate(piles: readonly (number | bigint)[]): { x: number; y: number } | null {
    return this.#widget.locate(toSpec({ position: piles }).position ?? "");
  }

  positionAt(x: number, y: number): bigint[] | null {
    const position = this.#widget.positionAt({ x, y });
    return position === undefined ? null : parsePosition(position);
  }

  async toBlob(): Promise<Blob> {
    await this.rendered();
    return this.#widget.toBlob();
  }

  #propose(choices: Spec[]): void {
    this.#widget.model.propose(choices, "script");
    this.#widget.reserveSpace();
    void this.#computeSoon(false);
  }

  /** Waiting at least a microtask lets several attributes change together. */
  async #computeSoon(evenUnseen: boolean): Promise<void> {
    await undefined;
    const { model } = this.#widget;
    if (!startFailure) this.#widget.update(evenUnseen);
    else if (model.isPending || !model.error) model.fail(startFailure);
  }
}

export function define(): void {
  if (!customElements.get("slow-nim")) customElements.define("slow-nim", SlowNim);
}
