// The gallery: each view is a link, with a thumbnail that is drawn when it comes into sight.

import { toFragment } from "../../api/fragment.js";
import type { SlowNimElement } from "../../module.js";
import { byId, create } from "../dom.js";
import { goTo } from "./address.js";
import { onFollow } from "./arrival.js";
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

function card(figure: SlowNimElement, view: View): HTMLElement {
  const image = create("canvas", { width: 1, height: 1 });
  views.set(image, view);
  const link = create("a", { href: `#${toFragment(view.spec)}` }, image, view.title);
  onFollow(link, () => {
    goTo(figure, view.spec);
    // Not before the history has noted where the reader was, which is where Back returns.
    requestAnimationFrame(() => scrollTo(0, 0));
  });
  return create("li", {}, link);
}

export function showGallery(figure: SlowNimElement): void {
  const gallery = byId("gallery");
  for (const [index, [title, group]] of Object.entries(GROUPS).entries()) {
    const cards = create("ul", {}, ...group.map((view) => card(figure, view)));
    gallery.append(index === 0 ? cards : create("details", {}, create("summary", {}, title), cards));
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
