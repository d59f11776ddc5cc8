// The tour: the gallery's views in order, each under a caption that says what to see.

import { OF_THE_MOVES, OF_THE_STANDPOINT } from "#key-lists";
import { toFragment } from "../../api/fragment.js";
import type { SlowNimElement, Spec } from "../../module.js";
import { byId, create } from "./library.js";
import { GROUPS, type View } from "./views.js";

const stops = Object.values(GROUPS).flat();
const addresses = stops.map(({ spec }) => `#${toFragment(spec)}`);

/** A game may be played on a figure without making its caption untrue. */
const KEYS_OF_A_GAME = [...OF_THE_MOVES, ...OF_THE_STANDPOINT];

function isSameFigure(one: Spec, other: Spec): boolean {
  const keys = Object.keys({ ...one, ...other }).filter((key) => !KEYS_OF_A_GAME.includes(key));
  return keys.every((key) => one[key] === other[key]);
}

/** What the page says of the rules and of the cells holds only for some figures. */
function hideWhatIsUntrue({ misere, edges, k, compound, layout, hints, show, total, color }: Spec): void {
  const isGiven = (...values: unknown[]): boolean => values.some((value) => value !== undefined);
  document.body.classList.toggle("other-rules", isGiven(misere, edges, compound));
  document.body.classList.toggle("other-moves", isGiven(k));
  document.body.classList.toggle("other-view", isGiven(compound, layout, hints, show, total, color));
}

export function offerTour(figure: SlowNimElement): void {
  const [caption, place] = [byId("caption"), byId("tour-place")];
  const [back, next] = [byId<HTMLAnchorElement>("tour-back"), byId<HTMLAnchorElement>("tour-next")];
  const [introduction, invitation] = [[...caption.childNodes], next.textContent];

  let stop: View | undefined;

  function follow(): void {
    const index = addresses.indexOf(location.hash);
    stop = stops[index];
    caption.replaceChildren(
      ...(stop ? [create("strong", {}, `${stop.title}. `), stop.caption] : introduction),
    );
    place.textContent = stop ? `${index + 1} / ${stops.length}` : "";
    Object.assign(back, { hidden: !stop, href: addresses.at(index - 1) });
    Object.assign(next, {
      href: addresses[(index + 1) % stops.length],
      textContent: stop ? "Next ›" : invitation,
    });
  }

  follow();
  addEventListener("hashchange", follow);
  figure.addEventListener("slow-nim-change", ({ detail: { spec, cause } }) => {
    hideWhatIsUntrue(spec);
    // The reader may wander off and still go on with the tour, but its caption is of another figure.
    if (stop && cause === "play" && !isSameFigure(spec, stop.spec)) caption.replaceChildren(...introduction);
  });
}
