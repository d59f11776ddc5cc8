// The Share menu: a link, snippets and files.

import { download } from "../download.js";
import { messageOf } from "../errors.js";
import type { FigureFormat, SlowNimElement, Spec } from "../module.js";
import { without } from "../spec/spec.js";
import { ownState } from "./address.js";
import { byId, create, renderFigure } from "./library.js";

const SNIPPETS: [FigureFormat, string][] = [
  ["link", "Link"],
  ["element", "Element, with slow-nim.js beside your page"],
  ["iframe", "Iframe"],
];

const FILES: [format: FigureFormat | "png", label: string, extension: string, type: string][] = [
  ["html", "HTML page", "html", "text/html"],
  ["svg", "SVG", "svg", "image/svg+xml"],
  ["png", "PNG", "png", "image/png"],
  ["tikz", "TikZ", "tex", "text/x-tex"],
  ["csv", "CSV", "csv", "text/csv"],
];

export function offerSharing(figure: SlowNimElement): void {
  const status = byId("share-status");
  const controls = byId<HTMLSelectElement>("share-controls");

  function embeddedState(): Spec {
    // An exercise asks about this position, not about the game that led to it.
    const spoilers =
      controls.value === "exercise" ? ["moves", "ahead", "opponent", "hints", "layout", "seed"] : [];
    return { ...without(figure.spec, spoilers), controls: controls.value };
  }

  async function attempt(work: () => Promise<string> | string): Promise<void> {
    try {
      status.textContent = await work();
    } catch (error) {
      status.textContent = `That did not work: ${messageOf(error)}`;
    }
  }

  function snippet([format, label]: (typeof SNIPPETS)[number]): HTMLElement {
    const spec = format === "link" ? ownState(figure.spec) : embeddedState();
    const value = renderFigure(spec, format, format === "element" ? {} : { explorer: location.href });
    const field = create("textarea", { value, readOnly: true, rows: format === "link" ? 2 : 3 });
    const copy = async (): Promise<string> => {
      field.select();
      try {
        await navigator.clipboard.writeText(value);
        return "Copied.";
      } catch {
        return "This page may not use the clipboard. The text is selected, ready for you to copy.";
      }
    };
    const button = create(
      "button",
      { type: "button", ariaLabel: `Copy the ${format}`, onclick: () => attempt(copy) },
      "Copy",
    );
    return create("div", {}, create("label", {}, label, field), button);
  }

  function fileButton([format, label, extension, type]: (typeof FILES)[number]): HTMLElement {
    const save = async (): Promise<string> => {
      const file =
        format === "png"
          ? await figure.toBlob()
          : new Blob([renderFigure(format === "html" ? embeddedState() : figure.spec, format)], { type });
      download(`slow-nim-figure.${extension}`, file);
      return `Saved slow-nim-figure.${extension}.`;
    };
    return create("button", { type: "button", onclick: () => attempt(save) }, label);
  }

  function fill(): string {
    // Emptied first, so that a state that cannot be shared leaves no snippets of an older one.
    byId("snippets").replaceChildren();
    byId("snippets").append(...SNIPPETS.map(snippet));
    const isLocal = location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
    return isLocal ? "The link and the iframe work only on this computer. The HTML page works anywhere." : "";
  }

  byId("files").append(...FILES.map(fileButton));
  controls.onchange = () => attempt(fill);
  byId("open-share").onclick = () => {
    void attempt(fill);
    byId<HTMLDialogElement>("share").showModal();
  };
}
