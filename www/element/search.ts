// The research panel's long searches: critical positions, and Conjecture 1.

import { messageOf } from "../errors.js";
import { withEditor } from "../spec/editor.js";
import type { Spec } from "../spec/spec.js";
import type { Model } from "./model.js";
import { type Steps, Work } from "./work.js";

const MAX_ROWS = 100_000;

export interface Findings {
  summary: string;
  csv?: string;
}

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
      (job) => {
        const csv = job.csv(MAX_ROWS);
        const count = csv.split("\n").length - 2;
        const order = spec.edges ? "" : ", up to the order of the piles";
        return { csv, summary: `Found ${count.toLocaleString("en")} with m = ${m}${order}.` };
      },
    );
  }

  checkConjecture(spec: Spec, max: string): void {
    this.#run(
      () => withEditor(spec, (editor) => editor.conjectureJob(max)),
      (job) => ({ summary: job.summary() }),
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
        this.error = messageOf(error);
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
        job.free();
      };
      work.run();
    } catch (error) {
      failed(error);
    }
  }
}
