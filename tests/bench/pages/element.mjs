// Our side: the public element, driven as a page or a reader would drive it.

import { timed } from "./clock.mjs";

const HALF_ANIMATION_MS = 400;

const figure = document.createElement("slow-nim");
const picture = () => figure.shadowRoot.querySelector("canvas");

async function drawn() {
  await figure.rendered();
  const alert = figure.shadowRoot.querySelector("[role=alert]:not([hidden])");
  if (alert) throw new Error(alert.textContent);
  return picture();
}

/** Shows the spec on a canvas of exactly this size. */
export async function show(spec, width, height) {
  await SlowNim.ready;
  figure.spec = spec;
  document.body.append(figure);
  const frame = { width, height };
  // The controls take some of the frame; the later passes give that back to the picture.
  for (let pass = 0; pass < 4; pass++) {
    figure.style.cssText = `--slow-nim-width: ${frame.width}px; --slow-nim-height: ${frame.height}px`;
    const canvas = await drawn();
    frame.width += width - canvas.clientWidth;
    frame.height += height - canvas.clientHeight;
  }
  const canvas = await drawn();
  if (canvas.width !== width || canvas.height !== height) {
    throw new Error(`the picture is ${canvas.width}×${canvas.height}, not ${width}×${height}`);
  }
}

export function slide(value) {
  const slider = figure.shadowRoot.querySelector("input[type=range]");
  return timed(() => {
    slider.value = value;
    slider.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    return drawn();
  });
}

export function set(key, value) {
  return timed(() => {
    figure.setAttribute(key, value);
    return drawn();
  });
}

export const turn = (azimuth, elevation) => set("camera", `${azimuth}, ${elevation}`);

export const rowsOf = (spec) => SlowNim.renderFigure(spec, "csv").trim().split("\n").length - 1;

/** Changes `split`, and times one frame from the middle of the animation that follows. */
export async function frameOfSplit(modulus) {
  const [request, held] = [requestAnimationFrame, []];
  globalThis.requestAnimationFrame = (callback) => held.push(callback);
  figure.setAttribute("split", modulus);
  await new Promise((resolve) => setTimeout(resolve, HALF_ANIMATION_MS));
  globalThis.requestAnimationFrame = request;
  const milliseconds = await timed(() => {
    for (const callback of held) callback();
    return picture();
  });
  await drawn();
  return milliseconds;
}

export const spec = () => figure.spec;

export function pixelsBetween(from, to) {
  const [a, b] = [figure.locate(from), figure.locate(to)];
  return Math.hypot(a.x - b.x, a.y - b.y);
}
