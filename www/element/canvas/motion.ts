// Brief movements that explain a change: cells sliding to their residues, and stones leaving their piles
// or sliding into rounds.

import type { Look, Report } from "#core";

const SLIDE_MS = 800;
const LEAVE_MS = 450;

type Frame = Pick<Look, "slide" | "leaving" | "arriving">;

const eased = (time: number): number => time * time * (3 - 2 * time);

/** How long the change from one figure to the next takes, and its frame at each moment. */
function motionBetween(
  last: Report | undefined,
  next: Report,
): [number, (progress: number) => Frame] | undefined {
  const from = last?.settings.split ?? next.settings.split;
  if (from !== next.settings.split && last?.settings.slice === next.settings.slice) {
    return [SLIDE_MS, (progress) => ({ slide: [from, progress] })];
  }
  if (last?.play && next.play?.played === last.play.played + 1) return [LEAVE_MS, (leaving) => ({ leaving })];
  const isNewlyPacked =
    next.layout === "rounds" &&
    (last?.layout !== "rounds" || last.play?.position.text !== next.play?.position.text);
  return isNewlyPacked ? [SLIDE_MS, (arriving) => ({ arriving })] : undefined;
}

export class Motion {
  /** Resolves when the cells are at rest. */
  settled: Promise<void> = Promise.resolve();
  #last?: Report;
  #stop?: () => void;

  /** Call with each new figure, once it is drawn. `paint` gets each frame, and at the end none. */
  follow(report: Report | undefined, isSeen: boolean, paint: (frame?: Frame) => void): void {
    this.#stop?.();
    const motion = report && motionBetween(this.#last, report);
    this.#last = report;
    if (!motion || !isSeen || document.hidden || matchMedia("(prefers-reduced-motion: reduce)").matches)
      return;
    const [duration, frameAt] = motion;
    const finished = new Promise<void>((resolve) => {
      const start = performance.now();
      const frame = (): void => {
        const time = (performance.now() - start) / duration;
        if (time < 1) request = requestAnimationFrame(frame);
        else resolve();
        paint(time < 1 ? frameAt(eased(time)) : undefined);
      };
      let request = requestAnimationFrame(frame);
      this.#stop = () => {
        cancelAnimationFrame(request);
        resolve();
      };
    });
    if (frameAt(0).slide) this.settled = finished;
  }
}
