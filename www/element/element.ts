// <slow-nim>: attributes and the public interface. The figure itself is in widget.ts.

import { OF_THE_MOVES } from "#key-lists";
import { parsePosition } from "../api/functions.js";
import { type Spec, type SpecInput, toSpec, without } from "../api/spec.js";
import { ATTRIBUTES, isCssSize, keysOn, slipsIn } from "./host/attributes.js";
import { isUnclosed, unclosedMessage } from "./host/unclosed.js";
import { SlowNimLink } from "./link.js";
import type { SlowNimElement, SlowNimLoadOptions } from "./public.js";
import { patched } from "./state/actions.js";
import { isPending } from "./state/state.js";
import { Widget } from "./widget.js";

const SPEC_AS_ATTRIBUTE =
  "spec is a property, not an attribute. A framework turns it into text if this script has not loaded yet: " +
  "load the script first, or bind it as a property (in Vue, :spec.prop).";

const inOrder = (spec: Spec): string => JSON.stringify(Object.entries(spec).sort());

/** The spec with its slice moved to its position. */
function withPositionInSight(spec: Spec): Spec[] {
  const game = ["position", ...OF_THE_MOVES].map((key) => [key, spec[key] ?? ""]);
  return patched(spec, Object.fromEntries(game)).slice(0, 1);
}

class SlowNim extends HTMLElement implements SlowNimElement {
  static observedAttributes = [...ATTRIBUTES.keys()];

  #widget = new Widget(this);
  #state = this.#widget.store.state;
  /** What `spec` was last set to. */
  #assigned?: { input: SpecInput; text: string };
  /** The attributes that have changed since the figure was last computed. */
  #changed = new Map<string, string | null>();
  #hasHeardAttributes = false;
  #markup = new MutationObserver(() => this.#checkMarkup());

  connectedCallback(): void {
    // A page may have set `spec` before this script ran, hiding our accessor.
    const early = Object.getOwnPropertyDescriptor(this, "spec");
    if (early && Reflect.deleteProperty(this, "spec")) this.spec = early.value;
    // Chromium's XML parser does not announce the attributes of an element that it has made.
    if (!this.#hasHeardAttributes)
      for (const { name, value } of this.attributes)
        if (ATTRIBUTES.has(name)) this.attributeChangedCallback(name, null, value);
    this.#widget.connect();
    this.#markup.observe(this, { attributes: true, childList: true });
    const owner = this.ownerDocument;
    if (owner.readyState === "loading")
      owner.addEventListener("readystatechange", () => this.#checkMarkup(), { once: true });
    queueMicrotask(() => this.#checkMarkup());
    void this.#computeSoon(false);
  }

  disconnectedCallback(): void {
    this.#markup.disconnect();
    this.#widget.disconnect();
  }

  attributeChangedCallback(attribute: string, _previous: string | null, text: string | null): void {
    this.#hasHeardAttributes = true;
    const key = ATTRIBUTES.get(attribute) ?? attribute;
    const value = text !== null && isCssSize({ name: key, value: text }) ? null : text;
    const changed = (spec: Spec): Spec => (value === null ? without(spec, [key]) : { ...spec, [key]: value });
    const { spec, authored, report } = this.#state;
    const isGameOwn = OF_THE_MOVES.every((name) => spec[name] === authored[name]);
    this.#state.authored = changed(authored);
    this.#changed.set(key, value);
    // What the reader has done since is kept where it still fits.
    const merged = changed(key === "position" && !isGameOwn ? without(spec, OF_THE_MOVES) : spec);
    const isPositionAlone =
      this.#changed.get("position") && !this.#changed.has("slice") && !this.#changed.has("total");
    const following = isPositionAlone && report ? withPositionInSight(merged) : [];
    this.#request([...following, merged, this.#state.authored]);
  }

  get spec(): Spec {
    return { ...this.#state.spec };
  }

  set spec(input: SpecInput | null | undefined) {
    this.#widget.store.attempt(() => {
      const spec = input === undefined || input === null ? keysOn(this) : toSpec(input);
      const last = this.#assigned;
      this.#assigned = input ? { input, text: inOrder(spec) } : undefined;
      // A framework hands over a new, equal object each time it renders. The very same object is meant.
      if (!last || last.text !== this.#assigned?.text || last.input === input) this.load(spec);
    });
  }

  load(input: SpecInput, { start, isExample }: SlowNimLoadOptions = {}): void {
    this.#widget.store.attempt(() => {
      const [spec, authored] = [toSpec(input), toSpec(start ?? input)];
      Object.assign(this.#state, {
        authored,
        isResumed: Boolean(start),
        example: isExample ? authored.position : undefined,
      });
      this.#request([spec]);
    });
  }

  async rendered(): Promise<void> {
    await this.#computeSoon(true);
    while (isPending(this.#state)) {
      await this.#widget.store.resting();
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

  #request(choices: Spec[]): void {
    this.#widget.request(choices);
    void this.#computeSoon(false);
  }

  /** Waiting a microtask lets several attributes change together. */
  async #computeSoon(evenUnseen: boolean): Promise<void> {
    await undefined;
    this.#changed.clear();
    this.#widget.update(evenUnseen);
  }

  #checkMarkup(): void {
    const hasSwallowed = isUnclosed(this);
    const warnings = slipsIn(this);
    if (hasSwallowed) warnings.push(unclosedMessage(this));
    if (this.hasAttribute("spec") && !this.#assigned) warnings.push(SPEC_AS_ATTRIBUTE);
    this.#widget.shell.warn(warnings, hasSwallowed);
  }
}

export function define(): void {
  if (customElements.get("slow-nim")) return;
  customElements.define("slow-nim", SlowNim);
  customElements.define("slow-nim-link", SlowNimLink);
}
