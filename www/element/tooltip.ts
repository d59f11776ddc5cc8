// The read-out beside the cell that is pointed at. It is a live region, for the keyboard's cursor.

import type { ReadOut } from "#core";

const GAP = 26;

export class Tooltip {
  readonly box = document.createElement("div");

  constructor() {
    this.box.className = "tooltip";
    this.box.setAttribute("aria-live", "polite");
  }

  /** A cell that is hidden has no place, and its read-out goes to the top. */
  show(readOut: ReadOut | undefined, isOnPicture: boolean, stageWidth: number): void {
    const { box } = this;
    const { text = "", place, action } = readOut ?? {};
    const lines = isOnPicture && action ? `${text}\n${action}` : text;
    if (box.textContent !== lines) box.textContent = lines;
    if (!text) return;
    const { x, y } = place ?? { x: stageWidth / 2, y: 0 };
    const left = Math.max(0, Math.min(x - box.offsetWidth / 2, stageWidth - box.offsetWidth));
    const above = y - GAP - box.offsetHeight;
    box.style.translate = `${Math.round(left)}px ${Math.round(above >= 0 ? above : y + GAP)}px`;
  }
}
