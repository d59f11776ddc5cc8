// What the reader can do. Each action asks the core for the next spec.

import { core, type Editor, type Pairs, type Point } from "#core";
import { OF_THE_MOVES } from "#key-lists";
import type { Key } from "#keys";
import { withEditor } from "../../api/editor.js";
import { type Spec, without } from "../../api/spec.js";
import type { Quiz } from "./quiz.js";
import { type Cause, isPending, isPreviewing, pickedPiles, type Request, type State } from "./state.js";
import type { Store } from "./store.js";

const COMPUTER_DELAY_MS = 800;
const AUTOPLAY_DELAY_MS = 750;
const DEGREES_PER_NUDGE = 10;
/** So many pictures are remembered for the way back. */
const MAX_LEFT = 32;
export const ZOOM_STEP = 1.4;

/** The specs to try when a page sets these keys. */
export function patched(spec: Spec, keys: Spec): Spec[] {
  try {
    return core.patched(Object.entries(spec), Object.entries(keys)).map((pairs) => Object.fromEntries(pairs));
  } catch {
    // Computing it will say what is wrong.
    return [{ ...spec, ...keys }];
  }
}

export class Actions {
  readonly #state: State;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly store: Store,
    readonly quiz: Quiz,
  ) {
    this.#state = store.state;
  }

  /** Shows the first of these specs that parses. */
  #request(cause: Request["cause"], choices: () => Spec[]): void {
    if (cause === "play") this.#state.remark = undefined;
    this.store.attempt(() => this.store.request(choices(), cause));
    this.store.compute();
  }

  /**
   * The same, for all that is not a step of the game. If it ends the game or changes its rules, the reader
   * is told and offered the way back, and the page hears of it as play, for its history.
   */
  #show(cause: Cause, choices: () => Spec[], isGameChosen = false): void {
    const specs = this.store.attempt(choices);
    if (!specs) return;
    const { accepted } = this.#state;
    const text = accepted && this.#remarkOn(accepted, specs, isGameChosen);
    this.#request(text ? "play" : cause, () => specs);
    if (text && this.#state.spec !== accepted) this.store.update({ remark: { text, spec: accepted } });
  }

  #remarkOn(before: Spec, choices: Spec[], isGameChosen: boolean): string | undefined {
    const { lang, words } = this.#state.language;
    for (const spec of choices) {
      if (["position", ...OF_THE_MOVES].every((key) => spec[key] === before[key]) && choices.length === 1)
        break;
      try {
        return withEditor(before, (old) =>
          withEditor(spec, (now) => now.remarkAfter(old, isGameChosen, lang, words)),
        );
      } catch {
        // It will be refused, and the next one tried.
      }
    }
    return undefined;
  }

  /** Changes one key; `undefined` removes it. The table of keys says what makes way for it. */
  set(key: Key, value: string | undefined, cause: Cause = "view"): void {
    this.#show(cause, () =>
      core.candidates(Object.entries(this.#state.spec), key, value).map((pairs) => Object.fromEntries(pairs)),
    );
  }

  /** Applies one of the core's actions to the latest spec. They act on the slice, which a compound hides. */
  edit(cause: Cause, action: (editor: Editor) => Pairs, isGameChosen = false): void {
    if (cause === "play") this.#state.isAutoplaying = false;
    this.#show(cause, () => [Object.fromEntries(this.#edited(action))], isGameChosen);
  }

  #edited(action: (editor: Editor) => Pairs): Pairs {
    return withEditor(without(this.#state.spec, ["compound"]), action);
  }

  /** Goes on with the game, or back in it. */
  #step(cause: Cause, action: (editor: Editor) => Pairs): void {
    this.#request(cause, () => [Object.fromEntries(this.#edited(action))]);
  }

  /** Returns to the game that the last action left. */
  goBack(): void {
    const { remark } = this.#state;
    if (remark) this.#request("play", () => [remark.spec]);
  }

  open(...choices: Spec[]): void {
    this.#state.isAutoplaying = false;
    this.#show("play", () => choices);
  }

  /** Where a link leads. One that resets starts from what the page asked for, dealt as it was. */
  #linked(keys: Spec, resets: boolean): Spec[] {
    const { spec, authored, opening } = this.#state;
    const deal: Spec = opening?.seed ? { seed: opening.seed } : {};
    return patched(resets ? { ...deal, ...authored } : spec, keys);
  }

  /** What a link does when it is clicked. */
  apply(keys: Spec, resets: boolean): void {
    if (resets) this.#state.isAutoplaying = false;
    this.#show("play", () => this.#linked(keys, resets));
  }

  preview(keys: Spec, resets: boolean): void {
    if (this.#state.report) this.#request("preview", () => this.#linked(keys, resets));
  }

  endPreview(): void {
    if (isPreviewing(this.#state)) this.#request("view", () => [this.#state.spec]);
  }

  reset(): void {
    const { authored, opening = authored } = this.#state;
    Object.assign(this.#state, { isViewMoved: false, left: [], leftGames: {}, isAutoplaying: false });
    this.#show("play", () => [authored, opening], true);
  }

  resetView(): void {
    this.edit("view", (editor) => editor.resetView(Object.entries(this.#state.opening ?? {})));
  }

  listMoreMoves(): void {
    const movesListed = 4 * this.#state.movesListed;
    try {
      const report = this.store.viewer?.report(movesListed);
      if (report) this.store.update({ report, movesListed });
    } catch (error) {
      // The figure was sound with the shorter list, so it comes back.
      this.store.fail(error, false);
    }
  }

  enter(position: string): void {
    this.#state.example = undefined;
    this.edit("play", (editor) => editor.enter(position));
  }

  /** A game that was under way is found again as it was left. */
  switchGame(piles: number): void {
    const state = this.#state;
    const { report, spec, leftGames, places } = state;
    if (report?.isUsualGame && report.piles === piles) return;
    if (report?.isUsualGame) leftGames[report.piles] = spec.moves || spec.ahead ? spec : undefined;
    const resumed = leftGames[piles];
    state.isAutoplaying = false;
    const fresh = (): Pairs => this.#edited((editor) => editor.switchGame(piles, places.cellsAcross));
    this.#show("play", () => [resumed ?? Object.fromEntries(fresh())], true);
    state.example = resumed ? undefined : state.spec.position;
  }

  /** A click on the picture. One that would end a game takes a second click. */
  click(position: string): void {
    if (this.#state.quiz?.task === "label") {
      this.quiz.act({ label: [position, ""] });
      return;
    }
    const result = this.store.ask((viewer) => viewer.click(position));
    if (result && !isPending(this.#state)) this.#openOrAsk(position, result.spec, result.question);
  }

  /** A change of view, which keeps the game. One that would show its answers takes a second click. */
  #change(subject: string, change: (editor: Editor, left: Pairs[]) => Pairs): void {
    const state = this.#state;
    const [before, left] = [state.spec, state.left.map((spec) => Object.entries(spec))];
    state.isViewMoved = false;
    this.store.attempt(() => {
      const spec = this.#edited((editor) => change(editor, left));
      if (JSON.stringify(spec) === JSON.stringify(Object.entries(before))) return;
      if (before !== state.left.at(-1)) state.left = [...state.left.slice(1 - MAX_LEFT), before];
      this.#openOrAsk(subject, spec, this.store.viewer?.questionBefore(spec));
    });
  }

  changeView(index: number): void {
    this.#change(`view ${index}`, (editor, left) =>
      editor.changeView(index, left, this.#state.places.cellsAcross),
    );
  }

  changeShow(show: "all" | "P" | "line" | "staircase"): void {
    this.#change(`show ${show}`, (editor, left) => editor.changeShow(show, left));
  }

  /** The critical positions without their staircase. */
  showCorners(): void {
    this.#change("corners", (editor) => editor.showCritical(this.#state.report?.settings.m));
  }

  changeM(m: string): void {
    this.edit("play", (editor) => editor.changeM(m, this.#state.report?.play?.remoteness));
  }

  #openOrAsk(subject: string, spec: Pairs, label: string | undefined): void {
    if (label && this.#state.question?.subject !== subject)
      this.store.update({ question: { subject, label, spec } });
    else this.open(Object.fromEntries(spec));
  }

  /** Picks a pile on the stones, or puts it back; `undefined` puts all back. */
  pick(pile: number | undefined): void {
    const picked = Uint32Array.from(pile === undefined ? [] : pickedPiles(this.#state));
    this.store.ask((viewer) => this.store.update({ picking: viewer.pickPile(picked, pile) }));
  }

  /** Makes the move that is picked on the stones. */
  take(): void {
    const taken = this.#state.picking?.taken;
    if (taken) this.play(taken);
  }

  /** A move of a compound is made once every part that must move has its choice. */
  chooseInPart(part: number, move: number): void {
    const { parts = [], isDisjunctive } = this.#state.report?.compound ?? {};
    const chosenMoves = parts.map((_, index) =>
      index === part ? move : (this.#state.chosenMoves[index] ?? -1),
    );
    if (isDisjunctive || !chosenMoves.includes(-1)) this.#playParts(chosenMoves);
    else this.store.update({ chosenMoves });
  }

  #playParts(choices: number[]): void {
    const compound = this.store.ask((viewer) => viewer.compoundAfter(Int32Array.from(choices)));
    if (compound) this.set("compound", compound, "play");
  }

  play(taken: readonly number[], cause: Cause = "play"): void {
    const isOutOfTurn = this.#state.report?.play?.isComputersTurn && cause !== "computer";
    if (!isPending(this.#state) && !isOutOfTurn)
      this.#step(cause, (editor) => editor.play(Uint32Array.from(taken)));
  }

  #playNext(): void {
    const play = this.#state.report?.play;
    if (play?.next) this.play(play.next, play.isComputersTurn ? "computer" : "play");
  }

  stepForward(): void {
    this.#state.isAutoplaying = false;
    this.#playNext();
  }

  stepBack(): void {
    const played = this.#state.report?.play?.played;
    if (this.#state.quiz) this.quiz.act("retry");
    else if (played) this.goTo(played - 1);
  }

  /** Goes to a step among the moves played and taken back. */
  goTo(step: number): void {
    this.#state.isAutoplaying = false;
    this.#step("play", (editor) => editor.goTo(step));
  }

  chooseOpponent(opponent: string): void {
    this.edit("play", (editor) => editor.against(opponent));
  }

  challenge(): void {
    const { example, spec: shown } = this.#state;
    const spec = this.store.ask((viewer) =>
      viewer.challenge(example !== undefined && example === shown.position),
    );
    if (spec) this.open(Object.fromEntries(spec));
  }

  newGame(): void {
    if (this.#state.report?.play?.conclusion) this.#step("play", (editor) => editor.newGame());
    else this.edit("play", (editor) => editor.newGame());
  }

  toggleAutoplay(): void {
    this.store.update({ isAutoplaying: !this.#state.isAutoplaying });
    if (this.#state.isAutoplaying) this.#playNext();
    this.scheduleMove();
  }

  /** Lets the computer, or autoplay, make the next move after a pause. */
  scheduleMove(): void {
    this.stopMoving();
    const play = this.#state.report?.play;
    if (!play?.next || isPreviewing(this.#state)) this.#state.isAutoplaying = false;
    else if (play.isComputersTurn || this.#state.isAutoplaying) {
      const move = (): void => {
        // A computation may end in an error or be cancelled, and the move must still come.
        if (isPending(this.#state)) this.scheduleMove();
        else if (play.isComputersTurn || this.#state.isAutoplaying) this.#playNext();
        else this.store.update({ isAutoplaying: false });
      };
      this.#timer = setTimeout(move, play.isComputersTurn ? COMPUTER_DELAY_MS : AUTOPLAY_DELAY_MS);
    }
  }

  stopMoving(): void {
    clearTimeout(this.#timer);
  }

  /** After a move, a zoomed picture goes where the position is. */
  followPosition(): void {
    const shift = this.store.ask((viewer) => viewer.shiftToPosition());
    if (shift) this.edit("view", (editor) => editor.shift(shift.x, shift.y));
  }

  moveView(action: (editor: Editor) => Pairs): void {
    // The blanks in sight are the question.
    if (this.#state.quiz?.task === "label") return;
    this.#state.isViewMoved = true;
    this.edit("view", action);
  }

  /** Magnifies about a point of the picture, or about the middle. */
  zoom(factor: number, about?: Point): void {
    const { x = 0, y = 0, width = 1, height = 1 } = this.store.ask((viewer) => viewer.plot()) ?? {};
    const within = (fraction: number): number => Math.min(1, Math.max(0, fraction));
    const [across, up] = about
      ? [within((about.x - x) / width), within(1 - (about.y - y) / height)]
      : [0.5, 0.5];
    this.moveView((editor) => editor.zoom(factor, across, up));
  }

  /** What a short drag does, for buttons and keys: looks further that way, or turns a solid. */
  nudge(right: number, up: number): void {
    const { report } = this.#state;
    const { width = 0, cell = 1 } = this.store.ask((viewer) => viewer.plot()) ?? {};
    // An even number of cells, so that the pattern of parities holds still.
    const cells = 2 * Math.max(1, Math.round(width / cell / 10));
    this.moveView((editor) => {
      if (report?.drag === "turn") return editor.turn(-right * DEGREES_PER_NUDGE, -up * DEGREES_PER_NUDGE);
      return report?.drag === "pan"
        ? editor.pan(right * cells, up * cells)
        : editor.shift(-right / 8, -up / 8);
    });
  }
}
