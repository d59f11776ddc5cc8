// Keeps the figure's state in the URL fragment, so that a link restores it and Back undoes a move.

import { fromFragment, toFragment } from "../../api/fragment.js";
import { statesQuestion, without } from "../../api/spec.js";
import { messageOf } from "../../errors.js";
import type { SlowNimElement, Spec } from "../../module.js";
import { byId } from "../dom.js";
import { addressOf, amendArrival, arrival, noteArrival, onFollow, visit } from "./arrival.js";
import { HistoryWriter } from "./history.js";

/** One of its three moves wins, and the first five moves stay in its slice. A phone has room for fewer cells. */
const OPENING: Spec = {
  slice: innerWidth < 360 ? "2..8, 3..9, 4" : innerWidth < 600 ? "0..9, 0..9, 4" : "0..10, 0..10, 4",
  position: "7 9 4",
};

/** The explorer's own default is left out of its links, unless that would leave none: that is the opening. */
export function ownState(spec: Spec): Spec {
  return spec.controls === "full" && Object.keys(spec).length > 1 ? without(spec, ["controls"]) : spec;
}

const COUNTS = ["one", "two", "three", "four", "five", "six", "seven", "eight"];
const writer = new HistoryWriter();

function specAt(fragment: string): Spec {
  const spec = fragment.length > 1 ? fromFragment(fragment) : OPENING;
  return { controls: statesQuestion(spec) ? "exercise" : "full", ...spec };
}

/** Goes to one of the page's own figures. A game that this leaves is remembered, for the way back. */
export function goTo(figure: SlowNimElement, spec: Spec, isTour = false): void {
  const [shown, before] = [figure.spec, arrival()];
  const own = shown.moves || shown.ahead ? `#${toFragment(ownState(shown))}` : undefined;
  writer.finish();
  const isOpening = spec === OPENING;
  visit({
    start: isOpening && !shown.lang ? "#" : addressOf(spec, shown),
    isOpening,
    isTour,
    left: before.isTour ? before.left : (own ?? before.left),
  });
}

function fitPageTo({ controls = "", theme = "", misere, edges, compound, k, slice = "" }: Spec): void {
  if (slice) byId("pile-count").textContent = COUNTS[slice.split(",").length - 1] ?? "so many";
  byId("cell-is").style.visibility = slice ? "" : "hidden";
  // What the header says of the rules holds only for some games.
  document.body.classList.toggle("other-rules", (misere ?? edges ?? compound) !== undefined);
  document.body.classList.toggle("other-moves", k !== undefined);
  // With other controls the page is someone's iframe, and shows the figure alone.
  document.body.classList.toggle("embedded", controls !== "full");
  document.documentElement.style.colorScheme = theme === "auto" ? "" : theme;
}

export function keepInAddress(figure: SlowNimElement): void {
  const linkError = byId("link-error");
  let hasFigure = false;

  const home = byId<HTMLAnchorElement>("home");

  function open(fragment: string, start: string): void {
    const first = specAt(start);
    const isExample = start.length <= 1 || Boolean(arrival().isOpening);
    figure.load(specAt(fragment), { start: fragment === start ? undefined : first, isExample });
    fitPageTo(figure.spec);
    offerHome(!isExample || fragment !== start);
    void figure.rendered();
  }

  function offerHome(isAway: boolean): void {
    if (isAway) home.href = "#";
    else home.removeAttribute("href");
  }

  function refuse(message: string): void {
    linkError.textContent = `This link cannot be opened: ${message}`;
    linkError.hidden = false;
    amendArrival({ start: "" });
    if (!hasFigure) open("", "");
  }

  function read(): void {
    writer.forget();
    noteArrival();
    linkError.hidden = true;
    try {
      open(location.hash, arrival().start === "#" ? "" : arrival().start);
    } catch (error) {
      refuse(messageOf(error));
    }
  }

  figure.addEventListener("slow-nim-change", ({ detail: { spec, cause } }) => {
    hasFigure = true;
    fitPageTo(spec);
    // The address of a quiz must go on setting the same quiz.
    const isQuiz = spec.controls === "exercise" && (statesQuestion(spec) || "remember" in spec);
    if (cause === "script" || isQuiz) return;
    linkError.hidden = true;
    offerHome(true);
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
  onFollow(home, () => goTo(figure, OPENING));
  read();
}
