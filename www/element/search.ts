// The research panel's long searches: critical positions, and Conjecture 1.

import type { Findings } from "#core";
import { recover, release } from "../core.js";
import { messageOf } from "../errors.js";
import { withEditor } from "../spec/editor.js";
import type { Spec } from "../spec/spec.js";
import type { Model } from "./model.js";
import { type Steps, Work } from "./work.js";

const MAX_ROWS = 100_000;

export class Search {
  progress?: number;
  findings?: Findings;
  error?: string;
  #stop?: () => void;
  #rules = "";

  constructor(private readonly refresh: () => void) {}

  /** Findings belong to one game, and go when the rules change. */
  follow({ spec: { k, edges, misere }, report }: Model): void {
    const rules = JSON.stringify([report?.piles, k, edges, misere]);
    if (rules !== this.#rules) this.#clear();
    this.#rules = rules;
  }

  listCritical(spec: Spec, m: string): void {
    this.#run(
      () => withEditor(spec, (editor) => editor.criticalJob(m)),
      (job) => job.findings(MAX_ROWS),
    );
  }

  checkConjecture(spec: Spec, max: string): void {
    this.#run(
      () => withEditor(spec, (editor) => editor.conjectureJob(max)),
      (job) => job.findings(),
    );
  }

  cancel(): void {
    this.#stop?.();
    [this.#stop, this.progress] = [undefined, undefined];
  }

  #clear(): void {
    this.cancel();
    [this.findings, this.error] = [undefined, undefined];
  }

  #run<Job extends Steps & { free(): void }>(start: () => Job, conclude: (job: Job) => Findings): void {
    this.#clear();
    const end = (outcome: () => Findings): void => {
      try {
        this.findings = outcome();
      } catch (error) {
        this.error = messageOf(recover(error));
      }
      this.cancel();
      this.refresh();
    };
    const failed = (error: unknown): void =>
      end(() => {
        throw error;
      });
    try {
      const job = start();
      const progress = (fraction: number): void => {
        this.progress = fraction;
        this.refresh();
      };
      const work = new Work(job, { progress, failed, done: () => end(() => conclude(job)) });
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
