// What the reader can do. Each action asks the core for the next spec.

import { candidates } from "#core";
import type { Key } from "#keys";
import type { Spec } from "../spec/spec.js";
import type { Cause, Model } from "./model.js";
import type { Point } from "./stage.js";

const COMPUTER_DELAY_MS = 650;
const AUTOPLAY_DELAY_MS = 750;
const DEGREES_PER_NUDGE = 10;
export const ZOOM_STEP = 1.4;

export class Actions {
  isAutoplaying = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly model: Model,
    private readonly refresh: () => void,
  ) {}

  /** Changes one key; `undefined` removes it. The table of keys says what makes way for it. */
  set(key: Key, value: string | undefined, cause: Cause = "view"): void {
    try {
      const choices = candidates(Object.entries(this.model.spec), key, value);
      this.model.propose(
        choices.map((pairs) => Object.fromEntries(pairs)),
        cause,
      );
    } catch (error) {
      this.model.fail(error);
    }
    this.model.compute();
  }

  open(spec: Spec): void {
    this.model.propose([spec], "play");
    this.model.compute();
  }

  reset(authored: Spec): void {
    this.isAutoplaying = false;
    this.model.propose([authored, this.model.lastScripted ?? authored], "play");
    this.model.compute();
  }

  enter(position: string): void {
    this.isAutoplaying = false;
    this.model.edit("play", (editor) => editor.enter(position));
  }

  select(position: string): void {
    this.isAutoplaying = false;
    this.model.edit("play", (editor) => editor.select(position));
  }

  play(taken: readonly number[], cause: Cause = "play"): void {
    const isOutOfTurn = this.model.report?.play?.isComputersTurn && cause !== "computer";
    if (!this.model.isPending && !isOutOfTurn)
      this.model.edit(cause, (editor) => editor.play(Uint32Array.from(taken)));
  }

  playBest(): void {
    const play = this.model.report?.play;
    if (play?.best) this.play(play.best, play.isComputersTurn ? "computer" : "play");
  }

  /** Goes to a step of the game: back through the moves played, or on along the optimal line. */
  goTo(step: number): void {
    const played = this.model.report?.play?.played ?? 0;
    this.isAutoplaying = false;
    if (step < played) this.model.edit("play", (editor) => editor.rewind(Math.max(step, 0)));
    for (let next = played; next < step; next++) this.playBest();
  }

  step(by: number): void {
    this.goTo((this.model.report?.play?.played ?? 0) + by);
  }

  toggleAutoplay(): void {
    this.isAutoplaying = !this.isAutoplaying;
    if (this.isAutoplaying) this.playBest();
    this.scheduleMove();
    this.refresh();
  }

  /** Lets the computer, or autoplay, make the next move after a pause. */
  scheduleMove(): void {
    this.stopMoving();
    const play = this.model.report?.play;
    if (!play?.best) this.isAutoplaying = false;
    else if (play.isComputersTurn || this.isAutoplaying) {
      const move = (): void => {
        // A computation may end in an error or be cancelled, and the move must still come.
        if (this.model.isPending) this.scheduleMove();
        else if (play.isComputersTurn || this.isAutoplaying) this.playBest();
        else this.refresh();
      };
      this.#timer = setTimeout(move, play.isComputersTurn ? COMPUTER_DELAY_MS : AUTOPLAY_DELAY_MS);
    }
  }

  stopMoving(): void {
    clearTimeout(this.#timer);
  }

  /** Magnifies about a point of the picture, or about the middle. */
  zoom(factor: number, about?: Point): void {
    const { x = 0, y = 0, width = 1, height = 1 } = this.model.viewer?.plot() ?? {};
    const within = (fraction: number): number => Math.min(1, Math.max(0, fraction));
    const [across, up] = about
      ? [within((about.x - x) / width), within(1 - (about.y - y) / height)]
      : [0.5, 0.5];
    this.model.edit("view", (editor) => editor.zoom(factor, across, up));
  }

  /** What a short drag does, for buttons and keys: looks further that way, or turns a solid. */
  nudge(right: number, up: number): void {
    const { report, viewer } = this.model;
    const { width = 0, cell = 1 } = viewer?.plot() ?? {};
    // An even number of cells, so that the pattern of parities holds still.
    const cells = 2 * Math.max(1, Math.round(width / cell / 10));
    this.model.edit("view", (editor) => {
      if (report?.slice?.drag === "turn")
        return editor.turn(-right * DEGREES_PER_NUDGE, -up * DEGREES_PER_NUDGE);
      return report?.slice?.drag === "pan"
        ? editor.pan(right * cells, up * cells)
        : editor.shift(-right / 8, -up / 8);
    });
  }
}
