// One figure's state: the spec that is shown, the one on its way, and the last error.

import { type Editor, Viewer } from "#core";
import { messageOf } from "../errors.js";
import { withEditor } from "../spec/editor.js";
import { fromList, type Spec, without } from "../spec/spec.js";
import type { SlowNimChange } from "./public.js";
import type { Report } from "./report.js";
import { Work } from "./work.js";

export type Cause = SlowNimChange["cause"];

const MOVES_PER_PAGE = 60;

interface Listener {
  /** A new figure is ready; `cause` is absent when its spec is the one already shown. */
  figure(cause?: Cause): void;
  error(message: string): void;
  progress(): void;
}

export class Model {
  report?: Report;
  error?: string;
  /** The fraction done of a long computation. */
  progress?: number;
  /** The last state from the page that could be drawn. */
  lastScripted?: Spec;

  #shown: Spec = {};
  /** The first of these specs that parses is taken. */
  #pending?: { choices: Spec[]; cause: Cause };
  #work?: Work;
  #viewer?: Viewer;
  #movesListed = MOVES_PER_PAGE;
  #whenSettled: (() => void)[] = [];

  constructor(private readonly listener: Listener) {}

  get spec(): Spec {
    return this.#pending?.choices[0] ?? this.#shown;
  }

  get viewer(): Viewer | undefined {
    return this.report && this.#viewer;
  }

  get isPending(): boolean {
    return this.#pending !== undefined;
  }

  /** Notes the next state, without computing it. */
  propose(choices: Spec[], cause: Cause): void {
    this.#stop();
    this.#pending = { choices, cause };
  }

  /** Applies one of the core's actions to the latest state. They act on the slice, which a compound hides. */
  edit(cause: Cause, action: (editor: Editor) => string[]): void {
    try {
      this.propose([fromList(withEditor(without(this.spec, ["compound"]), action))], cause);
    } catch (error) {
      this.fail(error);
    }
    this.compute();
  }

  /** Starts on the pending state, and finishes it unless that takes longer than this. */
  compute(milliseconds?: number): void {
    if (this.#pending && !this.#work) this.#work = this.#start(this.#pending);
    this.#work?.run(milliseconds);
  }

  settled(): Promise<void> {
    return this.#pending ? new Promise((resolve) => this.#whenSettled.push(resolve)) : Promise.resolve();
  }

  cancel(): void {
    this.#viewer?.cancel();
    if (!this.report) {
      this.fail("The computation was cancelled.");
      return;
    }
    this.#settle();
    this.listener.progress();
  }

  fail(error: unknown): void {
    // With no good state to go back to, the wrong one stays: it holds the layout, and can be mended.
    if (!this.report) this.#shown = this.spec;
    this.#settle();
    this.error = messageOf(error);
    this.listener.error(this.error);
  }

  dismissError(): void {
    this.error = undefined;
    this.listener.progress();
  }

  listMoreMoves(): void {
    this.#movesListed *= 4;
    this.report = this.#viewer?.report(this.#movesListed);
    this.listener.progress();
  }

  /** Frees the core's memory. The state stays, to be computed again when it is next needed. */
  release(): void {
    const pending = this.#pending ?? (this.report && { choices: [this.#shown], cause: "script" as const });
    this.#settle();
    this.#pending = pending;
    const viewer = this.#viewer;
    [this.#viewer, this.report] = [undefined, undefined];
    viewer?.free();
  }

  #start(pending: { choices: Spec[]; cause: Cause }): Work | undefined {
    this.#viewer ??= new Viewer();
    const viewer = this.#viewer;
    let lastError: unknown;
    for (const choice of pending.choices) {
      try {
        const spec = withEditor(choice, (editor) => {
          viewer.start(editor);
          return fromList(editor.entries());
        });
        pending.choices = [spec];
        return new Work(viewer, {
          progress: (fraction) => {
            [this.progress, this.error] = [fraction, undefined];
            this.listener.progress();
          },
          done: () => this.#finish(spec, pending.cause),
          failed: (error) => this.fail(error),
        });
      } catch (error) {
        lastError = error;
      }
    }
    this.fail(lastError);
    return undefined;
  }

  #finish(spec: Spec, cause: Cause): void {
    const isNew = !this.report || JSON.stringify(spec) !== JSON.stringify(this.#shown);
    if (spec.position !== this.#shown.position) this.#movesListed = MOVES_PER_PAGE;
    if (cause === "script") this.lastScripted = spec;
    this.#settle();
    [this.#shown, this.error] = [spec, undefined];
    this.report = this.#viewer?.report(this.#movesListed);
    this.listener.figure(isNew ? cause : undefined);
  }

  #stop(): void {
    this.#work?.cancel();
    [this.#work, this.progress] = [undefined, undefined];
  }

  #settle(): void {
    this.#stop();
    this.#pending = undefined;
    for (const resolve of this.#whenSettled.splice(0)) resolve();
  }
}
