// What the reader does in an exercise. The core marks it, and this passes on what comes of it.

import { core, type QuizAct, type QuizStep } from "#core";
import { type Cause, isPending, type State } from "./state.js";
import type { Store } from "./store.js";

interface Listener {
  /** `isReaders` is false for the progress that a figure starts with. */
  progress(isReaders: boolean): void;
  emit(type: string, detail: object): void;
}

export class Quiz {
  readonly #state: State;

  constructor(
    private readonly store: Store,
    private readonly listener: Listener,
  ) {
    this.#state = store.state;
  }

  /** Takes in a new figure. Returns what tells the page of it, for once it is drawn. */
  follow(cause: Cause | undefined): () => void {
    const isMove = cause === "play" || cause === "computer";
    const step = this.#step(isMove ? "move" : "look");
    this.#state.quiz = step?.report;
    // A link's preview may be of another question.
    if (!step || this.#state.preview) return () => {};
    this.#keep(step, isMove);
    return () => this.#tell(step);
  }

  act(act: QuizAct): void {
    const { store } = this;
    const step = isPending(this.#state) || this.#state.preview ? undefined : this.#step(act);
    if (!step) return;
    this.#keep(step, true);
    if (step.spec) {
      store.request([Object.fromEntries(step.spec)], "play");
      store.compute();
      return;
    }
    // A new report has the picture painted again, with the reader's labels.
    const { report } = this.#state;
    store.update({ quiz: step.report, report: report && { ...report } });
    this.#tell(step);
  }

  /** Asks for the figure at which stored progress stopped. Says whether that progress is of this exercise. */
  resume(stored: string): boolean {
    const { authored } = this.#state;
    const spec = this.store.attempt(() => core.resume(Object.entries(authored), stored));
    if (!spec) return false;
    this.#state.progress = stored;
    this.store.request([Object.fromEntries(spec), authored], "script");
    return true;
  }

  #step(act: QuizAct): QuizStep | undefined {
    const { authored, progress } = this.#state;
    return this.store.ask((viewer) => viewer.quiz(Object.entries(authored), progress, act));
  }

  #keep({ progress }: QuizStep, isReaders: boolean): void {
    if (progress === this.#state.progress) return;
    this.#state.progress = progress;
    this.listener.progress(isReaders);
  }

  #tell({ answer, score }: QuizStep): void {
    if (answer) this.listener.emit("slow-nim-answer", answer);
    if (!score) return;
    this.listener.emit("slow-nim-score", {
      score: score.score,
      answered: score.answered,
      questions: score.questions,
    });
  }
}
