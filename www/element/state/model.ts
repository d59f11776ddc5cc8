// One figure's state: the spec that is shown, the one on its way, and the last error.

import { type Editor, type Pairs, type Report, Viewer } from "#core";
import { withEditor } from "../../api/editor.js";
import { type Spec, without } from "../../api/spec.js";
import { generation, recover, release } from "../../core.js";
import { messageOf } from "../../errors.js";
import type { Language } from "../host/language.js";
import { say } from "../parts/words.js";
import type { SlowNimChange } from "../public.js";
import { Work } from "./work.js";

export type Cause = SlowNimChange["cause"];

const MOVES_PER_PAGE = 60;

interface Pending {
  /** The first of these specs that parses is taken. */
  choices: Spec[];
  cause: Cause;
  /** It is the state that was shown when the core had to start afresh. */
  isRestoring?: boolean;
}

interface Listener {
  /** A new figure is ready; `cause` is absent when its spec is the one already shown. */
  figure(cause?: Cause): void;
  error(message: string): void;
  progress(): void;
  languageFor(spec: Spec): Language;
}

export class Model {
  report?: Report;
  error?: string;
  /** The fraction done of a long computation. */
  progress?: number;
  /** The last state from the page that could be drawn. */
  lastScripted?: Spec;

  #shown: Spec = {};
  #beforePreview?: Spec;
  /** The last state that the page was told of, as text. */
  #announced?: string;
  #pending?: Pending;
  #work?: Work;
  #viewer?: Viewer;
  #generation = generation;
  #movesListed = MOVES_PER_PAGE;
  #whenSettled: (() => void)[] = [];

  constructor(private readonly listener: Listener) {}

  get spec(): Spec {
    return this.#beforePreview ?? this.drawnSpec;
  }

  /** The spec on show or on its way, which may be only a preview. */
  get drawnSpec(): Spec {
    return this.#pending?.choices[0] ?? this.#shown;
  }

  get isPreviewing(): boolean {
    return this.#beforePreview !== undefined;
  }

  get viewer(): Viewer | undefined {
    return this.report && this.#generation === generation ? this.#viewer : undefined;
  }

  get isPending(): boolean {
    return this.#pending !== undefined;
  }

  /** Notes the next state, without computing it. */
  propose(choices: Spec[], cause: Cause): void {
    this.#stop();
    this.#pending = { choices, cause };
    this.#beforePreview = undefined;
  }

  /** Shows a state for a moment. It is not the figure's `spec`, and no event tells of it. */
  preview(choices: Spec[]): void {
    const { spec } = this;
    this.propose(choices, "view");
    this.#beforePreview = spec;
    this.compute();
  }

  endPreview(): void {
    if (!this.#beforePreview) return;
    this.propose([this.#beforePreview], "view");
    this.compute();
  }

  /** Applies one of the core's actions to the latest state. They act on the slice, which a compound hides. */
  edit(cause: Cause, action: (editor: Editor) => Pairs): void {
    try {
      this.propose([Object.fromEntries(withEditor(without(this.spec, ["compound"]), action))], cause);
    } catch (error) {
      this.fail(error);
    }
    this.compute();
  }

  /** Starts on the pending state, and finishes it unless that takes longer than this. */
  compute(milliseconds?: number): void {
    this.#followCore();
    if (this.#pending && !this.#work) this.#work = this.#start(this.#pending);
    this.#work?.run(milliseconds);
  }

  settled(): Promise<void> {
    return this.#pending ? new Promise((resolve) => this.#whenSettled.push(resolve)) : Promise.resolve();
  }

  cancel(): void {
    this.#viewer?.cancel();
    if (!this.report) {
      this.fail(say("cancelled"));
      return;
    }
    this.#settle();
    this.listener.progress();
  }

  fail(error: unknown): void {
    const message = messageOf(recover(error));
    // If the state that is shown took the core down, drawing it again would only repeat that.
    const isShownAtFault = this.#generation !== generation && (!this.#pending || this.#pending.isRestoring);
    if (isShownAtFault) this.report = undefined;
    // With no good state to go back to, the wrong one stays: it holds the layout, and can be mended.
    if (!this.report) this.#shown = this.spec;
    this.#settle();
    this.error = message;
    this.listener.error(message);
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
    release(this.#viewer);
    [this.#viewer, this.report] = [undefined, undefined];
  }

  /** A core that has started afresh has lost our figure, which must then be computed again. */
  #followCore(): void {
    if (this.#generation === generation) return;
    [this.#generation, this.#viewer] = [generation, undefined];
    this.#stop();
    if (this.report) this.#pending ??= { choices: [this.#shown], cause: "script", isRestoring: true };
  }

  #start(pending: Pending): Work | undefined {
    this.#viewer ??= new Viewer();
    const viewer = this.#viewer;
    let lastError: unknown;
    for (const choice of pending.choices) {
      try {
        const spec = withEditor(choice, (editor) => {
          const { lang, words } = this.listener.languageFor(choice);
          viewer.start(editor, lang, words);
          return Object.fromEntries(editor.entries());
        });
        pending.choices = [spec];
        return new Work(viewer, {
          progress: (fraction) => {
            [this.progress, this.error] = [fraction, undefined];
            this.listener.progress();
          },
          done: () => this.#finish(spec, pending),
          failed: (error) => this.fail(error),
        });
      } catch (error) {
        lastError = error;
      }
    }
    this.fail(lastError);
    return undefined;
  }

  #finish(spec: Spec, { cause, isRestoring }: Pending): void {
    const isNew = !this.isPreviewing && JSON.stringify(spec) !== this.#announced;
    if (isNew) this.#announced = JSON.stringify(spec);
    if (spec.position !== this.#shown.position) this.#movesListed = MOVES_PER_PAGE;
    if (cause === "script" && !isRestoring) this.lastScripted = spec;
    this.#settle();
    [this.#shown, this.error] = [spec, isRestoring ? this.error : undefined];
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
