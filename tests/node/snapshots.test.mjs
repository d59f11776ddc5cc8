// Every picture of the gallery, against its snapshot. After a change that you mean, look at the
// pictures in test-results/snapshots/, then run this file with UPDATE_SNAPSHOTS=1.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { transformSync } from "esbuild";
import { renderFigure } from "../../dist/slow-nim.mjs";

const file = (path) => new URL(path, import.meta.url);
const { code } = transformSync(readFileSync(file("../../www/pages/explorer/views.ts"), "utf8"), {
  loader: "ts",
});
const { GROUPS } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
const views = Object.values(GROUPS).flat();

/** Enough to read in a diff what changed, and a digest for all the rest. */
function snapshotOf(svg) {
  const shapes = {};
  for (const [, name] of svg.matchAll(/^<(\w+)/gm)) shapes[name] = (shapes[name] ?? 0) + 1;
  const labels = [...svg.matchAll(/<text[^>]*>(.*)<\/text>/g)].map(([, text]) =>
    text.replace(/<[^>]+>/g, ""),
  );
  const words = labels.filter((label) => !/^\d+$/.test(label)).join(" | ");
  return { shapes, words, digest: createHash("sha256").update(svg).digest("hex").slice(0, 16) };
}

const pictures = views.flatMap(({ title, spec }) =>
  ["light", "dark"].map((theme) => [`${title}, ${theme}`, renderFigure({ ...spec, theme }, "svg")]),
);
if (process.env.UPDATE_SNAPSHOTS) {
  const snapshots = Object.fromEntries(pictures.map(([name, svg]) => [name, snapshotOf(svg)]));
  writeFileSync(file("snapshots.json"), `${JSON.stringify(snapshots, null, 2)}\n`);
}
const snapshots = JSON.parse(readFileSync(file("snapshots.json"), "utf8"));

test("each gallery picture has a snapshot, and no snapshot is left over", () => {
  assert.deepEqual(
    Object.keys(snapshots),
    pictures.map(([name]) => name),
  );
});

for (const [name, svg] of pictures) {
  test(`snapshot: ${name}`, () => {
    mkdirSync(file("../../test-results/snapshots"), { recursive: true });
    writeFileSync(file(`../../test-results/snapshots/${name.replace(/\W+/g, "-")}.svg`), svg);
    assert.deepEqual(snapshotOf(svg), snapshots[name]);
  });
}
