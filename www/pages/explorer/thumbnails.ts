// Small pictures of figures. An element that is never seen draws them, since it computes in short steps.

import type { SlowNimElement, Spec } from "../../module.js";
import { create } from "../dom.js";

/** A thumbnail is a figure of this size, scaled down. */
const FULL_SIZE = { width: 560, height: 620 };
const USUAL_TEXT_SIZE = 12;

const studio = create("div", { id: "studio", inert: true });
// Closed, so that the page has one figure for whoever looks.
const root = studio.attachShadow({ mode: "closed" });
let queue: Promise<unknown> = Promise.resolve();

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

async function draw(target: HTMLCanvasElement, spec: Spec): Promise<void> {
  await nextTask();
  // Small text and thin cells need all their pixels, even if the screen then has fewer.
  const scale = Math.max(target.clientWidth / FULL_SIZE.width, 1 / Math.min(devicePixelRatio, 2));
  const figure = document.createElement("slow-nim") as SlowNimElement;
  const [width, height, text] = [FULL_SIZE.width, FULL_SIZE.height, USUAL_TEXT_SIZE].map(
    (size) => size * scale,
  );
  figure.load({ ...spec, controls: "none", width, height, "text-size": text });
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
