// Paints a figure's state on its canvases, and only what has changed.

import type { Look, PlotArea, Viewer } from "#core";
import type { Colors } from "../host/backdrop.js";
import { pickedPiles, type State } from "../state/state.js";
import { changesLayer, liftOff, movesCells } from "./motion.js";
import { contextOf, lookOf, type Size, Stage } from "./stage.js";
import { Tooltip } from "./tooltip.js";

/** A smaller cell is hard to read and to hit, and a narrower node has no room for its piles. */
const LEGIBLE_CELL = 20;
const NAMED_NODE = 26;
/** What the axes and the line of play take of a small picture's width, and the words of its height. */
const MARGINS = 140;

export class Painter {
  readonly stage: Stage = new Stage();
  readonly tooltip: Tooltip = new Tooltip();
  /** The small picture in the play panel. */
  readonly stones: HTMLCanvasElement = document.createElement("canvas");
  #painted?: Pick<State, "report" | "picking"> & { colors: Colors };
  /** Where the cells were last painted. */
  #plot?: PlotArea;
  #wasMovingCells = false;

  constructor(private readonly state: Readonly<State>) {}

  /** For a change that the state does not show, such as a font that has arrived. */
  forget(): void {
    this.#painted = undefined;
  }

  /** Returns the places of the buttons, if it painted a whole figure. */
  paint(viewer: Viewer, colors: Colors): State["places"] | undefined {
    const { report, picking } = this.state;
    const last = this.#painted;
    this.#painted = { report, picking, colors };
    if (last?.report === report && !this.stage.isOutdated(colors)) {
      if (last?.picking !== picking) this.paintFrame(viewer);
      return undefined;
    }
    const look = { picked: pickedPiles(this.state) };
    const sheet = this.#plot && changesLayer(last?.report, report) && this.stage.copyOf(this.#plot);
    const picture = this.stage.paint(viewer, colors, look);
    if (sheet) liftOff(sheet);
    this.#plot = viewer.plot();
    const piles = this.#paintStones(viewer, colors, look);
    this.paintPointer(viewer);
    const least = report?.layout === "graph" ? NAMED_NODE : LEGIBLE_CELL;
    const isDense = (this.#plot?.cell ?? least) < least;
    const cellsAcross = Math.max(
      6,
      Math.floor((Math.min(this.stage.width, this.stage.height) - MARGINS) / LEGIBLE_CELL),
    );
    return { picture, piles, isDense, cellsAcross };
  }

  /** One frame of a motion, or with none the figure at rest. */
  paintFrame(viewer: Viewer, frame?: Partial<Look>): void {
    const colors = this.#painted?.colors;
    if (!colors) return;
    const look = { ...frame, picked: pickedPiles(this.state) };
    if (this.state.report?.hasStones || movesCells(frame) || this.#wasMovingCells)
      this.stage.paint(viewer, colors, look);
    this.#wasMovingCells = movesCells(frame);
    this.#paintStones(viewer, colors, look);
  }

  paintPointer(viewer: Viewer): void {
    const { position, isOnPicture = true } = this.state.pointed ?? {};
    this.tooltip.show(this.stage.pointAt(viewer, position), isOnPicture, this.stage);
  }

  #paintStones(viewer: Viewer, colors: Colors, extra: Partial<Look>): State["places"]["piles"] {
    const size = this.#sizeOf(this.stones);
    if (!size) return [];
    return viewer.paintStones(contextOf(this.stones, size), { ...lookOf(size, colors), ...extra }).piles;
  }

  /** A canvas that is not shown has none. */
  #sizeOf({ clientWidth, clientHeight }: HTMLCanvasElement): Size | undefined {
    const { ratio, scale } = this.stage;
    return clientWidth > 0 ? [clientWidth / scale, clientHeight / scale, ratio] : undefined;
  }
}
