// Where the reader came in: the first screen, a link, a card or a step of the tour. It is kept with each
// entry of the history, so that a reload or Back moves neither the start nor the tour.

import { toFragment } from "../../api/fragment.js";
import type { Spec } from "../../module.js";

export interface Arrival {
  /** The fragment that was opened. */
  start: string;
  /** Whether that is the first screen, written out with the reader's language. */
  isOpening?: boolean;
  isTour?: boolean;
  /** Whether the reader has closed its caption. */
  isClosed?: boolean;
  /** The fragment of a game that was left to come here. */
  left?: string;
}

let current: Arrival = { start: location.hash };
/** What the next change of address stands for, where the history cannot say. */
let coming: Arrival | undefined;

export const arrival = (): Arrival => current;

/** Call when the address has changed from outside. */
export function noteArrival(): void {
  current = coming ?? (typeof history.state?.start === "string" ? history.state : { start: location.hash });
  coming = undefined;
}

export function amendArrival(changes: Partial<Arrival>): void {
  current = { ...current, ...changes };
  try {
    history.replaceState(current, "");
  } catch {
    // A sandboxed frame has no history.
  }
}

/** The reader's language goes along. */
export function addressOf(spec: Spec, { lang }: Spec): string {
  return `#${toFragment(lang ? { ...spec, lang } : spec)}`;
}

/** Opens a fragment at once. A browser would announce it only after drawing the old figure once more. */
export function visit(next: Arrival): void {
  coming = next;
  try {
    history.pushState(next, "", next.start);
  } catch {
    location.hash = next.start;
    return;
  }
  dispatchEvent(new HashChangeEvent("hashchange"));
}

/** Makes a link go somewhere without the browser's help, unless it is to open elsewhere. */
export function onFollow(link: HTMLElement, follow: () => void): void {
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    // The second half of a double click would land on the next step.
    if (event.detail <= 1) follow();
  });
}
