// Writes to the browser's history no faster than it allows. The last state always gets there.

import { arrival } from "./arrival.js";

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

  /** Before the reader goes elsewhere. */
  finish(): void {
    this.#flush();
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
      history[isNewEntry ? "pushState" : "replaceState"](arrival(), "", address);
    } catch {
      // A sandboxed frame has no history; the figure works without it.
    }
  }
}
