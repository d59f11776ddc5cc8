// What the explorer carries, so that one copy of it is enough: the script, its notices and the other pages.

import { strToU8, zipSync } from "fflate";
import { zipFile } from "../../download.js";
import { byId } from "../dom.js";

interface Kit {
  notices: string;
  /** The extension's own files, by name. */
  quarto: Record<string, string>;
  /** By name, each without the library. */
  pages: Record<string, string>;
}

export const kit = (): Kit => JSON.parse(byId("kit").textContent);

const script = (): string => byId("library").textContent;

function quartoExtension(): Blob {
  const { quarto, notices } = kit();
  const files = { ...quarto, "slow-nim.js": script(), "THIRD-PARTY-NOTICES.txt": notices };
  const entries = Object.entries(files).map(([name, text]) => [
    `_extensions/slow-nim/${name}`,
    strToU8(text),
  ]);
  return zipFile(zipSync(Object.fromEntries(entries)));
}

/** The files that someone needs for figures in a page of their own. */
export const SCRIPT_FILES = {
  "slow-nim.js": () => new Blob([script()], { type: "text/javascript" }),
  "THIRD-PARTY-NOTICES.txt": () => new Blob([kit().notices], { type: "text/plain" }),
  "slow-nim-quarto.zip": quartoExtension,
};

/** Makes each link to a file of the package lead into this one, whatever it has been named. */
export function keepLinksInside(): void {
  for (const link of document.querySelectorAll("a")) {
    const target = link.getAttribute("href") ?? "";
    const [, page, fragment = ""] = target.match(/^(slow-nim|lecture|examples)\.html(#.*)?$/s) ?? [];
    if (page !== undefined) {
      // The rest of the query stays, since a course system may need it to hand out the file.
      const query = location.search.split(/[?&]/).filter((part) => part && !part.startsWith("show-page="));
      if (page !== "slow-nim") query.push(`show-page=${page}`);
      link.href =
        location.href.replace(/[?#].*/s, "") + (query.length > 0 ? `?${query.join("&")}` : "") + fragment;
    } else if (Object.hasOwn(SCRIPT_FILES, target)) {
      link.href = URL.createObjectURL(SCRIPT_FILES[target as keyof typeof SCRIPT_FILES]());
      link.download = target;
    }
  }
}

/** Puts the page that the address asks for in the explorer's place. Says whether there is one. */
export function showCarriedPage(): boolean {
  const name = new URLSearchParams(location.search).get("show-page");
  if (name === null) return false;
  const carried = new Map(Object.entries(kit().pages)).get(name);
  if (carried === undefined) return false;
  const page = new DOMParser().parseFromString(carried, "text/html");
  document.head.replaceChildren(byId("library"), byId("kit"), ...page.head.childNodes);
  // Unlike parsed nodes, these run their scripts.
  document.body.replaceChildren(new Range().createContextualFragment(page.body.innerHTML));
  return true;
}
