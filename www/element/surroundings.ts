// Watches the host page on behalf of all figures, and only while there are any.

export interface Guest {
  /** The background, the scale or the screen may have changed. */
  recheck(): void;
  print(isPrinting: boolean): void;
}

const guests = new Set<Guest>();
let watching: AbortController | undefined;
let isRecheckDue = false;

/** One figure's failure must not keep the news from the others. */
function tellAll(tell: (guest: Guest) => void): void {
  for (const guest of guests) {
    try {
      tell(guest);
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
    tellAll((guest) => guest.recheck());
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
  addEventListener("resize", recheckSoon, { signal });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", recheckSoon, { signal });
  watchDensity(signal);

  const print = (isPrinting: boolean): void => tellAll((guest) => guest.print(isPrinting));
  addEventListener("beforeprint", () => print(true), { signal });
  addEventListener("afterprint", () => print(false), { signal });
  matchMedia("print").addEventListener("change", (event) => event.matches && print(true), { signal });
}

export function join(guest: Guest): void {
  guests.add(guest);
  if (watching) return;
  watching = new AbortController();
  watch(watching.signal);
}

export function leave(guest: Guest): void {
  guests.delete(guest);
  if (guests.size > 0) return;
  watching?.abort();
  watching = undefined;
}
