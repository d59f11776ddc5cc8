// Keeps the figure's state in the URL fragment, so that a link restores it and Back undoes a move.

import { messageOf } from "../errors.js";
import type { SlowNimElement, Spec } from "../module.js";
import { fromFragment, toFragment } from "../spec/fragment.js";
import { without } from "../spec/spec.js";
import { byId } from "./library.js";

const OPENING: Spec = { slice: "0..16, 0..16, 7", position: "9 12 7" };
/** Safari throws after 100 history calls in 30 seconds, which a drag would reach. */
const REPLACE_EVERY_MS = 350;

/** The explorer's own default is left out of its links. */
export function ownState(spec: Spec): Spec {
  return spec.controls === "full" ? without(spec, ["controls"]) : spec;
}

function write(method: "pushState" | "replaceState", spec: Spec): void {
  try {
    history[method](null, "", `#${toFragment(ownState(spec))}`);
  } catch {
    // A sandboxed frame has no history; the figure works without it.
  }
}

export function keepInAddress(figure: SlowNimElement): void {
  const linkError = byId("link-error");
  let hasFigure = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unwritten: Spec | undefined;

  function flush(): void {
    clearTimeout(timer);
    timer = unwritten && setTimeout(flush, REPLACE_EVERY_MS);
    if (unwritten) write("replaceState", unwritten);
    unwritten = undefined;
  }

  function open(spec: Spec): void {
    // With other controls the page is someone's iframe, and shows the figure alone.
    document.body.classList.toggle("embedded", (spec.controls ?? "full") !== "full");
    document.documentElement.style.colorScheme = spec.theme?.match(/^(light|dark)$/)?.[0] ?? "";
    figure.spec = { controls: "full", ...spec };
    void figure.rendered();
  }

  function refuse(message: string): void {
    linkError.textContent = `This link cannot be opened: ${message}`;
    linkError.hidden = false;
    if (!hasFigure) open(OPENING);
  }

  function read(): void {
    unwritten = undefined;
    linkError.hidden = true;
    try {
      open(location.hash.length > 1 ? fromFragment(location.hash) : OPENING);
    } catch (error) {
      refuse(messageOf(error));
    }
  }

  figure.addEventListener("slow-nim-change", ({ detail: { spec, cause } }) => {
    hasFigure = true;
    if (cause === "script") return;
    linkError.hidden = true;
    // Inside a frame, Back belongs to the page around it.
    if (cause === "play" && window === parent) {
      flush();
      write("pushState", spec);
      return;
    }
    unwritten = spec;
    if (timer === undefined || cause !== "view") flush();
  });
  // A first link that is wrong leaves no last good figure to keep, so the opening one stands in.
  figure.addEventListener("slow-nim-error", ({ detail }) => {
    if (!hasFigure && linkError.hidden && location.hash.length > 1) refuse(detail.message);
  });
  addEventListener("hashchange", read);
  read();
}
