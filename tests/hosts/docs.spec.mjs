// The recipes in the manual are the examples that the other tests build.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { renderFigure } from "../../dist/slow-nim.mjs";
import { root } from "../../scripts/lib/shell.mjs";

const examples = join(root, "docs", "recipes");
const read = (file) => readFileSync(join(examples, file), "utf8");

test("docs/hosts.md shows every example file exactly, and no other code", () => {
  const manual = readFileSync(join(root, "docs", "hosts.md"), "utf8");
  const blocks = manual.matchAll(/^(?<lead>[^\n]*)\n\n(?<fence>`{3,})\w*\n(?<code>.*?)^\k<fence>$/gms);
  const shown = [...blocks].map(({ groups }) => [groups.lead.match(/\(recipes\/([^)]+)/)?.[1], groups.code]);
  const files = readdirSync(examples, { recursive: true }).filter((file) =>
    statSync(join(examples, file)).isFile(),
  );
  expect(shown.sort()).toEqual(files.map((file) => [file, read(file)]).sort());
});

test("the iframe example is the snippet that Share writes", () => {
  const spec = { slice: "0..8, 0..8, 5", position: "3 5 5", theme: "light" };
  expect(read("iframe/page.html")).toContain(renderFigure(spec, "iframe"));
});
