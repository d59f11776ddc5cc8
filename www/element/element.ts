// <slow-nim>: attributes and the public interface. The figure itself is in widget.ts.

import { parsePosition } from "../api/functions.js";
import { isReady } from "../core.js";
import { messageOf } from "../errors.js";
import { type Spec, type SpecInput, toSpec, without } from "../spec/spec.js";
import type { SlowNimElement } from "./public.js";
import { Widget } from "./widget.js";

/** The spec's keys. They are needed before the core has started; a test keeps the two lists level. */
const ATTRIBUTES =
  `slice total k edges misere color show m subgame parity sorted highlight formula max position moves
  opponent hints line compound cut camera theme controls alt`.split(/\s+/);

/** Resolves with the reason if the core could not start. */
let startFailure: Promise<string | undefined>;

class SlowNim extends HTMLElement implements SlowNimElement {
  static observedAttributes = ATTRIBUTES;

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
    const merged = changed(key === "position" && !isMovesOwn ? without(current, ["moves"]) : current);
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
    while (this.#widget.model.isPending && isReady()) {
      await this.#widget.model.settled();
      await this.#computeSoon(true);
    }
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
    const failure = await startFailure;
    const { model } = this.#widget;
    if (failure && (model.isPending || !model.error)) model.fail(failure);
    this.#widget.update(evenUnseen);
  }
}

export function define(core: Promise<void>): void {
  if (customElements.get("slow-nim")) return;
  startFailure = core.then(
    () => undefined,
    (error) =>
      `This figure needs WebAssembly, which the page or the browser has blocked. ${messageOf(error)}`,
  );
  customElements.define("slow-nim", SlowNim);
}
