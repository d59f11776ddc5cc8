// Takes a figure's state through its phases, and keeps the core's copy of the figure in step.

import { core, isLost, type OfferReport, release, Trap, type Viewer } from "#core";
import { withEditor } from "../../api/editor.js";
import type { Spec } from "../../api/spec.js";
import { messageOf, placeOf } from "../../errors.js";
import type { Language } from "../host/language.js";
import { explain, say } from "../parts/words.js";
import {
  type Cause,
  drawnSpec,
  initialState,
  isForThePage,
  isPending,
  isPreviewing,
  MOVES_AT_FIRST,
  pickedPiles,
  type Request,
  type State,
} from "./state.js";
import { Work } from "./work.js";

interface Listener {
  /** A new figure is ready; `cause` is absent when the page knows its spec already. */
  figure(cause?: Cause): void;
  error(message: string): void;
  /** Anything else has changed. */
  change(): void;
  languageFor(spec: Spec): Language;
}

export class Store {
  readonly state: State = initialState();
  #viewer?: Viewer;
  #work?: Work;
  #whenResting: (() => void)[] = [];

  constructor(private readonly listener: Listener) {}

  /** The figure on show, in the core. */
  get viewer(): Viewer | undefined {
    return this.state.report && !isLost(this.#viewer) ? this.#viewer : undefined;
  }

  /** Uses the figure on show, if there is one. What goes wrong becomes the figure's error. */
  ask<T>(use: (viewer: Viewer) => T): T | undefined {
    return this.attempt(() => this.viewer && use(this.viewer));
  }

  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.fail(error);
      return undefined;
    }
  }

  /** Changes what needs no new figure. */
  update(changes: Partial<State>): void {
    Object.assign(this.state, changes);
    this.listener.change();
  }

  /** Notes the next figure, without computing it. */
  request(choices: Spec[], cause: Request["cause"]): void {
    const { state } = this;
    this.#work?.cancel();
    state.phase = { name: "waiting", request: { choices, cause } };
    this.#aimAt(choices[0] ?? {}, cause);
  }

  /** Starts on the request, and finishes it unless that takes longer than this. */
  compute(milliseconds?: number): void {
    const { state } = this;
    if (isLost(this.#viewer)) this.#dropViewer();
    if (state.phase.name === "waiting") this.#start(state.phase.request);
    if (state.phase.name === "computing") this.#work?.run(milliseconds);
  }

  resting(): Promise<void> {
    return new Promise((resolve) => (isPending(this.state) ? this.#whenResting.push(resolve) : resolve()));
  }

  cancel(): void {
    this.attempt(() => isLost(this.#viewer) || this.#viewer?.cancel());
    if (!this.state.report) {
      this.fail(say("cancelled"));
      return;
    }
    this.#giveUp();
    this.listener.change();
  }

  /** If the figure on show took the core down, it goes: drawing it again would only repeat that. */
  fail(error: unknown, isShownAtFault = error instanceof Trap && !isPending(this.state)): void {
    const { state } = this;
    if (isShownAtFault || state.phase.request?.cause === "restore") state.report = undefined;
    const waysOut = isPending(state) && !(error instanceof Trap) ? this.#waysOut() : [];
    this.#giveUp();
    const message = explain(error, this.listener.languageFor(state.spec));
    state.error = { message, place: placeOf(error), waysOut };
    this.listener.error(messageOf(error));
  }

  /** Frees the core's memory. The state stays, to be computed again when it is next needed. */
  release(): void {
    const { state } = this;
    this.#dropViewer();
    if (state.report) [state.report, state.error] = [undefined, undefined];
    this.#wake();
  }

  #waysOut(): OfferReport[] {
    const { lang, words } = this.state.language;
    try {
      return withEditor(drawnSpec(this.state), (editor) => editor.waysOut(lang, words));
    } catch {
      // What cannot be read has none.
      return [];
    }
  }

  #dropViewer(): void {
    const { report, phase } = this.state;
    release(this.#viewer);
    this.#viewer = undefined;
    if (phase.request) this.request(phase.request.choices, phase.request.cause);
    else if (report) this.request([drawnSpec(this.state)], "restore");
  }

  #aimAt(spec: Spec, cause: Request["cause"]): void {
    if (cause === "preview") this.state.preview = spec;
    else if (cause !== "restore") this.state.spec = spec;
  }

  #start({ choices, cause }: Request): void {
    let refusal: unknown;
    for (const choice of choices) {
      try {
        if (!this.#viewer || isLost(this.#viewer)) this.#viewer = new core.Viewer();
        const viewer = this.#viewer;
        const spec = withEditor(choice, (editor) => {
          this.state.language = this.listener.languageFor(choice);
          viewer.start(editor, this.state.language.lang, this.state.language.words);
          return Object.fromEntries(editor.entries());
        });
        this.#aimAt(spec, cause);
        this.#run(viewer, spec, cause);
        return;
      } catch (error) {
        refusal = error;
        if (error instanceof Trap) break;
      }
    }
    this.fail(refusal);
  }

  #run(viewer: Viewer, spec: Spec, cause: Request["cause"]): void {
    const request = { choices: [spec], cause };
    this.state.phase = { name: "computing", request };
    this.#work = new Work(viewer, {
      progress: (progress) => {
        const error = cause === "restore" ? this.state.error : undefined;
        this.update({ phase: { name: "computing", request, progress }, error });
      },
      done: () => this.#finish(viewer, spec, cause),
      // Another figure's trap is no reason to give up.
      failed: (error) => (isLost(viewer) && !(error instanceof Trap) ? this.compute() : this.fail(error)),
    });
  }

  #finish(viewer: Viewer, spec: Spec, cause: Request["cause"]): void {
    const { state } = this;
    const news =
      isForThePage(cause) && JSON.stringify(spec) !== JSON.stringify(state.accepted) ? cause : undefined;
    const movesListed = spec.position === state.accepted?.position ? state.movesListed : MOVES_AT_FIRST;
    const picked = Uint32Array.from(news === "view" ? pickedPiles(state) : []);
    const shown = this.attempt(() => ({
      report: viewer.report(movesListed),
      picking: viewer.pickPile(picked),
    }));
    if (!shown) return;
    Object.assign(state, shown, { movesListed, chosenMoves: [], question: undefined });
    if (isForThePage(cause)) [state.accepted, state.preview] = [spec, undefined];
    if (cause === "script")
      Object.assign(state, {
        opening: state.isResumed ? state.authored : spec,
        remark: undefined,
        isViewMoved: false,
        left: [],
      });
    if (cause !== "restore") state.error = undefined;
    if (news === "script") state.isAutoplaying = false;
    this.#rest();
    this.listener.figure(news);
  }

  /** With no figure to go back to, the wrong spec stays: it holds the layout, and can be mended. */
  #giveUp(): void {
    const { state } = this;
    if (state.report && state.accepted && !isPreviewing(state)) state.spec = state.accepted;
    this.#rest();
  }

  #rest(): void {
    this.#work?.cancel();
    this.state.phase = { name: "resting" };
    this.#wake();
  }

  #wake(): void {
    for (const resolve of this.#whenResting.splice(0)) resolve();
  }
}
