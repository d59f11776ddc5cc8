// The keyboard. Keys that we use stop at us; the rest reach the host, to turn its slides.

import { controlsIn } from "../parts/frame.js";
import { type Actions, ZOOM_STEP } from "../state/actions.js";
import type { Model } from "../state/model.js";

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

/** What a key does on the stones, if anything. */
export function boardCommand(event: KeyboardEvent, actions: Actions): (() => void) | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  if (/^[1-9]$/.test(event.key)) return () => actions.pick(Number(event.key) - 1);
  if (actions.picked.length === 0) return undefined;
  return { Enter: () => actions.take(), Escape: () => actions.pick(undefined) }[event.key];
}

/** What a key does on the picture, if anything. */
export function pictureCommand(
  event: KeyboardEvent,
  model: Model,
  actions: Actions,
  cursor: Cursor,
): (() => void) | undefined {
  const { report, viewer } = model;
  if (!report || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const onStones = report.hasStones ? boardCommand(event, actions) : undefined;
  // A button over the picture takes Enter and Space for itself.
  if (onStones || (event.target !== event.currentTarget && [" ", "Enter"].includes(event.key)))
    return onStones;
  // In an exercise, the next step is the answer.
  const mayStep = report.play && controlsIn(model.spec) !== "exercise";
  const steps: Record<string, (() => void) | undefined> = {
    " ": mayStep ? () => actions.stepForward() : undefined,
    Backspace: report.play && (() => actions.stepBack()),
  };
  if (!report.slice) return steps[event.key];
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
    Enter: () => cursor.position && actions.click(cursor.position),
    ...steps,
  };
  return commands[event.key];
}

/** Carries out a key's command, if it has one, and keeps that key from the host. */
export function obey(event: KeyboardEvent, command: (() => void) | undefined): void {
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === "keydown") command();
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
