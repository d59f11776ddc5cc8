// Brief movements that explain a change: cells sliding to their residues, the camera turning, a layer being
// lifted off, and stones leaving their piles or sliding into rounds.

import type { Look, Report } from "#core";

const SLIDE_MS = 800;
const LEAVE_MS = 450;
const TURN_MS = 700;

type Frame = Pick<Look, "slide" | "leaving" | "arriving" | "turning">;

export const movesCells = (frame?: Frame): boolean => Boolean(frame?.slide ?? frame?.turning);

const eased = (time: number): number => time * time * (3 - 2 * time);

const isWelcome = (): boolean => !document.hidden && !matchMedia("(prefers-reduced-motion: reduce)").matches;

/** The shorter way round, from the camera of a staircase to that of another solid, or back. */
function turnBetween(last: Report | undefined, next: Report): ((progress: number) => Frame) | undefined {
  const [from, to] = [last?.slice?.eye, next.slice?.eye];
  const isStaircase = (report?: Report): boolean => report?.settings.show === "staircase";
  if (!from || !to || isStaircase(last) === isStaircase(next)) return undefined;
  const turn = ((((to[0] - from[0]) % 360) + 540) % 360) - 180;
  return (progress) => ({ turning: [from[0] + turn * progress, from[1] + (to[1] - from[1]) * progress] });
}

/** Whether a move, or taking one back, has led to another slice of the same view. */
export function changesLayer(last: Report | undefined, next: Report | undefined): boolean {
  const fixed = (report?: Report): string =>
    JSON.stringify(report?.slice?.sliders.map(({ label, text }) => [label, text]));
  const isStep = Math.abs((next?.play?.played ?? Number.NaN) - (last?.play?.played ?? Number.NaN)) === 1;
  return isStep && last?.drag === "pan" && next?.drag === "pan" && fixed(last) !== fixed(next) && isWelcome();
}

/** Lifts a copy of the old layer off the new one, like a sheet from a pile. */
export function liftOff(sheet: HTMLCanvasElement): void {
  const away = { transform: "translate(9%, -12%) scale(1.06)", opacity: 0 };
  const frames = [{ transform: "none", opacity: 1 }, { opacity: 0.85, offset: 0.45 }, away];
  const animation = sheet.animate(frames, { duration: LEAVE_MS, easing: "ease-in-out" });
  animation.onfinish = animation.oncancel = (): void => sheet.remove();
}

/** How long the change from one figure to the next takes, and its frame at each moment. */
function motionBetween(
  last: Report | undefined,
  next: Report,
): [number, (progress: number) => Frame] | undefined {
  const from = last?.settings.split ?? next.settings.split;
  if (from !== next.settings.split && last?.settings.slice === next.settings.slice) {
    return [SLIDE_MS, (progress) => ({ slide: [from, progress] })];
  }
  const turn = turnBetween(last, next);
  if (turn) return [TURN_MS, turn];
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
    if (!motion || !isSeen || !isWelcome()) return;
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
    if (movesCells(frameAt(0))) this.settled = finished;
  }
}
