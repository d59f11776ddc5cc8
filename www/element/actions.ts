// What the reader can do. Each action asks the core for the next spec.

import { type Spec, without } from "../spec/spec.js";
import type { Cause, Model } from "./model.js";
import type { Point } from "./stage.js";

const COMPUTER_DELAY_MS = 650;
const AUTOPLAY_DELAY_MS = 750;
const DEGREES_PER_NUDGE = 10;
export const ZOOM_STEP = 1.4;

/** When a change of the key clashes with the rest of the spec, these give way, a group at a time. */
const GIVING_WAY: Record<string, string[][]> = {
  slice: [["total"], ["position", "moves", "parity", "subgame"]],
  k: [["moves", "subgame"], ["highlight"]],
  edges: [["moves", "subgame"], ["highlight"]],
  formula: [["highlight"]],
  compound: [["k", "edges", "misere", "opponent", "moves", "subgame", "highlight"]],
};

export class Actions {
  isAutoplaying = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly model: Model,
    private readonly refresh: () => void,
  ) {}

  /** Changes keys of the spec; `undefined` removes one. A compound would hide the change, so it goes. */
  set(patch: Record<string, string | undefined>, cause: Cause = "view"): void {
    const keys = Object.keys(patch);
    const kept = Object.entries(patch).filter(([, value]) => value !== undefined);
    const others = without(this.model.spec, [...keys, "compound"]);
    const choices: Spec[] = [{ ...others, ...(Object.fromEntries(kept) as Spec) }];
    for (const group of GIVING_WAY[keys[0] ?? ""] ?? []) choices.push(without(choices.at(-1) as Spec, group));
    this.model.propose(choices, cause);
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
    const [x = 0, y = 0, width = 1, height = 1] = this.model.viewer?.plot() ?? [];
    const within = (fraction: number): number => Math.min(1, Math.max(0, fraction));
    const [across, up] = about
      ? [within((about.x - x) / width), within(1 - (about.y - y) / height)]
      : [0.5, 0.5];
    this.model.edit("view", (editor) => editor.zoom(factor, across, up));
  }

  /** What a short drag does, for buttons and keys: looks further that way, or turns a solid. */
  nudge(right: number, up: number): void {
    const { report, viewer } = this.model;
    const [, , width = 0, , cell = 1] = viewer?.plot() ?? [];
    // An even number of cells, so that the pattern of parities holds still.
    const cells = 2 * Math.max(1, Math.round(width / cell / 10));
    this.model.edit("view", (editor) => {
      if (report?.canTurn) return editor.turn(-right * DEGREES_PER_NUDGE, -up * DEGREES_PER_NUDGE);
      return report?.view === "2D"
        ? editor.pan(right * cells, up * cells)
        : editor.shift(-right / 8, -up / 8);
    });
  }
}
