// The floor for any canvas: copying finished pixels to it.

import { timed } from "./clock.mjs";

const canvas = document.body.appendChild(document.createElement("canvas"));

export function put(side, round) {
  if (canvas.width !== side) Object.assign(canvas, { width: side, height: side });
  const image = new ImageData(side, side);
  new Uint32Array(image.data.buffer).fill(0xff000000 + round);
  return timed(() => {
    canvas.getContext("2d").putImageData(image, 0, 0);
    return canvas;
  });
}
