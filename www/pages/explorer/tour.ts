// The caption over the figure: a step of the tour, or a view of the gallery.

import { OF_THE_MOVES, OF_THE_STANDPOINT } from "#key-lists";
import { without } from "../../api/spec.js";
import type { SlowNimElement, Spec } from "../../module.js";
import { byId, create } from "../dom.js";
import { goTo } from "./address.js";
import { addressOf, amendArrival, arrival, onFollow, visit } from "./arrival.js";
import { STEPS } from "./steps.js";
import { GROUPS, type View } from "./views.js";

/** A slice may follow the game without making a caption untrue. */
function essence({ slice = "", hints = "on", ...rest }: Spec): string {
  const shape = rest.layout ?? (hints === "on" ? `${slice.split("..").length - 1} ranges` : "stones");
  return JSON.stringify([
    Object.entries(without(rest, [...OF_THE_MOVES, ...OF_THE_STANDPOINT])).sort(),
    shape,
  ]);
}

/** A caption holds while its game is played, but the rounds are counted for one position. */
function isAbout({ spec, isOfAnyPosition }: View, shown: Spec): boolean {
  const isItsGame =
    shown.position === spec.position || (shown.moves !== undefined && spec.layout !== "rounds");
  return (
    essence(without(shown, ["lang"])) === essence(spec) &&
    Boolean(isItsGame || isOfAnyPosition || !spec.position)
  );
}

const unbroken = (text: string): string => text.replace(/(?<=\([\d, ]*\d,) (?=\d)/g, "\u00a0");

export function offerTour(figure: SlowNimElement): void {
  const [bar, caption] = [byId("tour"), byId("caption")];
  const isHere = (view: View): boolean => addressOf(view.spec, figure.spec) === arrival().start;
  const place = (): number => (arrival().isTour ? STEPS.findIndex(isHere) : -1);
  let stop: View | undefined;

  function describe(): void {
    const otherwise = stop ? `You have gone on from “${stop.title}”.` : "You have left a game.";
    const words = arrival().isTour ? "Look around as you like. The tour will wait." : otherwise;
    const isTrue = stop && isAbout(stop, figure.spec);
    caption.replaceChildren(
      ...(stop && isTrue ? [create("strong", {}, `${stop.title}. `), unbroken(stop.caption)] : [words]),
    );
  }

  function point(id: string, view: View | undefined): void {
    const link = byId<HTMLAnchorElement>(id);
    link.href = view ? addressOf(view.spec, figure.spec) : "#";
    link.style.visibility = view ? "" : "hidden";
  }

  function follow(): void {
    const [index, { left, isClosed }] = [place(), arrival()];
    const hadFocus = bar.contains(document.activeElement);
    stop = STEPS[index] ?? Object.values(GROUPS).flat().find(isHere);
    bar.hidden = !left && (!stop || Boolean(isClosed));
    bar.classList.toggle("lone", index < 0);
    caption.style.minHeight = "";
    describe();
    byId("tour-place").textContent = index < 0 ? "" : `${index + 1} / ${STEPS.length}`;
    point("tour-back", STEPS[index - 1]);
    point("tour-next", STEPS[index + 1]);
    const isLast = index === STEPS.length - 1;
    [byId("tour-next").hidden, byId("tour-end").hidden] = [isLast, !isLast];
    Object.assign(byId("left-game"), { hidden: !left, href: left ?? "#" });
    if (hadFocus && (index === 0 || isLast)) bar.focus();
  }

  const toStep = (index: number): void => goTo(figure, STEPS[index]?.spec ?? {}, true);
  follow();
  addEventListener("hashchange", follow);
  onFollow(byId("tour-back"), () => toStep(place() - 1));
  onFollow(byId("tour-next"), () => toStep(place() + 1));
  onFollow(byId("left-game"), () => visit({ start: arrival().left ?? "" }));
  byId("tour-end").onclick = ({ detail }) => detail <= 1;
  byId("start-tour").onclick = () => {
    toStep(0);
    bar.focus();
  };
  byId("leave-tour").onclick = () => {
    // After the tour, the game that it left is offered once more.
    amendArrival({ isTour: false, isClosed: true, left: arrival().isTour ? arrival().left : undefined });
    follow();
    byId("start-tour").focus();
  };
  figure.addEventListener("slow-nim-change", ({ detail: { cause } }) => {
    if (cause === "view" || bar.hidden) return;
    // Shorter words must not pull the figure up under the pointer.
    if (cause !== "script") caption.style.minHeight = `${caption.offsetHeight}px`;
    describe();
  });
}
