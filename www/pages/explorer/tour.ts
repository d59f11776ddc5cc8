// The caption over the figure: a step of the tour, or a view of the gallery.

import { OF_THE_MOVES, OF_THE_STANDPOINT } from "#key-lists";
import { toFragment } from "../../api/fragment.js";
import { without } from "../../api/spec.js";
import type { SlowNimElement, Spec } from "../../module.js";
import { byId, create } from "../dom.js";
import { GROUPS, type View } from "./views.js";

const STEPS: View[] = [
  {
    title: "Your move",
    caption:
      "Pick two piles, and take a stone from each. The computer answers. Whoever cannot move loses. You can win this one.",
    spec: { position: "2 3 3", opponent: "computer", hints: "off" },
  },
  {
    title: "Every way it could go",
    caption:
      "Each box is a position, and each arrow a move. From a blue box you lose, since every arrow leads to yellow. From a yellow one, move to blue and win.",
    spec: { layout: "graph", position: "2 3 3", highlight: "none" },
  },
  {
    title: "Many games at once",
    caption:
      "Each cell is a position: the first pile grows to the right, and the second upwards. Its number, the remoteness, is how many moves best play lasts. Even is blue, or P. Follow the arrows, or choose any cell.",
    spec: { slice: "0..8, 0..8, 4", position: "5 7 4", highlight: "none" },
  },
  {
    title: "Why that many moves",
    caption:
      "Take the two ringed stones, and only pairs are left. Now repeat each move of your opponent: the two make a round. Your first move and three rounds make seven.",
    spec: { layout: "rounds", position: "5 7 4" },
  },
  {
    title: "No stone to spare",
    caption:
      "These are all the games of 6 moves or more. With any stone fewer, a dark corner would be a shorter game: it is critical. All the rest are such corners with stones to spare.",
    spec: { slice: "0..7, 0..7, 0..7", show: "staircase", position: "4 4 5" },
  },
  {
    title: "The corners alone",
    caption:
      "Here are the same corners without their staircase, turned right way up. They form a triangle, and the three odd ones (▲, case B) sit just off it. Drag to turn it.",
    spec: { slice: "0..6, 0..6, 0..6", show: "critical", m: "6", camera: "24, 22, 1" },
  },
  {
    title: "Four piles",
    caption:
      "Now a move takes from three piles of four, and the triangle becomes a tetrahedron. The lecture explains why, and gives one rule that always plays best.",
    spec: { slice: "0..6, 0..6, 0..6, 0..6", show: "critical", m: "6" },
  },
];

const addressOf = (view: View | undefined): string => (view ? `#${toFragment(view.spec)}` : "");

/** A game may be played on a figure, and its slice may follow, without making its caption untrue. */
function essence({ slice = "", hints = "on", ...rest }: Spec): Spec {
  const shape = rest.layout ?? (hints === "on" ? `${slice.split("..").length - 1} ranges` : "stones");
  return { ...without(rest, [...OF_THE_MOVES, ...OF_THE_STANDPOINT]), shape };
}

function isSameFigure(...specs: [Spec, Spec]): boolean {
  const [one, other] = specs.map((spec) => JSON.stringify(Object.entries(essence(spec)).sort()));
  return one === other;
}

export function offerTour(figure: SlowNimElement): void {
  const [bar, caption] = [byId("tour"), byId("caption")];
  let isTouring = false;
  let stop: View | undefined;

  function follow(): void {
    const isHere = (view: View): boolean => addressOf(view) === location.hash;
    const inGallery = Object.values(GROUPS).flat().find(isHere);
    const index = isTouring || !inGallery ? STEPS.findIndex(isHere) : -1;
    isTouring = index >= 0;
    stop = STEPS[index] ?? inGallery;
    bar.hidden = !stop;
    bar.classList.toggle("lone", !isTouring);
    caption.replaceChildren(...(stop ? [create("strong", {}, `${stop.title}. `), stop.caption] : []));
    byId("tour-place").textContent = isTouring ? `${index + 1} / ${STEPS.length}` : "";
    const [back, next] = isTouring ? [STEPS[index - 1], STEPS[index + 1]] : [];
    const hadFocus = bar.contains(document.activeElement);
    Object.assign(byId("tour-back"), { hidden: !back, href: addressOf(back) });
    Object.assign(byId("tour-next"), { hidden: !next, href: addressOf(next) });
    byId("tour-end").hidden = !isTouring || Boolean(next);
    if (hadFocus && !(back && next)) bar.focus();
  }

  follow();
  addEventListener("hashchange", follow);
  byId("start-tour").onclick = () => {
    location.hash = addressOf(STEPS[0]);
    follow();
    bar.focus();
  };
  byId("leave-tour").onclick = () => {
    [bar.hidden, isTouring] = [true, false];
    byId("start-tour").focus();
  };
  figure.addEventListener("slow-nim-change", ({ detail: { spec, cause } }) => {
    if (!stop || cause !== "play" || isSameFigure(spec, stop.spec)) return;
    // The reader may wander off and still go on with the tour, but its caption is of another figure.
    caption.textContent = "Look around as you like. The tour will wait.";
    bar.hidden = !isTouring;
  });
}
