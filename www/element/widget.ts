// One figure on a page: ties its state, its canvases and its controls together.

import { startFailure } from "../core.js";
import type { Spec } from "../spec/spec.js";
import { Actions } from "./actions.js";
import { type Colors, chooseColors, plainColors } from "./backdrop.js";
import { listenForGestures } from "./gestures.js";
import { pictureCommand } from "./keys.js";
import { type Cause, Model } from "./model.js";
import type { Ui } from "./parts/controls.js";
import { Search } from "./search.js";
import { Shell } from "./shell.js";
import { Slide } from "./slide.js";
import { type Point, paintCopy, Stage } from "./stage.js";
import { recheckSoon, startWatching, stopWatching, type Watcher } from "./surroundings.js";
import { Timeline } from "./timeline.js";
import { Tooltip } from "./tooltip.js";

/** 2240 pixels across: over 450 dpi at the width of a textbook's page. */
const PNG_RATIO = 4;
const PRINT_RATIO = 3;
/** Printing cannot wait for steps, so a figure gets this long to finish. */
const PRINT_WAIT_MS = 10_000;

export class Widget implements Watcher {
  readonly model: Model;
  readonly #stage = new Stage();
  readonly slide = new Slide();
  readonly #timeline = new Timeline();
  readonly #tooltip = new Tooltip();
  readonly #printCopy = document.createElement("canvas");
  readonly #shell: Shell;
  readonly #ui: Ui;
  readonly #observers: (ResizeObserver | IntersectionObserver)[];
  #isInView = false;
  #isStale = false;
  #colors?: Colors;
  /** The position under the pointer or the keyboard's cursor. */
  #pointed?: string;

  constructor(
    private readonly host: HTMLElement,
    authored: () => Spec,
  ) {
    this.#shell = new Shell(host);
    const refresh = (): void => this.#shell.render(this.#ui);
    this.model = new Model({
      figure: (cause) => this.#showFigure(cause),
      error: (message) => {
        refresh();
        this.#emit("slow-nim-error", { message });
      },
      progress: refresh,
    });
    this.model.propose([{}], "script");
    const actions = new Actions(this.model, refresh);
    this.#ui = {
      model: this.model,
      actions,
      search: new Search(refresh),
      picture: [this.#stage.box, this.#tooltip.box],
      printCopy: this.#printCopy,
      timeline: this.#timeline.canvas,
      longSteps: new Map(),
      chosenMoves: [],
      refresh,
      point: (position) => this.#point(position),
      onKey: (event) => this.#onKey(event),
      reset: () => actions.reset(authored()),
    };
    listenForGestures(this.#stage, this.model, actions, this.#ui.point);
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
    this.#shell.adoptStyles();
    this.reserveSpace();
    for (const observer of this.#observers) observer.observe(this.host);
    startWatching(this);
  }

  disconnect(): void {
    stopWatching(this);
    for (const observer of this.#observers) observer.disconnect();
    // A figure that is only being moved is back by then, and carries on as it was.
    queueMicrotask(() => {
      if (this.host.isConnected) return;
      this.#isInView = false;
      this.#ui.actions.stopMoving();
      this.#ui.search.cancel();
      this.model.release();
      this.#stage.clear();
    });
  }

  /** Lays out the empty frame, which has its final size, so that the page never moves. */
  reserveSpace(): void {
    if (this.host.isConnected && !this.model.report) this.#ui.refresh();
  }

  /** Computes and draws what is pending. Figures off screen wait unless `evenUnseen`. */
  update(evenUnseen: boolean): void {
    if (startFailure || !(evenUnseen || this.#isInView)) return;
    if (this.model.progress === undefined) this.model.compute();
    this.#paint();
  }

  recheck(): void {
    this.update(false);
  }

  print(isPrinting: boolean): void {
    if (isPrinting && !startFailure) this.model.compute(PRINT_WAIT_MS);
    const viewer = isPrinting && this.model.viewer;
    // Emptied first: printing is announced twice, and a PDF would keep both copies.
    Object.assign(this.#printCopy, { width: 1, height: 1 });
    if (viewer) paintCopy(viewer, this.#printCopy, this.#plainColors(), PRINT_RATIO);
    this.#shell.frame.classList.toggle("has-print-copy", Boolean(viewer));
  }

  locate(position: string): Point | null {
    const place = this.#stage.isLaidOut && this.model.viewer?.locate(position);
    return place ? this.#stage.toClient(place) : null;
  }

  positionAt(client: Point): string | undefined {
    const { x, y } = this.#stage.fromClient(client);
    return Number.isFinite(x + y) ? this.model.viewer?.pick(x, y) : undefined;
  }

  toBlob(): Promise<Blob> {
    return new Promise((resolve, reject) => {
      const { viewer, error } = this.model;
      if (!viewer) throw new Error(`there is no figure to save: ${error}`);
      const canvas = document.createElement("canvas");
      paintCopy(viewer, canvas, this.#plainColors(), PNG_RATIO);
      canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("the browser could not make a PNG"))));
    });
  }

  #plainColors(): Colors {
    return plainColors(this.model.spec.theme, getComputedStyle(this.#shell.frame).fontFamily || "sans-serif");
  }

  #showFigure(cause?: Cause): void {
    this.#isStale = true;
    if (cause !== "view" || !this.#stage.box.matches(":hover")) this.#pointed = undefined;
    this.#ui.chosenMoves.length = 0;
    if (cause === "script") this.#ui.actions.isAutoplaying = false;
    this.#ui.actions.scheduleMove();
    this.#ui.search.follow(this.model);
    this.#ui.refresh();
    this.#paint();
    this.#startSlide();
    if (cause) this.#emit("slow-nim-change", { spec: { ...this.model.spec }, cause });
  }

  #startSlide(): void {
    const colors = this.#colors;
    const frame = (from: number, progress: number): void => {
      try {
        if (colors && this.model.viewer) this.#stage.paintSlide(this.model.viewer, colors, from, progress);
      } catch (error) {
        this.model.fail(error);
      }
    };
    this.slide.follow(this.model.report?.settings, this.#isInView, frame, () => {
      this.#isStale = true;
      this.#paint();
    });
  }

  #paint(): void {
    const colors = chooseColors(this.host, this.#shell.frame, this.model.spec.theme);
    this.#colors = colors;
    this.#shell.tint(colors);
    const { viewer } = this.model;
    if (!viewer) return;
    const isNew = this.#isStale;
    this.#isStale = false;
    try {
      if (!this.#stage.paint(viewer, colors, isNew)) return;
      this.#timeline.paint(viewer, colors, this.#stage.ratio);
      this.#point(this.#pointed, true);
    } catch (error) {
      this.model.fail(error);
    }
  }

  #point(position: string | undefined, force = false): void {
    const { viewer } = this.model;
    if (!viewer || (position === this.#pointed && !force)) return;
    this.#pointed = position;
    this.#tooltip.show(this.#stage.pointAt(viewer, position), this.#stage.width);
  }

  #onKey(event: KeyboardEvent): void {
    const cursor = { position: this.#pointed, moveTo: this.#ui.point };
    const command = pictureCommand(event, this.model, this.#ui.actions, cursor);
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "keydown") command();
  }

  #emit(type: string, detail: object): void {
    this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
