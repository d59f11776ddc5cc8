// The read-out beside the cell that is pointed at. It is a live region, for the keyboard's cursor.

import type { ReadOut } from "#core";
import type { Stage } from "./stage.js";

const GAP = 26;
/** A read-out with a reason is tall, and its place is the top of a node. */
const REASON_GAP = 8;

export class Tooltip {
  readonly box = document.createElement("div");

  constructor() {
    this.box.className = "tooltip";
    this.box.setAttribute("aria-live", "polite");
  }

  /** A cell that is hidden has no place, and its read-out goes to the top. */
  show(readOut: ReadOut | undefined, isOnPicture: boolean, { width, scale }: Stage): void {
    const { box } = this;
    const { text = "", reason, place, action } = readOut ?? {};
    const lines = [text, ...(isOnPicture ? [reason, action] : [])].filter(Boolean).join("\n");
    if (box.textContent !== lines) box.textContent = lines;
    if (!text) return;
    const [x, y, stageWidth, gap] = [
      (place?.x ?? width / 2) * scale,
      (place?.y ?? 0) * scale,
      width * scale,
      (reason ? REASON_GAP : GAP) * scale,
    ];
    const left = Math.max(0, Math.min(x - box.offsetWidth / 2, stageWidth - box.offsetWidth));
    const above = y - gap - box.offsetHeight;
    // Just below, it would cover the options that the reason speaks of.
    const below = reason ? (box.parentElement?.clientHeight ?? 0) - box.offsetHeight : y + gap;
    box.style.translate = `${Math.round(left)}px ${Math.round(above >= 0 ? above : below)}px`;
  }
}
