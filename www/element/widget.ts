// One figure on a page: ties its state, its canvases and its controls together.

import type { Point } from "#core";
import type { Spec } from "../api/spec.js";
import { listenForGestures } from "./canvas/gestures.js";
import { Motion } from "./canvas/motion.js";
import { Painter } from "./canvas/painter.js";
import { paintCopy } from "./canvas/stage.js";
import { Keeper } from "./course/keeper.js";
import { type Colors, chooseColors, plainColors } from "./host/backdrop.js";
import { languageOf } from "./host/language.js";
import { recheckSoon, startWatching, stopWatching, type Watcher } from "./host/surroundings.js";
import type { Ui } from "./parts/controls.js";
import { Glossary } from "./parts/glossary.js";
import { closeMoreFromOutside } from "./parts/more.js";
import { Shell } from "./parts/shell.js";
import { Actions } from "./state/actions.js";
import { Quiz } from "./state/quiz.js";
import { Search } from "./state/search.js";
import { type Cause, drawnSpec, isPending, type State } from "./state/state.js";
import { Store } from "./state/store.js";

/** 2240 pixels across: over 450 dpi at the width of a textbook's page. */
const PNG_RATIO = 4;
const PRINT_RATIO = 3;
/** Printing cannot wait for steps, so a figure gets this long to finish. */
const PRINT_WAIT_MS = 10_000;

const widgets = new WeakMap<Element, Widget>();

export function widgetOf(host: Element | null): Widget | undefined {
  return host ? widgets.get(host) : undefined;
}

