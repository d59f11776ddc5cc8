// The explorer: the element with all of its controls, plus the URL, a tour, a gallery and export.

import type { SlowNimElement } from "../../module.js";
import { byId } from "../dom.js";
import { keepInAddress } from "./address.js";
import { showGallery } from "./gallery.js";
import { keepLinksInside, showCarriedPage } from "./kit.js";
import { offerSharing } from "./share.js";
import { offerTour } from "./tour.js";

function startExplorer(): void {
  const figure = document.querySelector("slow-nim") as SlowNimElement;
  keepInAddress(figure);
  showGallery(figure);
  offerTour(figure);
  offerSharing(figure);
  byId("skip").onclick = () => {
    const find = (selector: string) => figure.shadowRoot?.querySelector<HTMLElement>(selector);
    (find("[part=panel] .buttons button") ?? find("[part=picture]"))?.focus();
  };
}

if (!showCarriedPage()) startExplorer();
keepLinksInside();
