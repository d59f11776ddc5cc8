// Watches the host page on behalf of all figures, and only while there are any.

import { coreEvents } from "../core.js";

export interface Watcher {
  /** The background, the scale or the screen may have changed. */
  recheck(): void;
  print(isPrinting: boolean): void;
}

const watchers = new Set<Watcher>();
let watching: AbortController | undefined;
let isRecheckDue = false;

/** One figure's failure must not keep the news from the others. */
function tellAll(tell: (watcher: Watcher) => void): void {
  for (const watcher of watchers) {
    try {
      tell(watcher);
    } catch (error) {
      reportError(error);
    }
  }
}

export function recheckSoon(): void {
  if (isRecheckDue) return;
  isRecheckDue = true;
  requestAnimationFrame(() => {
    isRecheckDue = false;
    tellAll((watcher) => watcher.recheck());
  });
}

function watchDensity(signal: AbortSignal): void {
  const onChange = (): void => {
    recheckSoon();
    watchDensity(signal);
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, {
    signal,
    once: true,
  });
}

function watch(signal: AbortSignal): void {
  const mutations = new MutationObserver(recheckSoon);
  mutations.observe(document, { attributes: true, childList: true, subtree: true });
  signal.addEventListener("abort", () => mutations.disconnect());
  // A fade to dark, a style sheet that arrives late, a switch made of a checkbox and CSS alone.
  for (const type of ["transitionend", "load", "change"]) {
    document.addEventListener(type, recheckSoon, { signal, capture: true, passive: true });
  }
  coreEvents.addEventListener("restart", recheckSoon, { signal });
  addEventListener("resize", recheckSoon, { signal });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", recheckSoon, { signal });
  watchDensity(signal);

  const print = (isPrinting: boolean): void => tellAll((watcher) => watcher.print(isPrinting));
  addEventListener("beforeprint", () => print(true), { signal });
  addEventListener("afterprint", () => print(false), { signal });
  matchMedia("print").addEventListener("change", (event) => event.matches && print(true), { signal });
}

export function startWatching(watcher: Watcher): void {
  watchers.add(watcher);
  if (watching) return;
  watching = new AbortController();
  watch(watching.signal);
}

export function stopWatching(watcher: Watcher): void {
  watchers.delete(watcher);
  if (watchers.size > 0) return;
  watching?.abort();
  watching = undefined;
}
