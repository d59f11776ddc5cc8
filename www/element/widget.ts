// One figure on a page: ties its state, its canvases and its controls together.

import { type Look, patched, type Viewer } from "#core";
import type { Spec } from "../api/spec.js";
import { listenForGestures } from "./canvas/gestures.js";
import { boardCommand, obey, pictureCommand } from "./canvas/keys.js";
import { Motion } from "./canvas/motion.js";
import { PanelCanvases } from "./canvas/panel-canvases.js";
import { type Point, paintCopy, Stage } from "./canvas/stage.js";
import { Tooltip } from "./canvas/tooltip.js";
import { type Colors, chooseColors, plainColors } from "./host/backdrop.js";
import { type Language, languageOf } from "./host/language.js";
import { recheckSoon, startWatching, stopWatching, type Watcher } from "./host/surroundings.js";
import type { Ui } from "./parts/controls.js";
import { Glossary } from "./parts/glossary.js";
import { Shell } from "./parts/shell.js";
import { Actions } from "./state/actions.js";
import { type Cause, Model } from "./state/model.js";
import { Search } from "./state/search.js";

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
  readonly model: Model;
  readonly #stage = new Stage();
  readonly motion = new Motion();
  readonly #glossary: Glossary;
  readonly #tooltip = new Tooltip();
  readonly #printCopy = document.createElement("canvas");
  readonly #shell: Shell;
  readonly #ui: Ui;
  readonly #observers: (ResizeObserver | IntersectionObserver)[];
  #isInView = false;
  #isStale = false;
  #language: Language = { lang: "", words: "" };
  #wasSliding = false;
  #colors?: Colors;
  /** The position under the pointer or the keyboard's cursor. */
  #pointed?: string;

  constructor(
    private readonly host: HTMLElement,
    authored: () => Spec,
  ) {
    widgets.set(host, this);
    this.#shell = new Shell(host);
    const refresh = (): void => this.#shell.render(this.#ui, this.#language);
    this.model = new Model({
      figure: (cause) => this.#showFigure(cause),
      error: (message) => {
        refresh();
        this.#emit("slow-nim-error", { message });
      },
      progress: refresh,
      languageFor: (spec) => {
        this.#language = languageOf(host, spec);
        return this.#language;
      },
    });
    this.model.propose([{}], "script");
    const repaint = (): void => {
      refresh();
      this.#paintFrame();
    };
    const showPicture = (): void => {
      this.#shell.frame.querySelector(".panel")?.scrollTo({ top: 0 });
      this.#stage.box.scrollIntoView({ block: "nearest" });
    };
    const actions = new Actions(this.model, { authored, refresh, repaint, showPicture });
    this.#glossary = new Glossary(this.#shell.frame);
    this.#ui = {
      model: this.model,
      actions,
      search: new Search(refresh),
      picture: [this.#stage.box, this.#tooltip.box],
      printCopy: this.#printCopy,
      canvases: new PanelCanvases(),
      regions: { terms: [], piles: [] },
      definition: this.#glossary.box,
      areViewButtonsOpen: false,
      longSteps: new Map(),
      chosenMoves: [],
      refresh,
      point: (position, isOnPicture = true) =>
        position === this.#pointed || this.#point(position, isOnPicture),
      onKey: (event) => {
        const cursor = { position: this.#pointed, moveTo: this.#ui.point };
        obey(event, pictureCommand(event, this.model, actions, cursor));
      },
      onBoardKey: (event) => obey(event, boardCommand(event, actions)),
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
    startWatching(this, this.host.ownerDocument);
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
    if (!this.host.isConnected || this.model.report) return;
    this.#shell.resize(this.model.spec);
    this.#ui.refresh();
  }

  /** Computes and draws what is pending. Figures off screen wait unless `evenUnseen`. */
  update(evenUnseen: boolean): void {
    if (!(evenUnseen || this.#isInView)) return;
    if (this.model.progress === undefined) this.model.compute();
    this.#paint();
  }

  recheck(): void {
    const { model } = this;
    const isTranslated =
      JSON.stringify(languageOf(this.host, model.drawnSpec)) !== JSON.stringify(this.#language);
    if (isTranslated && model.report && !model.isPending && !model.error) model.propose([model.spec], "view");
    this.update(false);
  }

  repaint(): void {
    this.#isStale = true;
    this.update(false);
  }

  warn(warnings: string[], hasSwallowed: boolean): void {
    this.#shell.warn(warnings, hasSwallowed);
  }

  /** The spec with its slice moved to its position, unless it is wrong. */
  withPositionInSight(spec: Spec): Spec[] {
    const { moves = "", ahead = "", position = "" } = spec;
    return this.#patched(spec, { position, moves, ahead }).slice(0, 1);
  }

  /** Shows these keys for a moment, as a link does while it is pointed at. */
  preview(keys: Spec): void {
    if (this.model.report) this.model.preview(this.#patched(this.model.spec, keys));
  }

  apply(keys: Spec): void {
    this.model.propose(this.#patched(this.model.spec, keys), "play");
    this.update(true);
  }

  #patched(spec: Spec, keys: Spec): Spec[] {
    try {
      return patched(Object.entries(spec), Object.entries(keys)).map((pairs) => Object.fromEntries(pairs));
    } catch {
      // Computing it will say what is wrong.
      return [{ ...spec, ...keys }];
    }
  }

  print(isPrinting: boolean): void {
    if (isPrinting) this.model.compute(PRINT_WAIT_MS);
    const viewer = isPrinting && this.model.viewer;
    // Emptied first: printing is announced twice, and a PDF would keep both copies.
    Object.assign(this.#printCopy, { width: 1, height: 1 });
    if (viewer) this.#drawing(() => paintCopy(viewer, this.#printCopy, this.#plainColors(), PRINT_RATIO));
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
    const { actions } = this.#ui;
    const { report, spec } = this.model;
    this.#isStale = true;
    if (cause !== "view" || !this.#stage.box.matches(":hover")) this.#pointed = undefined;
    this.#ui.chosenMoves.length = 0;
    if (cause !== "view") actions.picked = [];
    actions.question = undefined;
    if (cause === "script") actions.isAutoplaying = false;
    actions.scheduleMove();
    this.#glossary.close();
    this.#ui.search.follow(this.model);
    this.#ui.refresh();
    this.#paint();
    this.motion.follow(report, this.#isInView, (frame) => this.#paintFrame(frame));
    if (cause) this.#emit("slow-nim-change", { spec: { ...spec }, cause });
    const answer = report?.play?.answer;
    if (answer && cause === "play")
      this.#emit("slow-nim-answer", {
        correct: answer.correct,
        position: answer.position,
        move: answer.move,
      });
  }

  /** Draws, unless the core fails at it. */
  #drawing(draw: (viewer: Viewer, colors: Colors) => void): void {
    try {
      if (this.model.viewer) draw(this.model.viewer, this.#colors ?? this.#plainColors());
    } catch (error) {
      this.model.fail(error);
    }
  }

  #paint(): void {
    this.#colors = chooseColors(this.host, this.#shell.frame, this.model.drawnSpec.theme);
    this.#shell.resize(this.model.drawnSpec);
    this.#stage.scale = this.#shell.scale;
    this.#shell.tint(this.#colors);
    this.#drawing((viewer, colors) => {
      if (!this.#isStale && !this.#stage.isOutdated(colors)) return;
      this.#isStale = false;
      const { canvases, actions } = this.#ui;
      // Buttons lie over the pictures, and are laid out again only if their places have changed.
      const places = (): string => JSON.stringify([this.#ui.regions, canvases.piles, canvases.steps]);
      const before = places();
      this.#ui.regions = this.#stage.paint(viewer, colors, { picked: actions.picked });
      canvases.paintStones(viewer, colors, this.#stage, { picked: actions.picked });
      canvases.paintTimeline(viewer, colors, this.#stage);
      if (places() !== before) this.#ui.refresh();
      this.#point(this.#pointed, true);
    });
  }

  /** One frame of a motion, or with none the figure at rest. */
  #paintFrame(frame?: Partial<Look>): void {
    this.#drawing((viewer, colors) => {
      const look = { ...frame, picked: this.#ui.actions.picked };
      if (this.model.report?.hasStones || frame?.slide || this.#wasSliding)
        this.#stage.paint(viewer, colors, look);
      this.#wasSliding = Boolean(frame?.slide);
      this.#ui.canvases.paintStones(viewer, colors, this.#stage, look);
    });
  }

  #point(position: string | undefined, isOnPicture: boolean): void {
    this.#pointed = position;
    this.#drawing((viewer) =>
      this.#tooltip.show(this.#stage.pointAt(viewer, position), isOnPicture, this.#stage),
    );
  }

  #emit(type: string, detail: object): void {
    this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
