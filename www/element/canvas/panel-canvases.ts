// The small pictures in the play panel: the stones, and the chart of the game.

import type { Look, Region, Viewer } from "#core";
import type { Colors } from "../host/backdrop.js";
import { contextOf, lookOf, type Size, type Stage } from "./stage.js";

export class PanelCanvases {
  readonly stones: HTMLCanvasElement = document.createElement("canvas");
  readonly timeline: HTMLCanvasElement = document.createElement("canvas");
  /** Where each pile is, and how far across each step of the chart. */
  piles: Region[] = [];
  steps: ArrayLike<number> = [];

  /** Each does nothing while its canvas is not shown. */
  paintStones(viewer: Viewer, colors: Colors, stage: Stage, extra: Partial<Look>): void {
    const size = sizeOf(this.stones, stage);
    this.piles = size
      ? viewer.paintStones(contextOf(this.stones, size), { ...lookOf(size, colors), ...extra }).piles
      : [];
  }

  paintTimeline(viewer: Viewer, colors: Colors, stage: Stage): void {
    const size = sizeOf(this.timeline, stage);
    this.steps = size ? viewer.paintTimeline(contextOf(this.timeline, size), lookOf(size, colors)) : [];
  }
}

function sizeOf({ clientWidth, clientHeight }: HTMLCanvasElement, { ratio, scale }: Stage): Size | undefined {
  return clientWidth > 0 ? [clientWidth / scale, clientHeight / scale, ratio] : undefined;
}
