// Mouse, pen and touch on the picture. The wheel and a vertical swipe are left to the page.

import type { Ui } from "../parts/controls.js";
import type { Point, Stage } from "./stage.js";

/** A press that moves less than this is a click. */
const SLOP = 5;
const DEGREES_PER_PIXEL = 0.45;
/** A flat window has whole cells, so smaller magnifications are saved up. */
const LEAST_ZOOM = 1.06;

export function listenForGestures(stage: Stage, { state, store, actions, point: hover }: Ui): void {
  const { box } = stage;
  const pressed = new Map<number, Point>();
  let isDragging = false;
  let savedZoom = 1;
  let positionAtFirstClick: string | undefined;

  const placeOf = (event: MouseEvent): Point => stage.fromClient({ x: event.clientX, y: event.clientY });
  const pick = ({ x, y }: Point): string | undefined => store.ask((viewer) => viewer.pick(x, y));
  const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

  function zoom(factor: number, about: Point): void {
    savedZoom *= factor;
    if (savedZoom < LEAST_ZOOM && savedZoom > 1 / LEAST_ZOOM) return;
    actions.zoom(savedZoom, about);
    savedZoom = 1;
  }

  /** Moves the view, and `from` as far as the view went: the remainder counts next time. */
  function drag(from: Point, to: Point, isShifting: boolean): void {
    const { width = 1, cell = 1 } = store.ask((viewer) => viewer.plot()) ?? {};
    const isFlat = state.report?.drag === "pan";
    const isTurning = state.report?.drag === "turn" && !isShifting;
    const unit = isFlat ? cell : isTurning ? 1 / DEGREES_PER_PIXEL : 1;
    const [right, down] = [Math.trunc((to.x - from.x) / unit), Math.trunc((to.y - from.y) / unit)];
    if (right === 0 && down === 0) return;
    from.x += right * unit;
    from.y += down * unit;
    actions.moveView((editor) => {
      if (isFlat) return editor.pan(-right, down);
      return isTurning ? editor.turn(-right, down) : editor.shift(right / width, -down / width);
    });
  }

  box.addEventListener("pointerdown", (event) => {
    isDragging = false;
    if (event.button !== 0 || !state.report?.drag) return;
    if (event.isPrimary) pressed.clear();
    pressed.set(event.pointerId, placeOf(event));
    isDragging = pressed.size > 1;
    if (event.isTrusted) box.setPointerCapture(event.pointerId);
  });

  box.addEventListener("pointermove", (event) => {
    const [from, to] = [pressed.get(event.pointerId), placeOf(event)];
    // The release may have happened where we could not hear it.
    if (event.buttons === 0 && event.isTrusted) pressed.delete(event.pointerId);
    if (!from || !pressed.has(event.pointerId)) return hover(pick(to));
    const other = [...pressed.values()].find((point) => point !== from);
    // A finger that sets off up or down is about to scroll the page.
    const isScrolling = event.pointerType === "touch" && Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
    isDragging ||= distance(from, to) > SLOP && !isScrolling;
    if (!isDragging) return;
    hover(undefined);
    if (!other) return drag(from, to, event.shiftKey);
    zoom(Math.max(distance(to, other), 1) / Math.max(distance(from, other), 1), other);
    pressed.set(event.pointerId, to);
  });

  box.addEventListener("click", (event) => {
    const position = isDragging ? undefined : pick(placeOf(event));
    isDragging = false;
    if (event.detail <= 1) positionAtFirstClick = state.spec.position;
    // Once the first half of a double click has moved the game, the second is not meant for the new picture.
    if (!position || state.spec.position !== positionAtFirstClick) return;
    actions.click(position);
    // A finger cannot hover, so a tap that changes nothing stands in for that.
    if (state.spec.position === positionAtFirstClick) hover(position);
  });

  for (const type of ["pointerup", "pointercancel"] as const) {
    box.addEventListener(type, (event) => pressed.delete(event.pointerId));
  }
  box.addEventListener("pointerleave", () => hover(undefined));

  const onWheel = (event: WheelEvent): void => {
    if (!(event.ctrlKey || event.metaKey) || !state.report?.drag) return;
    event.preventDefault();
    zoom(Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 120), placeOf(event));
  };
  box.addEventListener("wheel", onWheel, { passive: false });
}
