// Sentences with links to positions and terms that explain themselves.

import { html, nothing } from "lit/html.js";
import type { Inline, Position, Region } from "#core";
import type { Part, Ui } from "./controls.js";

const TARGET_SIZE = 24;

/** A button that rings its position on the picture while it is pointed at or focused. */
export function previewing(
  ui: Ui,
  position: Position,
  className: string,
  act: (event: Event) => void,
  content: unknown,
  isAvailable = true,
  description?: string,
): Part {
  const [show, hide] = [() => ui.point(position.text, false), () => ui.point(undefined)];
  return html`<button
      class=${className}
      aria-disabled=${!isAvailable}
      aria-description=${description ?? nothing}
      @click=${act}
      @pointerenter=${show}
      @pointerleave=${hide}
      @focus=${show}
      @blur=${hide}
    >${content}</button>`;
}

export function positionLink(ui: Ui, position: Position): Part {
  const enter = ({ target }: Event): void => {
    // From the settings, the picture may be out of sight.
    (target as Element).closest(".frame > details")?.parentElement?.scrollIntoView();
    ui.actions.enter(position.text);
  };
  return previewing(ui, position, "link", enter, position.label);
}

/** A short position is not broken across lines. */
export const unbroken = (text: string): unknown[] =>
  text
    .split(/(\(\d[\d, ]{1,22}\))/)
    .map((piece, index) => (index % 2 ? html`<span class="unbroken">${piece}</span>` : piece));

export function sentence(ui: Ui, pieces: Inline[]): unknown[] {
  return pieces.map((piece) => {
    if (typeof piece === "string") return unbroken(piece);
    if (!("term" in piece)) return positionLink(ui, piece);
    return html`<span class="term" tabindex="0" role="button" aria-description=${piece.definition} data-definition=${piece.definition}>${piece.term}</span>`;
  });
}

export function plainText(pieces: Inline[] | undefined): string | undefined {
  return pieces
    ?.map((piece) => (typeof piece === "string" ? piece : "term" in piece ? piece.term : piece.label))
    .join("");
}

/** A style, from lengths in the units of a picture. */
function placed(lengths: Record<string, number>): string {
  return Object.entries(lengths)
    .map(([name, length]) => `${name}:calc(${length}*var(--px))`)
    .join(";");
}

/** The style that lays a button over part of a canvas. */
export function covering({ x, y, width, height }: Region): string {
  const [across, down] = [Math.max(width, TARGET_SIZE), Math.max(height, TARGET_SIZE)];
  return placed({
    left: x - (across - width) / 2,
    top: y - (down - height) / 2,
    width: across,
    height: down,
    "--word": width,
    "--line": height,
  });
}

/** The terms in a picture's title and legend. */
export function termButtons(terms: Region[]): Part[] {
  return terms.map(
    (term) =>
      html`<button class="region term" .style=${covering(term)} aria-label=${term.label} aria-description=${term.definition} data-definition=${term.definition}></button>`,
  );
}
