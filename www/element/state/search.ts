// The research panel's long searches: for a formula, for critical positions, and against Conjecture 1.

import type { Findings, Found } from "#core";
import { withEditor } from "../../api/editor.js";
import type { Spec } from "../../api/spec.js";
import { recover, release } from "../../core.js";
import { messageOf } from "../../errors.js";
import type { Model } from "./model.js";
import { type Steps, Work } from "./work.js";

const MAX_ROWS = 100_000;

type Job = Steps & { free(): void };

export type Topic = "formula" | "critical";

export class Search {
  /** Which tool the progress or the error belongs to. One search runs at a time. */
  topic?: Topic;
  progress?: number;
  findings?: Findings;
  found?: Found;
  error?: string;
  #stop?: () => void;
  #rules = "";

  constructor(private readonly refresh: () => void) {}

  /** Findings belong to one game, and go when the rules change. */
  follow({ spec: { k, edges, misere }, report }: Model): void {
    const rules = JSON.stringify([report?.piles, k, edges, misere]);
    if (rules !== this.#rules) {
      this.cancel();
      [this.findings, this.found, this.error] = [undefined, undefined, undefined];
    }
    this.#rules = rules;
  }

  findFormula(spec: Spec, show: (formula: string) => void): void {
    this.found = undefined;
    this.#run(
      "formula",
      () => withEditor(spec, (editor) => editor.findJob()),
      (job) => {
        this.found = job.found();
        if (this.found.formula !== null) show(this.found.formula);
      },
    );
  }

  listCritical(spec: Spec, m: string): void {
    this.#list(
      () => withEditor(spec, (editor) => editor.criticalJob(m)),
      (job) => job.findings(MAX_ROWS),
    );
  }

  checkConjecture(spec: Spec, max: string): void {
    this.#list(
      () => withEditor(spec, (editor) => editor.conjectureJob(max)),
      (job) => job.findings(),
    );
  }

  cancel(): void {
    this.#stop?.();
    [this.#stop, this.progress] = [undefined, undefined];
  }

  #list<Kind extends Job>(start: () => Kind, conclude: (job: Kind) => Findings): void {
    this.findings = undefined;
    this.#run("critical", start, (job) => {
      this.findings = conclude(job);
    });
  }

  #run<Kind extends Job>(topic: Topic, start: () => Kind, conclude: (job: Kind) => void): void {
    this.cancel();
    [this.topic, this.error] = [topic, undefined];
    const end = (outcome: () => void): void => {
      try {
        outcome();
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
