// The canvases of one figure, and the way between client coordinates and the picture's.

import type { Look, PlotArea, Point, ReadOut, Regions, Viewer } from "#core";
import { type Colors, toCss } from "../host/backdrop.js";

/** Browsers refuse much larger canvases, and nobody could see the difference. */
const MAX_PIXELS = 16_000_000;
/** For a figure that is asked to draw while it is hidden. */
const UNSEEN_SIZE = 480;

export type { Point };

export type Size = [width: number, height: number, ratio: number];

export function contextOf(canvas: HTMLCanvasElement, size?: Size): CanvasRenderingContext2D {
  if (size) {
    const [width, height] = [Math.round(size[0] * size[2]), Math.round(size[1] * size[2])];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  }
  const context = canvas.getContext("2d");
  if (!context) throw new Error("the browser has no memory left for another canvas");
  return context;
}

export function lookOf([width, height, ratio]: Size, { background, ink, accent, font }: Colors): Look {
  return { width, height, ratio, background, ink, accent, font };
}

/** The figure on an opaque canvas of the size of the other exports. */
export function paintCopy(viewer: Viewer, target: HTMLCanvasElement, colors: Colors, density: number): void {
  const size = viewer.copySize(density);
  const [width, , ratio] = size;
  const draft = document.createElement("canvas");
  const used = viewer.paintCopy(contextOf(draft, size), lookOf(size, colors));
  const context = contextOf(target, [width, used, ratio]);
  context.fillStyle = toCss(colors.background);
  context.fillRect(0, 0, target.width, target.height);
  context.drawImage(draft, 0, 0);
}

export class Stage {
  readonly box = document.createElement("div");
  readonly #picture = document.createElement("canvas");
  readonly #pointer = document.createElement("canvas");
  #size: Size = [UNSEEN_SIZE, UNSEEN_SIZE, 1];
  /** The size and colours last painted with. */
  #painted = "";
  #isPointing = false;
  /** CSS pixels to each unit of the picture. */
  scale = 1;

  constructor() {
    this.box.className = "canvases";
    this.box.append(this.#picture, this.#pointer);
    this.clear();
  }

  /** Whether the size or the colours differ from those last painted with. */
  isOutdated(colors: Colors): boolean {
    return JSON.stringify([this.#measure(), colors]) !== this.#painted;
  }

  paint(viewer: Viewer, colors: Colors, extra: Partial<Look>): Regions {
    this.#size = this.#measure();
    this.#painted = JSON.stringify([this.#size, colors]);
    return viewer.paint(contextOf(this.#picture, this.#size), { ...lookOf(this.#size, colors), ...extra });
  }

  /** A canvas with a copy of part of the picture, lying over that part. */
  copyOf({ x, y, width, height }: PlotArea): HTMLCanvasElement {
    const [copy, { ratio, scale }] = [document.createElement("canvas"), this];
    contextOf(copy, [width, height, ratio]).drawImage(this.#picture, -x * ratio, -y * ratio);
    const [left, top, across, down] = [x, y, width, height].map((length) => `${length * scale}px`);
    Object.assign(copy.style, { left, top, width: across, height: down });
    copy.className = "sheet";
    this.box.append(copy);
    return copy;
  }

  /** Rings a position, or none. Returns its read-out. */
  pointAt(viewer: Viewer, position: string | undefined): ReadOut | undefined {
    if (!position && !this.#isPointing) return undefined;
    this.#isPointing = position !== undefined;
    return viewer.pointAt(contextOf(this.#pointer, this.#size), position ?? "");
  }

  /** Gives the canvases' memory back. */
  clear(): void {
    for (const canvas of [this.#picture, this.#pointer]) Object.assign(canvas, { width: 1, height: 1 });
    this.#painted = "";
  }

  get ratio(): number {
    return this.#size[2];
  }

  get width(): number {
    return this.#size[0];
  }

  get height(): number {
    return this.#size[1];
  }

  /** Client rectangles follow CSS transforms, so these stay right on a scaled slide. */
  fromClient({ x, y }: Point): Point {
    const box = this.box.getBoundingClientRect();
    return { x: ((x - box.left) * this.width) / box.width, y: ((y - box.top) * this.height) / box.height };
  }

  toClient({ x, y }: Point): Point {
    const box = this.box.getBoundingClientRect();
    return { x: box.left + (x * box.width) / this.width, y: box.top + (y * box.height) / this.height };
  }

  get isLaidOut(): boolean {
    return this.box.clientWidth > 0 && this.box.clientHeight > 0;
  }

  #measure(): Size {
    if (!this.isLaidOut) return this.#size;
    const { clientWidth: width, clientHeight: height } = this.box;
    // In quarters, so that a slide's zooming transition does not repaint on every frame.
    const scale = Math.max(1, Math.round((4 * this.box.getBoundingClientRect().width) / width) / 4);
    const density = this.box.ownerDocument.defaultView?.devicePixelRatio ?? 1;
    const ratio = Math.min(density * scale, Math.sqrt(MAX_PIXELS / (width * height)));
    return [width / this.scale, height / this.scale, ratio * this.scale];
  }
}
