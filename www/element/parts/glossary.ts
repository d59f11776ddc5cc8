// The definition that opens beside a term, on a tap, on hover or on focus.

const GAP = 4;

export class Glossary {
  readonly box: HTMLElement = document.createElement("div");
  #term?: HTMLElement;

  constructor(private readonly frame: HTMLElement) {
    Object.assign(this.box, { className: "definition", role: "tooltip", hidden: true });
    const follow = ({ target }: Event): void => {
      // The pointer may move onto the definition, to read it under a magnifier.
      if (target !== this.box)
        this.#show((target as Element).closest<HTMLElement>("[data-definition]") ?? undefined);
    };
    for (const type of ["pointerover", "focusin", "click"]) frame.addEventListener(type, follow);
    frame.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && this.close());
    frame.addEventListener("focusout", () => this.close());
    frame.addEventListener(
      "keydown",
      (event) => {
        if (event.key !== "Escape" || !this.#term) return;
        event.stopPropagation();
        this.close();
      },
      { capture: true },
    );
  }

  close(): void {
    this.#show(undefined);
  }

  #show(term: HTMLElement | undefined): void {
    const { box, frame } = this;
    this.#term = term;
    box.hidden = !term;
    if (!term) return;
    box.textContent = term.dataset.definition ?? "";
    const [outer, inner] = [frame.getBoundingClientRect(), term.getBoundingClientRect()];
    // On a scaled slide, client rectangles are in other units than ours.
    const scale = frame.offsetWidth / outer.width;
    const left = Math.max(
      0,
      Math.min((inner.left - outer.left) * scale, frame.offsetWidth - box.offsetWidth),
    );
    const above = (inner.top - outer.top) * scale - box.offsetHeight - GAP;
    const top =
      above >= 0 && inner.top * scale > box.offsetHeight ? above : (inner.bottom - outer.top) * scale + GAP;
    box.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
  }
}
