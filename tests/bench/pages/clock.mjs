// The one clock for every side that draws.

/**
 * Browsers put off drawing and decoding until the pixels are needed. Reading one pixel of a canvas or
 * an image makes them finish all of it. Self-contained, since the load row pastes it into its pages.
 */
export async function rasterise(surface) {
  surface.getBoundingClientRect();
  await surface.decode?.();
  const probe = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  probe.drawImage(surface, 0, 0);
  probe.getImageData(0, 0, 1, 1);
}

let lastPicture;

/** Refuses a time for which nothing new was drawn. */
function assertChanged(surface) {
  const thumbnail = new OffscreenCanvas(64, 64).getContext("2d", { willReadFrequently: true });
  thumbnail.drawImage(surface, 0, 0, 64, 64);
  const picture = thumbnail.getImageData(0, 0, 64, 64).data.join();
  if (picture === lastPicture) throw new Error("the picture did not change");
  lastPicture = picture;
}

/** Milliseconds until the canvas or image that `draw` returns is rasterised. */
export async function timed(draw) {
  const start = performance.now();
  const surface = await draw();
  await rasterise(surface);
  const elapsed = performance.now() - start;
  assertChanged(surface);
  // Compositing this frame must not run into the next side's turn.
  for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  return elapsed;
}
