// The page of examples. Each is written once, in a textarea, and that text is both run and shown.

import { byId, create } from "../dom.js";

/** The English phrases, which the build puts in. */
declare const CATALOGUE: string;

const COPIED_MS = 1500;
/** Attributes that belong to this page, and not to the figure in the explorer. */
const OF_THE_PAGE = ["id", "style", "controls"];

/** The markup, with the subject of the example marked: a name, and its value if it has one. */
function listing(markup: string, subject: string): HTMLElement {
  const name = subject.split("=")[0];
  const pieces = markup.split(new RegExp(`(?<![\\w-])(${name}(?:="[^"]*")?)(?![\\w-])`));
  return create("pre", {}, ...pieces.map((piece, index) => (index % 2 ? create("mark", {}, piece) : piece)));
}

function copyButton(source: HTMLElement, title: string): HTMLElement {
  const button = create("button", { type: "button", ariaLabel: `Copy the markup for ${title}` }, "Copy");
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(source);
      button.textContent = "Selected";
    }
    byId("status").textContent = `${button.textContent}: the markup for ${title}`;
    setTimeout(() => button.replaceChildren("Copy"), COPIED_MS);
  });
  return button;
}

function explorerLink(figure: Element, title: string): HTMLElement {
  const keys = [...figure.attributes].filter(({ name }) => !OF_THE_PAGE.includes(name));
  const fragment = new URLSearchParams(keys.map(({ name, value }) => [name, value]));
  const link = { href: `slow-nim.html#${fragment}`, ariaLabel: `Open in the explorer: ${title}` };
  return create("a", link, "Open in the explorer");
}

function run(source: HTMLTextAreaElement): void {
  const heading = source.parentElement?.querySelector("h3");
  const [title, subject] = [heading?.textContent ?? "", heading?.firstChild?.textContent ?? ""];
  // Unlike innerHTML, this lets an example's own script run.
  const live = create("div", { className: "live" }, new Range().createContextualFragment(source.value));
  const markup = listing(source.value, subject);
  const links = [...live.querySelectorAll("slow-nim")].map((figure) => explorerLink(figure, title));
  const actions = create("p", { className: "actions" }, copyButton(markup, title), ...links);
  source.replaceWith(live, create("div", { className: "markup" }, markup, actions));
}

/** A row of the index, with the first example of each subject. */
function indexRow(section: Element): HTMLElement[] {
  const links = new Map<string, HTMLElement>();
  for (const { id, firstElementChild: heading } of section.querySelectorAll("article")) {
    const name = heading?.firstChild?.textContent?.replace(/^layout="(.*)"|=.*/, "$1") ?? id;
    if (!links.has(name)) links.set(name, create("a", { href: `#${id}` }, name));
  }
  const title = section.querySelector("h2")?.textContent ?? "";
  return [create("dt", {}, title), create("dd", {}, ...links.values())];
}

for (const source of document.querySelectorAll("textarea")) run(source);
const groups = [...document.querySelectorAll("section:has(article)")];
byId("index").append(create("dl", {}, ...groups.map((group) => create("div", {}, ...indexRow(group)))));
byId("catalogue").textContent = CATALOGUE;
