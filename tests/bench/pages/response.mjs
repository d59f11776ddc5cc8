// Times the answer to real input. Self-contained, since it is pasted into the explorer and the lecture.

export function watchResponses() {
  const afterPaint = () => scheduler.postTask(() => {}, { priority: "user-blocking" });
  const frame = () => new Promise(requestAnimationFrame).then(afterPaint);

  async function answerTo(event, figure) {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement && node.hash);
    if (link) await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    await frame();
    const first = performance.now() - event.timeStamp;
    const progress = () => figure.shadowRoot.querySelector("progress");
    if (!progress()) return { first, whole: first };
    while (progress()) await frame();
    return { first, whole: performance.now() - event.timeStamp };
  }

  /** Call before the input. The result is in `globalThis.response`. */
  globalThis.expectInput = (type, figure) => {
    globalThis.response = new Promise((resolve, reject) => {
      addEventListener(type, (event) => resolve(answerTo(event, figure)), { capture: true, once: true });
      setTimeout(() => reject(new Error(`no answer to ${type}`)), 30_000);
    });
  };

  /** Waits out motion, which is no part of the next answer. */
  globalThis.settle = async () => {
    for (let [calm, frames] = [0, 0]; calm < 2 && frames < 100; frames++) {
      const start = await new Promise(requestAnimationFrame);
      await afterPaint();
      calm = performance.now() - start < 6 ? calm + 1 : 0;
    }
  };
}
