// Small pictures of figures. An element that is never seen draws them, since it computes in short steps.

import type { SlowNimElement, Spec } from "../../module.js";
import { create } from "../dom.js";

/** A picture of this side, with no heading and no legend, leaves out its axes too. It is then scaled. */
const SIDE = 270;
/** What the element keeps for its buttons. */
const FOOT = 32;
const USUAL_TEXT_SIZE = 12;

const studio = create("div", { id: "studio", inert: true });
// Closed, so that the page has one figure for whoever looks.
const root = studio.attachShadow({ mode: "closed" });
let queue: Promise<unknown> = Promise.resolve();

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

async function draw(target: HTMLCanvasElement, spec: Spec): Promise<void> {
  await nextTask();
  // Thin cells need their pixels, even if the screen then has fewer.
  const scale = Math.max(target.clientWidth / SIDE, 2 / Math.min(devicePixelRatio, 2));
  const figure = document.createElement("slow-nim") as SlowNimElement;
  const sizes = { width: SIDE * scale, height: (SIDE + FOOT) * scale, "text-size": USUAL_TEXT_SIZE * scale };
  figure.load({ ...spec, ...sizes, controls: "none", heading: "off", legend: "off" });
  root.append(figure);
  try {
    await figure.rendered();
    const picture = figure.shadowRoot?.querySelector("canvas") as HTMLCanvasElement;
    Object.assign(target, { width: picture.width, height: picture.height });
    const context = target.getContext("2d") as CanvasRenderingContext2D;
    // Opaque, so that it can still be read if a link changes the page's theme.
    context.fillStyle = getComputedStyle(picture).backgroundColor;
    context.fillRect(0, 0, picture.width, picture.height);
    context.drawImage(picture, 0, 0);
  } finally {
    figure.remove();
  }
}

/** One at a time, so that scrolling stays smooth. Without the core, the canvas stays empty. */
export function drawThumbnail(target: HTMLCanvasElement, spec: Spec): void {
  if (!studio.isConnected) document.body.append(studio);
  queue = queue.then(() => draw(target, spec)).catch(() => {});
}
