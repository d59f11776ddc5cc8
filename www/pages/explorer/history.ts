// Writes to the browser's history no faster than it allows. The last state always gets there.

/** Safari refuses more than 100 calls in 30 seconds, and Chrome drops those past 200 in 10. */
const BURST = 20;
const REFILL_MS = 400;

export class HistoryWriter {
  #credit = BURST;
  #creditedAt = performance.now();
  #waiting?: { address: string; isNewEntry: boolean };
  #timer?: ReturnType<typeof setTimeout>;

  /** A drag sends many states, of which only the last matters: it `canWait`. */
  write(address: string, isNewEntry: boolean, canWait: boolean): void {
    // What was dragged to belongs to the old entry.
    if (isNewEntry && this.#waiting) this.#flush();
    this.#waiting = { address, isNewEntry: isNewEntry || Boolean(this.#waiting?.isNewEntry) };
    if (!canWait || this.#timer === undefined) this.#flush();
  }

  forget(): void {
    this.#waiting = undefined;
  }

  #flush(): void {
    const now = performance.now();
    this.#credit = Math.min(BURST, this.#credit + (now - this.#creditedAt) / REFILL_MS);
    this.#creditedAt = now;
    clearTimeout(this.#timer);
    this.#timer = this.#waiting && setTimeout(() => this.#flush(), REFILL_MS);
    if (!this.#waiting || this.#credit < 1) return;
    this.#credit--;
    const { address, isNewEntry } = this.#waiting;
    this.#waiting = undefined;
    try {
      history[isNewEntry ? "pushState" : "replaceState"](null, "", address);
    } catch {
      // A sandboxed frame has no history; the figure works without it.
    }
  }
}

/** A browser announces a link to a fragment only after it has drawn the old figure once more. */
export function followAtOnce(event: MouseEvent): void {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="#"]');
  const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!link || isModified || link.hash === location.hash) return;
  try {
    history.pushState(null, "", link.hash);
  } catch {}
  // Where history is refused, the link does its own work.
  if (link.hash !== location.hash) return;
  event.preventDefault();
  dispatchEvent(new HashChangeEvent("hashchange"));
}
