// When the axes are sorted by residue, the cells slide there, so that one sees that they are the same.

import type { Report } from "#core";

const DURATION_MS = 800;

const eased = (time: number): number => time * time * (3 - 2 * time);

export class Slide {
  /** Resolves when the cells are at rest. */
  finished: Promise<void> = Promise.resolve();
  #last?: Report["settings"];
  #stop?: () => void;

  /** Call with each new figure, once it is drawn. `paint` draws a frame, and `end` the figure itself. */
  follow(
    settings: Report["settings"] | undefined,
    isSeen: boolean,
    paint: (from: number, progress: number) => void,
    end: () => void,
  ): void {
    this.#stop?.();
    const last = this.#last;
    this.#last = settings;
    if (!last || last.slice !== settings?.slice || last.split === settings.split) return;
    if (!isSeen || document.hidden || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    this.finished = new Promise((resolve) => {
      const start = performance.now();
      let request = 0;
      const frame = (): void => {
        const time = (performance.now() - start) / DURATION_MS;
        if (time >= 1) {
          this.#stop?.();
          end();
          return;
        }
        request = requestAnimationFrame(frame);
        paint(last.split, eased(time));
      };
      this.#stop = () => {
        cancelAnimationFrame(request);
        resolve();
      };
      frame();
    });
  }
}
