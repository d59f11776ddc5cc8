// A course system sees a page as one activity, so its exercises are reported together.

import type { Score } from "#core";
import { connectByScorm } from "./scorm.js";
import { connectBySplice } from "./splice.js";

export interface Exercise {
  /** Tells it from the others on its page, the same way on every visit. */
  name(): string;
  /** Its progress, and the score so far. Absent once it has left the page, or is no exercise any more. */
  standing(): { progress: string; score: Score } | undefined;
  /** The text is untrusted. */
  restore(progress: string): void;
}

export interface Result {
  /** From 0 to 1. */
  score: number;
  isStarted: boolean;
  isFinished: boolean;
  /** The progress of each exercise, by its name. */
  state: Record<string, string>;
}

/** Calls back with the state that the course holds, if it ever has one, and returns the way to report. */
export type Connect = (
  view: Window,
  restore: (state: unknown) => void,
) => ((result: Result, isReaders: boolean) => void) | undefined;

function parsed(state: unknown): Map<string, unknown> {
  try {
    // Some systems hand back the JSON that they stored.
    const object: unknown = typeof state === "string" ? JSON.parse(state) : state;
    return new Map(typeof object === "object" && object !== null ? Object.entries(object) : []);
  } catch {
    return new Map();
  }
}

class Course {
  readonly #exercises = new Set<Exercise>();
  #stored = new Map<string, unknown>();
  readonly #report: ReturnType<Connect>;

  constructor(view: Window) {
    const restore = (state: unknown): void => {
      this.#stored = parsed(state);
      for (const exercise of this.#exercises) this.#restore(exercise);
    };
    this.#report = connectByScorm(view, restore) ?? connectBySplice(view, restore);
  }

  join(exercise: Exercise): void {
    if (!this.#report) return;
    this.#exercises.add(exercise);
    this.#restore(exercise);
  }

  leave(exercise: Exercise): void {
    this.#exercises.delete(exercise);
  }

  report(isReaders: boolean): void {
    const result: Result = { score: 0, isStarted: false, isFinished: true, state: {} };
    let [right, asked] = [0, 0];
    for (const exercise of this.#exercises) {
      const standing = exercise.standing();
      if (!standing) continue;
      const { score, answered, questions, isFinished } = standing.score;
      [right, asked] = [right + Math.round(score * questions), asked + questions];
      result.isStarted ||= answered > 0;
      result.isFinished &&= isFinished;
      if (standing.progress) result.state[exercise.name()] = standing.progress;
    }
    // For a figure that leaves the page and comes back.
    this.#stored = new Map([...this.#stored, ...Object.entries(result.state)]);
    if (asked > 0) this.#report?.({ ...result, score: right / asked }, isReaders);
  }

  #restore(exercise: Exercise): void {
    const progress = this.#stored.get(exercise.name());
    if (typeof progress === "string") exercise.restore(progress);
  }
}

const courses = new WeakMap<Window, Course>();

export function courseOf(view: Window): Course {
  const course = courses.get(view) ?? new Course(view);
  courses.set(view, course);
  return course;
}
