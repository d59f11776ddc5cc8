// The licence notices of bundled code: what they hold, and that the built files lead to them.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { renderFigure } from "slow-nim";
import { licenceTexts, notices } from "../../scripts/lib/notices.mjs";
import { root } from "../../scripts/lib/shell.mjs";

const FILE = "THIRD-PARTY-NOTICES.txt";
const read = (...path) => readFileSync(join(root, ...path), "utf8");
const generated = notices(["lit-html", "lit"]);

/** The texts that a package's line in the contents refers to. */
function textsOf(name, file) {
  const line = file.split("\n").find((line) => line.startsWith(`${name} `));
  assert.ok(line, `${name} is not listed`);
  const sections = file.split(/^={78}\n(?=\[\d+\] )/m);
  return line
    .match(/\[\d+\]/g)
    .map((number) => sections.find((section) => section.startsWith(number)))
    .join("");
}

function assertCoversLibraries(file) {
  assert.match(file, /^colorous \d+\.\d+\.\d+ \(Apache-2\.0\)/m);
  assert.match(textsOf("colorous", file), /END OF TERMS AND CONDITIONS.*Mike Bostock.*Cynthia Brewer/s);
  assert.match(textsOf("lit-html", file), /Google LLC.*Redistributions in binary form/s);
  for (const name of ["Rust standard library", "wasm-bindgen", "num-traits"])
    assert.match(textsOf(name, file), /Permission is hereby granted/);
}

test("the notices hold the licences of linked crates and named packages, and colorous's NOTICE", () => {
  assertCoversLibraries(generated);
});

test("they leave out build tools, repeated texts and the builder's paths", () => {
  assert.doesNotMatch(generated, /^(slow-nim|wasm-bindgen-macro|syn|autocfg|fastrand|esbuild) \d/m);
  assert.equal(generated.match(/Google LLC/g).length, 1);
  for (const place of [root, join(homedir(), ".cargo"), "index.crates.io", "node_modules"])
    assert.ok(!generated.includes(place), place);
});

test("a missing licence file is made good for MIT, and is otherwise an error", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "slow-nim-notices-"));
  context.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "LICENSE"), "../LICENSE");
  writeFileSync(join(folder, "NOTICE"), "With thanks to Charles.");
  const texts = (licence) =>
    licenceTexts({ name: "engine", licence, authors: ["Ada <ada@example.org>"], folder });
  for (const licence of ["MIT", "Apache-2.0 OR MIT", "Apache-2.0/MIT"]) {
    const [terms, ...rest] = texts(licence);
    assert.match(terms, /Copyright \(c\) Ada\n\nPermission is hereby granted/);
    assert.deepEqual(rest, ["With thanks to Charles."]);
  }
  for (const licence of ["BSD-3-Clause", "MIT AND Zlib", "MIT OR Zlib AND ISC", null])
    assert.throws(() => texts(licence), /engine ships no text/);
});

test("the build writes the notices", () => assertCoversLibraries(read("dist", FILE)));

test("each script's banner, and each page that embeds the script, points to the notices", () => {
  for (const script of ["slow-nim.js", "slow-nim.mjs"])
    assert.ok(
      read("dist", script)
        .match(/^\/\*!.*?\*\//s)[0]
        .includes(FILE),
      script,
    );
  for (const page of ["slow-nim.html", "lecture.html"]) assert.ok(read("dist", page).includes(FILE), page);
  assert.ok(renderFigure({}, "html").includes(FILE), "an exported page");
});
