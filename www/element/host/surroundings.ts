// Watches each host page on behalf of its figures, and only while it has any.

import { coreEvents } from "#core";

export interface Watcher {
  /** The background, the scale, the language or the screen may have changed. */
  recheck(): void;
  /** A font has arrived. */
  repaint(): void;
  print(isPrinting: boolean): void;
}

/** Each figure's document, and how to stop watching each document. */
const watchers = new Map<Watcher, Document>();
const watched = new Map<Document, AbortController>();
let isRecheckDue = false;

/** One figure's failure must not keep the news from the others. */
function tellAll(tell: (watcher: Watcher) => void): void {
  for (const watcher of watchers.keys()) {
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

function watchDensity(view: Window, signal: AbortSignal): void {
  const onChange = (): void => {
    recheckSoon();
    watchDensity(view, signal);
  };
  view
    .matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`)
    .addEventListener("change", onChange, { signal, once: true });
}

function watch(view: Window, signal: AbortSignal): void {
  const page = view.document;
  const mutations = new MutationObserver(recheckSoon);
  mutations.observe(page, { attributes: true, childList: true, subtree: true });
  signal.addEventListener("abort", () => mutations.disconnect());
  // A fade to dark, a style sheet that arrives late, a switch made of a checkbox and CSS alone.
  for (const type of ["transitionend", "load", "change"]) {
    page.addEventListener(type, recheckSoon, { signal, capture: true, passive: true });
  }
  page.fonts.addEventListener("loadingdone", () => tellAll((watcher) => watcher.repaint()), { signal });
  coreEvents.addEventListener("restart", () => recheckSoon(), { signal });
  view.addEventListener("resize", recheckSoon, { signal });
  for (const query of ["(prefers-color-scheme: dark)", "(forced-colors: active)"]) {
    view.matchMedia(query).addEventListener("change", recheckSoon, { signal });
  }
  watchDensity(view, signal);

  const print = (isPrinting: boolean): void => tellAll((watcher) => watcher.print(isPrinting));
  view.addEventListener("beforeprint", () => print(true), { signal });
  view.addEventListener("afterprint", () => print(false), { signal });
  view.matchMedia("print").addEventListener("change", (event) => event.matches && print(true), { signal });
}

export function startWatching(watcher: Watcher, page: Document): void {
  watchers.set(watcher, page);
  if (watched.has(page) || !page.defaultView) return;
  const controller = new AbortController();
  watched.set(page, controller);
  watch(page.defaultView, controller.signal);
}

export function stopWatching(watcher: Watcher): void {
  const page = watchers.get(watcher);
  watchers.delete(watcher);
  if (!page || [...watchers.values()].includes(page)) return;
  watched.get(page)?.abort();
  watched.delete(page);
}