export class Widget implements Watcher {
  readonly store: Store = new Store({
    figure: (cause) => this.#showFigure(cause),
    error: (message) => {
      this.#redraw();
      this.#emit("slow-nim-error", { message });
    },
    change: () => this.#redrawSoon(),
    languageFor: (spec) => languageOf(this.host, spec),
  });
  readonly #quiz: Quiz = new Quiz(this.store, {
    progress: (isReaders) => this.#keeper.save(isReaders),
    emit: (type, detail) => this.#emit(type, detail),
  });
  readonly #keeper: Keeper;
  readonly actions: Actions = new Actions(this.store, this.#quiz);
  readonly shell: Shell;
  readonly #state: State = this.store.state;
  readonly #search = new Search(this.store);
  readonly #painter = new Painter(this.#state);
  readonly #stage = this.#painter.stage;
  readonly motion: Motion = new Motion();
  readonly #printCopy = document.createElement("canvas");
  readonly #glossary: Glossary;
  readonly #ui: Ui;
  readonly #observers: (ResizeObserver | IntersectionObserver)[];
  /** The position that was last on show. */
  #position?: string;
  #isInView = false;
  #isRedrawDue = false;

  constructor(private readonly host: HTMLElement) {
    widgets.set(host, this);
    this.shell = new Shell(host);
    this.#keeper = new Keeper(host, this.#state, (progress) => {
      if (this.#quiz.resume(progress)) queueMicrotask(() => this.update(false));
    });
    this.#glossary = new Glossary(this.shell.frame);
    const { tooltip, stones } = this.#painter;
    this.#ui = {
      state: this.#state,
      store: this.store,
      actions: this.actions,
      search: this.#search,
      nodes: {
        canvases: this.#stage.box,
        tooltip: tooltip.box,
        stones,
        printCopy: this.#printCopy,
        definition: this.#glossary.box,
      },
      point: (position, isOnPicture = true) => this.#point(position, isOnPicture),
    };
    closeMoreFromOutside(this.shell.frame, this.#ui);
    listenForGestures(this.#stage, this.#ui);
    Object.assign(this.#printCopy, { className: "print-copy", width: 1, height: 1 });
    const onView = (entries: IntersectionObserverEntry[]): void => {
      this.#isInView = entries.at(-1)?.isIntersecting ?? false;
      this.recheck();
    };
    this.#observers = [
      new IntersectionObserver(onView, { rootMargin: "300px" }),
      new ResizeObserver(recheckSoon),
    ];
  }

  connect(): void {
    this.shell.adoptStyles();
    this.#reserveSpace();
    for (const observer of this.#observers) observer.observe(this.host);
    startWatching(this, this.host.ownerDocument);
  }

  disconnect(): void {
    stopWatching(this);
    for (const observer of this.#observers) observer.disconnect();
    // A figure that is only being moved is back by then, and carries on as it was.
    queueMicrotask(() => {
      if (this.host.isConnected) return;
      this.#isInView = false;
      this.actions.stopMoving();
      this.#search.cancel();
      this.#keeper.leave();
      this.store.release();
      this.#stage.clear();
    });
  }

  /** Notes what the page asks for. */
  request(choices: Spec[]): void {
    this.store.request(choices, "script");
    this.#reserveSpace();
  }

  /** Lays out the empty frame, which has its final size, so that the page never moves. */
  #reserveSpace(): void {
    if (!this.host.isConnected || this.#state.report) return;
    this.shell.resize(this.#state.spec);
    this.shell.render(this.#ui);
  }

  /** Computes and draws what is pending. Figures off screen wait unless `evenUnseen`. */
  update(evenUnseen: boolean): void {
    // Off screen too, since a course counts every exercise of the page.
    this.#keeper.recall();
    if (!(evenUnseen || this.#isInView)) return;
    if (this.#state.phase.name !== "computing") this.store.compute();
    this.#paint();
  }

  recheck(): void {
    const state = this.#state;
    const isTranslated =
      JSON.stringify(languageOf(this.host, drawnSpec(state))) !== JSON.stringify(state.language);
    if (isTranslated && state.report && !isPending(state) && !state.error)
      this.store.request([state.spec], "view");
    this.update(false);
  }

  repaint(): void {
    this.#painter.forget();
    this.update(false);
  }

  print(isPrinting: boolean): void {
    if (isPrinting) this.store.compute(PRINT_WAIT_MS);
    const viewer = isPrinting && this.store.viewer;
    // Emptied first: printing is announced twice, and a PDF would keep both copies.
    Object.assign(this.#printCopy, { width: 1, height: 1 });
    if (viewer)
      this.store.attempt(() => paintCopy(viewer, this.#printCopy, this.#plainColors(), PRINT_RATIO));
    this.shell.frame.classList.toggle("has-print-copy", Boolean(viewer));
  }

  locate(position: string): Point | null {
    const place = this.#stage.isLaidOut && this.store.viewer?.locate(position);
    return place ? this.#stage.toClient(place) : null;
  }

  positionAt(client: Point): string | undefined {
    const { x, y } = this.#stage.fromClient(client);
    return Number.isFinite(x + y) ? this.store.ask((viewer) => viewer.pick(x, y)) : undefined;
  }

  toBlob(): Promise<Blob> {
    return new Promise((resolve, reject) => {
      const { viewer } = this.store;
      if (!viewer) throw new Error(`there is no figure to save: ${this.#state.error?.message}`);
      const canvas = document.createElement("canvas");
      paintCopy(viewer, canvas, this.#plainColors(), PNG_RATIO);
      canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("the browser could not make a PNG"))));
    });
  }

  #plainColors(): Colors {
    return plainColors(this.#state.spec.theme, getComputedStyle(this.shell.frame).fontFamily || "sans-serif");
  }

  #showFigure(cause?: Cause): void {
    const { report, spec } = this.#state;
    if (cause !== "view" || !this.#stage.box.matches(":hover")) this.#state.pointed = undefined;
    this.actions.scheduleMove();
    this.#glossary.close();
    this.#search.followRules();
    const tellAnswer = this.#quiz.follow(cause);
    // At once: the page's listeners may ask where things are.
    this.#redraw();
    this.motion.follow(report, this.#isInView, (frame) =>
      this.store.ask((viewer) => this.#painter.paintFrame(viewer, frame)),
    );
    if (cause) this.#emit("slow-nim-change", { spec: { ...spec }, cause });
    tellAnswer();
    const hasMoved = spec.position !== this.#position && (cause === "play" || cause === "computer");
    this.#position = spec.position;
    if (hasMoved) queueMicrotask(() => this.actions.followPosition());
  }

  /** However much one event changes, it is drawn once. */
  #redrawSoon(): void {
    this.#isRedrawDue = true;
    queueMicrotask(() => this.#isRedrawDue && this.#redraw());
  }

  #redraw(): void {
    this.#isRedrawDue = false;
    this.shell.render(this.#ui);
    this.#paint();
  }

  #paint(): void {
    const spec = drawnSpec(this.#state);
    const colors = chooseColors(this.host, this.shell.frame, spec.theme);
    this.shell.resize(spec);
    this.shell.tint(colors);
    this.#stage.scale = this.shell.scale;
    const places = this.store.ask((viewer) => this.#painter.paint(viewer, colors));
    // Buttons lie over the pictures, and are laid out again only if their places have changed.
    if (!places || JSON.stringify(places) === JSON.stringify(this.#state.places)) return;
    this.#state.places = places;
    this.shell.render(this.#ui);
  }

  /** The ring has a canvas to itself, so pointing draws nothing else. */
  #point(position: string | undefined, isOnPicture: boolean): void {
    if (position === this.#state.pointed?.position) return;
    this.#state.pointed = position === undefined ? undefined : { position, isOnPicture };
    this.store.ask((viewer) => this.#painter.paintPointer(viewer));
  }

  #emit(type: string, detail: object): void {
    this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
