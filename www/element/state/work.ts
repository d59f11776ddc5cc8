// Long work in short steps, so that the page stays alive.

/** Longer than a frame, so that most figures appear whole, without a flash of progress. */
const FIRST_SLICE_MS = 24;
const SLICE_MS = 14;
/** Showing progress costs about as much as a slice of the work. */
const PROGRESS_EVERY_MS = 120;

export interface Steps {
  /** A few milliseconds of work; returns the fraction done, 1 at the end. */
  advance(): number;
}

interface Listener {
  progress(fraction: number): void;
  done(): void;
  failed(error: unknown): void;
}

export class Work {
  #timer?: ReturnType<typeof setTimeout>;
  #nextProgress = 0;

  constructor(
    private readonly steps: Steps,
    private readonly listener: Listener,
  ) {}

  /** Works now for up to this long, and later for the rest. */
  run(milliseconds = FIRST_SLICE_MS): void {
    this.cancel();
    const deadline = performance.now() + milliseconds;
    let fraction: number;
    try {
      do fraction = this.steps.advance();
      while (fraction < 1 && performance.now() < deadline);
    } catch (error) {
      this.listener.failed(error);
      return;
    }
    if (fraction >= 1) {
      this.listener.done();
      return;
    }
    this.#timer = setTimeout(() => this.run(SLICE_MS));
    if (performance.now() < this.#nextProgress) return;
    this.#nextProgress = performance.now() + PROGRESS_EVERY_MS;
    this.listener.progress(fraction);
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }
}
