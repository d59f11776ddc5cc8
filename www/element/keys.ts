// The keyboard. Keys that we use stop at us; the rest reach the host, to turn its slides.

import { type Actions, ZOOM_STEP } from "./actions.js";
import type { Model } from "./model.js";

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

interface Cursor {
  position?: string;
  moveTo(position: string | undefined): void;
}

/** What a key does on the picture, if anything. */
export function pictureCommand(
  event: KeyboardEvent,
  model: Model,
  actions: Actions,
  cursor: Cursor,
): (() => void) | undefined {
  const { report, viewer } = model;
  if (!report?.slice || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const from = cursor.position ?? report.play?.position.text ?? "";
  const walk = (axis: number, by: number) => () => cursor.moveTo(viewer?.neighbour(from, axis, by) ?? from);
  const arrow = ARROWS[event.key];
  if (arrow && event.shiftKey) return () => actions.nudge(...arrow);
  if (arrow) return arrow[0] ? walk(0, arrow[0]) : walk(1, arrow[1]);
  const { hasDepth, axes } = report.slice;
  const hasFourth = axes.length > 3 && report.slice.drag === "pan";
  const commands: Record<string, (() => void) | undefined> = {
    ",": hasDepth ? walk(2, -1) : undefined,
    ".": hasDepth ? walk(2, 1) : undefined,
    "<": hasFourth ? walk(3, -1) : undefined,
    ">": hasFourth ? walk(3, 1) : undefined,
    "+": () => actions.zoom(ZOOM_STEP),
    "=": () => actions.zoom(ZOOM_STEP),
    "-": () => actions.zoom(1 / ZOOM_STEP),
    Escape: cursor.position ? () => cursor.moveTo(undefined) : undefined,
    Enter: () => cursor.position && actions.select(cursor.position),
    " ": report.play && (() => actions.step(1)),
    Backspace: report.play && (() => actions.step(-1)),
  };
  return commands[event.key];
}

/** From outside, our fields look like one plain element, so hosts would take typing for shortcuts. */
export function keepControlKeys(event: KeyboardEvent): void {
  const target = event.target as Element;
  const isField = target.matches("input, select, textarea");
  const isUsed = isField
    ? !["PageUp", "PageDown", "Tab", "Escape"].includes(event.key) && !event.ctrlKey && !event.metaKey
    : target.matches("button, summary") && [" ", "Enter"].includes(event.key);
  if (isUsed) event.stopPropagation();
  // A presenter's clicker turns the slide, and must not move the slider that was last touched.
  if (event.key?.startsWith("Page") && target.matches("[type=range], select")) event.preventDefault();
}
