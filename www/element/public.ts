// The element as its users see it.

import type { Spec, SpecInput } from "../api/spec.js";

export interface SlowNimChange {
  spec: Spec;
  /** `script`: an attribute or `spec` was set. `play`, `view`: the reader acted. `computer`: it replied. */
  cause: "script" | "play" | "view" | "computer";
}

export interface SlowNimAnswer {
  /** A move is correct if it wins, or where none does, if it holds out longest. */
  correct: boolean;
  /** The position that was asked about, as the key `position` writes it: `3 4 5`. */
  position: string;
  /** The piles taken from, as the key `moves` writes them: `1 3`. Empty for a task that is not played. */
  move: string;
  /** Which question it is, and which try at it, both counted from 1. */
  question: number;
  attempt: number;
}

export interface SlowNimScore {
  /** The share of the questions that were answered rightly, from 0 to 1. */
  score: number;
  answered: number;
  /** The key `questions`, or without it as many as were answered. */
  questions: number;
}

export interface SlowNimLoadOptions {
  /** Where Start over goes, if the spec is a later state, such as one that the page has stored. */
  start?: SpecInput;
  /** The position of the start is only an example, so Play the computer deals another. */
  isExample?: boolean;
}

export interface SlowNimElement extends HTMLElement {
  /** The current state. Setting it replaces the whole state, and `undefined` goes back to the attributes. */
  get spec(): Spec;
  set spec(spec: SpecInput | null | undefined);
  /** Replaces the whole state, even with a spec that equals the one last set. */
  load(spec: SpecInput, options?: SlowNimLoadOptions): void;
  /** Draws any pending change now, even off screen, and resolves when the state or its error is drawn. */
  rendered(): Promise<void>;
  /** Where a position can be seen, in client coordinates. */
  locate(piles: readonly (number | bigint)[]): { x: number; y: number } | null;
  /** The position seen at a point, in client coordinates. */
  positionAt(x: number, y: number): bigint[] | null;
  /** The figure as a PNG at print resolution. */
  toBlob(): Promise<Blob>;
}

declare global {
  interface HTMLElementTagNameMap {
    "slow-nim": SlowNimElement;
    "slow-nim-link": HTMLElement;
  }
  interface GlobalEventHandlersEventMap {
    "slow-nim-change": CustomEvent<SlowNimChange>;
    "slow-nim-answer": CustomEvent<SlowNimAnswer>;
    "slow-nim-score": CustomEvent<SlowNimScore>;
    "slow-nim-error": CustomEvent<{ message: string }>;
  }
}
