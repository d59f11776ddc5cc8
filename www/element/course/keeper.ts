// Keeps one exercise's progress outside the figure: in the browser with `remember`, and in any course around it.

import { core, type Ledger } from "#core";
import { controlsIn } from "../parts/controls.js";
import type { State } from "../state/state.js";
import { courseOf, type Exercise } from "./course.js";

const keepers = new WeakMap<Element, Keeper>();

/** Storage may be blocked or full, and then nothing is remembered. */
function withStorage<T>(view: Window, use: (storage: Storage) => T): T | undefined {
  try {
    return use(view.localStorage);
  } catch {
    return undefined;
  }
}

export class Keeper implements Exercise {
  /** The exercise that was last looked for, by its fingerprint. */
  #recalled?: string;
  #hasReaderActed = false;
  /** One save needs the ledger of every exercise on the page, several times. */
  #asked?: Pick<State, "authored" | "progress"> & { ledger: Ledger | undefined };

  constructor(
    private readonly host: HTMLElement,
    private readonly state: Readonly<State>,
    private readonly resume: (progress: string) => void,
  ) {
    keepers.set(host, this);
  }

  /** Looks for stored progress, once for each exercise that the page sets. */
  recall(): void {
    const [view, ledger] = [this.#view(), this.#ledger()];
    if (!view || !ledger || ledger.fingerprint === this.#recalled) return;
    [this.#recalled, this.#hasReaderActed] = [ledger.fingerprint, false];
    const stored = ledger.isRemembered && withStorage(view, (storage) => storage.getItem(this.#key(view)));
    if (stored) this.resume(stored);
    courseOf(view).join(this);
  }

  save(isReaders: boolean): void {
    const [view, ledger] = [this.#view(), this.#ledger()];
    if (!view || !ledger) return;
    this.#hasReaderActed ||= isReaders;
    if (ledger.isRemembered)
      withStorage(view, (storage) => storage.setItem(this.#key(view), this.state.progress));
    courseOf(view).report(isReaders);
  }

  /** For a figure that has left its page. */
  leave(): void {
    const view = this.host.ownerDocument.defaultView;
    if (view && this.#recalled) courseOf(view).leave(this);
    this.#recalled = undefined;
  }

  /** Figures that set the same exercise are told apart by their `id`, or else by their order. */
  name(): string {
    const { host } = this;
    const own = this.#ledger()?.fingerprint;
    if (host.hasAttribute("id")) return `${own} #${host.id}`;
    const figures = [...(host.getRootNode() as ParentNode).querySelectorAll("slow-nim:not([id])")];
    const fingerprintOf = (figure: Element): string | undefined => {
      const keeper = keepers.get(figure);
      return keeper ? keeper.#ledger()?.fingerprint : undefined;
    };
    const twins = figures.slice(0, figures.indexOf(host)).filter((figure) => fingerprintOf(figure) === own);
    return `${own} ${twins.length}`;
  }

  standing(): ReturnType<Exercise["standing"]> {
    const ledger = this.host.isConnected ? this.#ledger() : undefined;
    return ledger && { progress: this.state.progress, score: ledger.score };
  }

  /** A reply that comes late must not undo what the reader has done since. */
  restore(progress: string): void {
    if (!this.#hasReaderActed) this.resume(progress);
  }

  #view(): Window | null {
    return this.host.isConnected ? this.host.ownerDocument.defaultView : null;
  }

  #ledger(): Ledger | undefined {
    const { authored, progress } = this.state;
    if (this.#asked?.authored !== authored || this.#asked.progress !== progress) {
      const isExercise = controlsIn(authored) === "exercise";
      const ledger = isExercise ? core.ledger(Object.entries(authored), progress) : undefined;
      this.#asked = { authored, progress, ledger };
    }
    return this.#asked.ledger;
  }

  #key({ location }: Window): string {
    return `slow-nim ${location.pathname}${location.search} ${this.name()}`;
  }
}
