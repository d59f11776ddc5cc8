// The tour: the gallery's views in order, each under a caption that says what to see.

import type { SlowNimElement } from "../module.js";
import { toFragment } from "../spec/fragment.js";
import { byId, create } from "./library.js";
import { GROUPS } from "./views.js";

const stops = Object.values(GROUPS).flat();
const addresses = stops.map(({ spec }) => `#${toFragment(spec)}`);

export function offerTour(figure: SlowNimElement): void {
  const [caption, place] = [byId("caption"), byId("tour-place")];
  const [back, next] = [byId<HTMLAnchorElement>("tour-back"), byId<HTMLAnchorElement>("tour-next")];
  const [introduction, invitation] = [[...caption.childNodes], next.textContent];

  function follow(): void {
    const index = addresses.indexOf(location.hash);
    const stop = stops[index];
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
  // The reader may wander off and still go on with the tour, but the caption is no longer of this figure.
  figure.addEventListener("slow-nim-change", ({ detail }) => {
    const title = caption.querySelector("strong");
    if (title && detail.cause === "play") title.textContent = "You started here: ";
  });
}
