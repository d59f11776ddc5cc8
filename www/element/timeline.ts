// The chart in the play panel: a canvas that the core draws on, and a target over each step.

import type { Viewer } from "#core";
import type { Colors } from "./backdrop.js";
import { contextOf, lookOf, type Size } from "./stage.js";

export class Timeline {
  readonly canvas: HTMLCanvasElement = document.createElement("canvas");

  /** Does nothing while the chart is not shown. */
  paint(viewer: Viewer, colors: Colors, ratio: number): void {
    const { canvas } = this;
    if (canvas.clientWidth === 0) return;
    const size: Size = [canvas.clientWidth, canvas.clientHeight, ratio];
    const places = viewer.paintTimeline(contextOf(canvas, size), lookOf(size, colors));
    const [first = 0, second = 0] = places;
    for (const [index, target] of canvas.parentElement?.querySelectorAll<HTMLElement>(".step").entries() ??
      []) {
      Object.assign(target.style, { left: `${places[index]}px`, width: `${second - first}px` });
    }
  }
}
