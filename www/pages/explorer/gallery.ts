// The gallery: each view is a link, with a thumbnail that is drawn when it comes into sight.

import { toFragment } from "../../api/fragment.js";
import { byId, create } from "../dom.js";
import { drawThumbnail } from "./thumbnails.js";
import { GROUPS, type View } from "./views.js";

const darkMode = matchMedia("(prefers-color-scheme: dark)");
const views = new Map<Element, View>();

const inSight = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
    inSight.unobserve(target);
    drawThumbnail(target as HTMLCanvasElement, (views.get(target) as View).spec);
  }
});

function card(view: View): HTMLElement {
  const image = create("canvas", { width: 1, height: 1 });
  views.set(image, view);
  // Not before the history has noted where the reader was, which is where Back returns.
  const onclick = () => requestAnimationFrame(() => scrollTo(0, 0));
  const link = create(
    "a",
    { href: `#${toFragment(view.spec)}`, onclick },
    create("strong", {}, view.title),
    image,
  );
  return create("li", {}, link, create("p", {}, view.caption));
}

export function showGallery(): void {
  const gallery = byId("gallery");
  for (const [title, group] of Object.entries(GROUPS)) {
    gallery.append(create("h3", {}, title), create("ul", {}, ...group.map(card)));
  }
  const redraw = (): void => {
    for (const image of views.keys()) inSight.observe(image);
  };
  redraw();
  darkMode.addEventListener("change", redraw);
  byId("to-gallery").onclick = () => {
    gallery.scrollIntoView();
    gallery.focus({ preventScroll: true });
  };
}
