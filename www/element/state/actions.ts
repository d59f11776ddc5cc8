// What the reader can do. Each action asks the core for the next spec.

import { candidates, type Editor, type Pairs } from "#core";
import type { Key } from "#keys";
import { withEditor } from "../../api/editor.js";
import { type Spec, without } from "../../api/spec.js";
import type { Point } from "../canvas/stage.js";
import { say } from "../parts/words.js";
import type { Cause, Model } from "./model.js";

const COMPUTER_DELAY_MS = 800;
const AUTOPLAY_DELAY_MS = 750;
const DEGREES_PER_NUDGE = 10;
export const ZOOM_STEP = 1.4;

interface Surroundings {
  /** The state that the page asked for. */
  authored(): Spec;
  refresh(): void;
  /** Draws the stones again. */
  repaint(): void;
  /** Scrolls to the picture, if the reader is down in the panel. */
  showPicture(): void;
}

export class Actions {
  isAutoplaying = false;
  /** The piles picked on the stones. */
  picked: number[] = [];
  /** A click that would end or spoil a game, waiting to be confirmed. */
  question?: { subject: string; label: string; spec: Pairs };
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly model: Model,
    private readonly surroundings: Surroundings,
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
    this.isAutoplaying = false;
    this.model.propose([spec], "play");
    this.model.compute();
  }

  reset(): void {
    const authored = this.surroundings.authored();
    this.isAutoplaying = false;
    this.model.propose([authored, this.model.lastScripted ?? authored], "play");
    this.model.compute();
  }

  resetView(): void {
    const opening = this.model.lastScripted ?? {};
    this.model.edit("view", (editor) => editor.resetView(Object.entries(opening)));
  }

  #edit(action: (editor: Editor) => Pairs): void {
    this.isAutoplaying = false;
    this.model.edit("play", action);
  }

  enter(position: string): void {
    this.#edit((editor) => editor.enter(position));
  }

  /** A click on the picture. One that would end a game takes a second click. */
  click(position: string): void {
    const result = this.model.viewer?.click(position);
    if (!result || this.model.isPending) return;
    this.#openOrAsk(position, result.spec, result.question);
  }

  /** A view that would show the answers in the middle of a game takes a second click. */
  switchView(index: number): void {
    const play = this.model.report?.play;
    const isUnaided = play?.played && !play.conclusion && !this.model.report?.settings.hints;
    try {
      const spec = withEditor(without(this.model.spec, ["compound"]), (editor) => editor.switchView(index));
      const isRevealing = isUnaided && Object.fromEntries(spec).hints !== this.model.spec.hints;
      this.#openOrAsk(`view ${index}`, spec, isRevealing ? say("reveal") : undefined);
    } catch (error) {
      this.model.fail(error);
    }
  }

  #openOrAsk(subject: string, spec: Pairs, label: string | undefined): void {
    if (label && this.question?.subject !== subject) {
      this.question = { subject, label, spec };
      this.surroundings.refresh();
    } else {
      this.open(Object.fromEntries(spec));
    }
  }

  pick(pile: number | undefined): void {
    const play = this.model.report?.play;
    if (!play || play.isComputersTurn || play.answer) return;
    const picking =
      pile === undefined ? undefined : this.model.viewer?.pickPile(Uint32Array.from(this.picked), pile);
    this.picked = picking?.picked ?? [];
    this.surroundings.repaint();
  }

  /** Makes the move that is picked on the stones. */
  take(): void {
    const taken = this.model.viewer?.pickPile(Uint32Array.from(this.picked))?.taken;
    if (taken) this.play(taken);
  }

  play(taken: readonly number[], cause: Cause = "play"): void {
    const isOutOfTurn = this.model.report?.play?.isComputersTurn && cause !== "computer";
    if (!this.model.isPending && !isOutOfTurn)
      this.model.edit(cause, (editor) => editor.play(Uint32Array.from(taken)));
  }

  #playNext(): void {
    const play = this.model.report?.play;
    if (play?.next) this.play(play.next, play.isComputersTurn ? "computer" : "play");
  }

  stepForward(): void {
    this.isAutoplaying = false;
    this.#playNext();
  }

  stepBack(): void {
    const played = this.model.report?.play?.played;
    if (played) this.goTo(played - 1);
  }

  /** Goes to a step among the moves played and taken back. */
  goTo(step: number): void {
    this.#edit((editor) => editor.goTo(step));
  }

  /** Goes to a step of the chart: back through the moves played, or on along the optimal line. */
  follow(step: number): void {
    const moves = step - (this.model.report?.play?.played ?? 0);
    const spec = moves > 0 ? this.model.viewer?.follow(moves) : undefined;
    if (spec) this.open(Object.fromEntries(spec));
    else this.goTo(step);
  }

  chooseOpponent(opponent: string): void {
    this.#edit((editor) => editor.against(opponent));
  }

  /** Starts a game against the computer that the reader can win. */
  challenge(): void {
    this.#edit((editor) =>
      withEditor(Object.fromEntries(editor.against("computer")), (next) => next.newGame()),
    );
    this.surroundings.showPicture();
  }

  newGame(): void {
    this.#edit((editor) => editor.newGame());
    this.surroundings.showPicture();
  }

  askAgain(): void {
    this.#edit((editor) => editor.askAgain());
  }

  dealAnother(): void {
    this.#edit((editor) => editor.another(Object.entries(this.surroundings.authored())));
  }

  toggleAutoplay(): void {
    this.isAutoplaying = !this.isAutoplaying;
    if (this.isAutoplaying) this.#playNext();
    this.scheduleMove();
    this.surroundings.refresh();
  }

  /** Lets the computer, or autoplay, make the next move after a pause. */
  scheduleMove(): void {
    this.stopMoving();
    const play = this.model.report?.play;
    if (!play?.next || this.model.isPreviewing) this.isAutoplaying = false;
    else if (play.isComputersTurn || this.isAutoplaying) {
      const move = (): void => {
        // A computation may end in an error or be cancelled, and the move must still come.
        if (this.model.isPending) this.scheduleMove();
        else if (play.isComputersTurn || this.isAutoplaying) this.#playNext();
        else this.surroundings.refresh();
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
