// The keyboard. Keys that we use stop at us; the rest reach the host, to turn its slides.

import type { Ui } from "../parts/controls.js";
import { ZOOM_STEP } from "../state/actions.js";
import { pickedPiles } from "../state/state.js";

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

const LABELS: Record<string, string> = { p: "P", n: "N", delete: "-", backspace: "-" };

/** What a key does on the stones, if anything. */
export function boardCommand(event: KeyboardEvent, { state, actions }: Ui): (() => void) | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  if (/^[1-9]$/.test(event.key)) return () => actions.pick(Number(event.key) - 1);
  if (pickedPiles(state).length === 0) return undefined;
  // Until the picked piles make a move, Enter on a pile picks it.
  if (event.key === "Enter" && !state.picking?.taken && (event.target as Element).matches(".pile"))
    return undefined;
  return { Enter: () => actions.take(), Escape: () => actions.pick(undefined) }[event.key];
}

/** What a key does on the picture, if anything. */
export function pictureCommand(event: KeyboardEvent, ui: Ui): (() => void) | undefined {
  const { state, store, actions, point } = ui;
  const [report, cursor] = [state.report, state.pointed?.position];
  if (!report || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const onStones = report.hasStones ? boardCommand(event, ui) : undefined;
  // A button over the picture takes Enter and Space for itself.
  if (onStones || (event.target !== event.currentTarget && [" ", "Enter"].includes(event.key)))
    return onStones;
  const steps: Record<string, (() => void) | undefined> = {
    " ": report.play && (() => actions.stepForward()),
    Backspace: report.play && (() => actions.stepBack()),
  };
  if (!report.drag) return steps[event.key];
  const from = cursor ?? report.play?.position.text ?? "";
  const walk = (axis: number, by: number) => () =>
    point(store.ask((viewer) => viewer.neighbour(from, axis, by)) ?? from);
  const arrow = ARROWS[event.key];
  if (arrow && event.shiftKey) return () => actions.nudge(...arrow);
  if (arrow) return arrow[0] ? walk(0, arrow[0]) : walk(1, arrow[1]);
  const { hasDepth, axes = [] } = report.slice ?? {};
  const hasFourth = axes.length > 3 && report.drag === "pan";
  const label = state.quiz?.task === "label" ? LABELS[event.key.toLowerCase()] : undefined;
  if (label && cursor) return () => actions.quiz.act({ label: [cursor, label] });
  const commands: Record<string, (() => void) | undefined> = {
    ",": hasDepth ? walk(2, -1) : undefined,
    ".": hasDepth ? walk(2, 1) : undefined,
    "<": hasFourth ? walk(3, -1) : undefined,
    ">": hasFourth ? walk(3, 1) : undefined,
    "+": () => actions.zoom(ZOOM_STEP),
    "=": () => actions.zoom(ZOOM_STEP),
    "-": () => actions.zoom(1 / ZOOM_STEP),
    Escape: cursor ? () => point(undefined) : undefined,
    Enter: () => cursor && actions.click(cursor),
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
