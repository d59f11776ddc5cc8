// Keeps the figure's state in the URL fragment, so that a link restores it and Back undoes a move.

import { fromFragment, toFragment } from "../../api/fragment.js";
import { without } from "../../api/spec.js";
import { messageOf } from "../../errors.js";
import type { SlowNimElement, Spec } from "../../module.js";
import { HistoryWriter } from "./history.js";
import { byId } from "./library.js";

/** A phone has room for the numbers of fewer cells. */
const OPENING: Spec =
  innerWidth < 600
    ? { slice: "0..9, 0..9, 5", position: "5 8 5" }
    : { slice: "0..16, 0..16, 7", position: "9 12 7" };

/** The explorer's own default is left out of its links, unless that would leave none: that is the opening. */
export function ownState(spec: Spec): Spec {
  return spec.controls === "full" && Object.keys(spec).length > 1 ? without(spec, ["controls"]) : spec;
}

function fitPageTo({ controls = "", theme = "" }: Spec): void {
  // With other controls the page is someone's iframe, and shows the figure alone.
  document.body.classList.toggle("embedded", controls !== "full");
  document.documentElement.style.colorScheme = theme === "auto" ? "" : theme;
}

export function keepInAddress(figure: SlowNimElement): void {
  const linkError = byId("link-error");
  let hasFigure = false;
  const writer = new HistoryWriter();

  function open(spec: Spec): void {
    figure.load({ controls: "full", ...spec });
    fitPageTo(figure.spec);
    void figure.rendered();
  }

  function refuse(message: string): void {
    linkError.textContent = `This link cannot be opened: ${message}`;
    linkError.hidden = false;
    if (!hasFigure) open(OPENING);
  }

  function read(): void {
    writer.forget();
    linkError.hidden = true;
    try {
      open(location.hash.length > 1 ? fromFragment(location.hash) : OPENING);
    } catch (error) {
      refuse(messageOf(error));
    }
  }

  figure.addEventListener("slow-nim-change", ({ detail: { spec, cause } }) => {
    hasFigure = true;
    fitPageTo(spec);
    if (cause === "script") return;
    linkError.hidden = true;
    // Inside a frame, Back belongs to the page around it.
    const isNewEntry = cause === "play" && window === parent;
    writer.write(`#${toFragment(ownState(spec))}`, isNewEntry, cause === "view");
  });
  // A first link that is wrong leaves no last good figure to keep, so the opening one stands in.
  figure.addEventListener("slow-nim-error", ({ detail }) => {
    if (!hasFigure && linkError.hidden && location.hash.length > 1) refuse(detail.message);
    fitPageTo(figure.spec);
  });
  addEventListener("hashchange", read);
  read();
}
