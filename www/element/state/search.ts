// The research panel's long searches: for a formula, for critical positions, and against Conjecture 1.

import { type Editor, release } from "#core";
import { OF_THE_RULES } from "#key-lists";
import { withEditor } from "../../api/editor.js";
import { messageOf } from "../../errors.js";
import type { SearchState } from "./state.js";
import type { Store } from "./store.js";
import { type Steps, Work } from "./work.js";

const MAX_ROWS = 100_000;

type Job = Steps & { free(): void };

export class Search {
  #stop?: () => void;
  #rules = "";

  constructor(private readonly store: Store) {}

  /** Findings belong to one game, and go when the rules change. */
  followRules(): void {
    const { state } = this.store;
    const rules = JSON.stringify([state.report?.piles, ...OF_THE_RULES.map((key) => state.spec[key])]);
    if (rules === this.#rules) return;
    this.#rules = rules;
    this.cancel();
    state.search = {};
  }

  findFormula(of: string, show: (formula: string) => void): void {
    this.#run(
      { topic: "formula", found: undefined },
      (editor) => editor.findJob(of),
      (job) => {
        const found = job.found();
        this.#note({ found });
        if (found.formula !== null) show(found.formula);
      },
    );
  }

  listCritical(m: string): void {
    this.#run(
      { topic: "critical", findings: undefined },
      (editor) => editor.criticalJob(m),
      (job) => this.#note({ findings: job.findings(MAX_ROWS) }),
    );
  }

  checkConjecture(max: string): void {
    this.#run(
      { topic: "critical", findings: undefined },
      (editor) => editor.conjectureJob(max),
      (job) => this.#note({ findings: job.findings() }),
    );
  }

  cancel(): void {
    this.#stop?.();
    this.#stop = undefined;
    if (this.store.state.search.progress !== undefined) this.#note({ progress: undefined });
  }

  #note(changes: SearchState): void {
    this.store.update({ search: { ...this.store.state.search, ...changes } });
  }

  #run<Kind extends Job>(
    opening: SearchState,
    start: (editor: Editor) => Kind,
    conclude: (job: Kind) => void,
  ): void {
    this.cancel();
    this.#note({ ...opening, error: undefined });
    const failed = (error: unknown): void => {
      this.cancel();
      this.#note({ error: messageOf(error) });
    };
    try {
      const job = withEditor(this.store.state.spec, start);
      const done = (): void => {
        try {
          conclude(job);
          this.cancel();
        } catch (error) {
          failed(error);
        }
      };
      const work = new Work(job, { progress: (progress) => this.#note({ progress }), failed, done });
      this.#stop = () => {
        work.cancel();
        release(job);
      };
      work.run();
    } catch (error) {
      failed(error);
    }
  }
}
