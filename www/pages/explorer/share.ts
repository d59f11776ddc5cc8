// The Share menu: a link, snippets and files.

import { without } from "../../api/spec.js";
import { download } from "../../download.js";
import { messageOf } from "../../errors.js";
import type { FigureFormat, SlowNimElement, Spec } from "../../module.js";
import { byId, create, filledIn } from "../dom.js";
import { ownState } from "./address.js";
import { COURSE_FILES, exerciseOf } from "./exercise.js";
import { SCRIPT_FILES } from "./kit.js";
import { renderFigure } from "./library.js";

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

/** Returns what to tell the reader. */
function handOver(name: string, file: Blob): string {
  download(name, file);
  // A page is never told whether a download happened, and a sandboxed frame may not start one.
  const doubt = window === parent ? "" : " If nothing arrives, the page around this frame forbids downloads.";
  return `Handed ${name} to the browser.${doubt}`;
}

export function offerSharing(figure: SlowNimElement): void {
  const status = byId("share-status");
  const controls = byId<HTMLSelectElement>("share-controls");

  const fields = [...byId("share-keys").querySelectorAll<HTMLInputElement>("[name]")];
  const preview = byId<HTMLImageElement>("share-preview");

  /** The figure's state, with the size, labels and language chosen here. */
  function sharedState(): Spec {
    const names = fields.map(({ name }) => name);
    return { ...without(figure.spec, names), ...filledIn("share-keys") };
  }

  function embeddedState(): Spec {
    if (controls.value === "exercise") return exerciseOf(sharedState());
    return { ...sharedState(), controls: controls.value };
  }

  async function attempt(work: () => Promise<string> | string): Promise<void> {
    try {
      status.textContent = await work();
      status.classList.remove("failed");
    } catch (error) {
      status.textContent = `That did not work: ${messageOf(error)}`;
      status.classList.add("failed");
      status.scrollIntoView({ block: "nearest" });
    }
  }

  function snippet([format, label]: (typeof SNIPPETS)[number]): HTMLElement {
    const isExplorer = format === "link" && controls.value !== "exercise";
    const spec = isExplorer ? ownState(sharedState()) : embeddedState();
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
          ? await Object.assign(create("slow-nim", {}), { spec: sharedState() }).toBlob()
          : new Blob([renderFigure(format === "html" ? embeddedState() : sharedState(), format)], { type });
      return handOver(`slow-nim-figure.${extension}`, file);
    };
    return create("button", { type: "button", onclick: () => attempt(save) }, label);
  }

  function fill(): string {
    // Emptied first, so that a state that cannot be shared leaves no snippets of an older one.
    // Their room stays, or the buttons below would move in the middle of the click that left a field.
    const snippets = byId("snippets");
    snippets.style.minHeight = `${snippets.offsetHeight}px`;
    snippets.replaceChildren();
    preview.hidden = true;
    snippets.append(...SNIPPETS.map(snippet));
    snippets.style.minHeight = "";
    if (preview.closest("details")?.open) {
      Object.assign(preview, {
        src: `data:image/svg+xml,${encodeURIComponent(renderFigure(sharedState(), "svg"))}`,
        hidden: false,
      });
    }
    const isLocal = location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
    return isLocal ? "The link and the iframe work only on this computer. The HTML page works anywhere." : "";
  }

  byId("files").append(...FILES.map(fileButton));
  for (const [label, name, content] of COURSE_FILES) {
    const onclick = () => attempt(() => handOver(name, content(sharedState())));
    byId("course-files").append(create("button", { type: "button", onclick }, label));
  }
  // Whoever sets an exercise wants it in the snippets too.
  byId("share-exercise").oninput = () => Object.assign(controls, { value: "exercise" });
  for (const [name, content] of Object.entries(SCRIPT_FILES)) {
    const onclick = () => attempt(() => handOver(name, content()));
    byId("script-files").append(create("button", { type: "button", onclick }, name));
  }
  for (const type of ["change", "toggle"])
    byId("share").addEventListener(type, (event) => event.target !== event.currentTarget && attempt(fill), {
      capture: true,
    });
  byId("open-share").onclick = () => {
    // What was typed here stays, unless the figure has a value of its own.
    for (const field of fields) field.value = figure.spec[field.name] ?? field.value;
    void attempt(fill);
    byId<HTMLDialogElement>("share").showModal();
  };
}
