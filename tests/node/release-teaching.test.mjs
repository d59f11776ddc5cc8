// What the releases promised to teachers: the same sheets from the same seed, and SCORM packages.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { renderScorm, renderSheets } from "slow-nim";
import { recording } from "../release/recording.mjs";
import { folder, run } from "./command.mjs";

const DOCUMENT = /\\documentclass[\s\S]*\\end\{document\}/;
const written = (name) => readFileSync(join(folder, name));

/** Phrases of our own mark each question, so that it is found in any layout and wording. */
const words = ["move", "longest", "outcome", "remoteness", "remoteness-misere", "all-moves"]
  .map((name) => `ask-${name} = ASKED { $position } END`)
  .join("\n");
const askedIn = (sheets) =>
  [...sheets.matchAll(/ASKED(.*?)END/g)].map(([, position]) => position.match(/\d+/g).join(" "));

test("each seed gives the sheets that it gave, and the key names their seeds", () => {
  for (const { spec, students } of recording("sheets")) {
    const { sheets, key } = renderSheets({ ...spec, words }, students.length);
    const expected = students.flatMap(({ asked }) => asked.split(", "));
    assert.deepEqual(askedIn(sheets), expected, JSON.stringify(spec));
    const seeds = [...key.matchAll(/seed\W*(\d+)/g)].map(([, seed]) => seed);
    assert.deepEqual(
      seeds,
      students.map(({ seed }) => seed),
      JSON.stringify(spec),
    );
  }
});

test("sheet writes the same sheets, with the key beside them", () => {
  const [{ spec, students }] = recording("sheets");
  const flags = Object.entries({ ...spec, words }).flatMap(([key, value]) => [`--${key}`, value]);
  for (const [line, name, count] of [
    ["sheet -o one.tex", "one", 1],
    ["sheet --students 2 --output two.tex", "two", 2],
  ]) {
    assert.equal(run(line, ...flags).status, 0, line);
    const expected = students.slice(0, count).flatMap(({ asked }) => asked.split(", "));
    assert.deepEqual(askedIn(String(written(`${name}.tex`))), expected, line);
    assert.match(String(written(`${name}-key.tex`)), DOCUMENT);
  }
});

test("students are counted by a number, a bigint or text, and graphs go on paper too", () => {
  const [set, ...others] = [2, 2n, "2"].map((count) => renderSheets({ task: "label", seed: 1 }, count));
  assert.deepEqual(others, [set, set]);
  for (const text of [set.sheets, set.key]) assert.match(text, DOCUMENT);
});

/** Returns the package's notices. */
function assertPackage(bytes) {
  assert.ok(bytes instanceof Uint8Array);
  const files = unzipSync(bytes);
  const manifest = strFromU8(files["imsmanifest.xml"]);
  assert.match(manifest, /<schemaversion>1\.2</);
  const [, page] = manifest.match(/<resource [^>]*href="([^"]*)"/);
  assert.match(strFromU8(files[page]), /<slow-nim [^>]*task="outcome"/);
  return strFromU8(files["THIRD-PARTY-NOTICES.txt"] ?? new Uint8Array());
}

test("the function and the command write a SCORM 1.2 package", () => {
  const spec = { task: "outcome", position: "random", questions: 3 };
  assertPackage(renderScorm(spec));
  assert.equal(assertPackage(renderScorm(spec, { notices: "Ours." })), "Ours.");
  for (const [flags, name] of [
    ["", "quiz.zip"],
    ["--format scorm", "quiz.pif"],
  ]) {
    assert.equal(run(`figure --task outcome --position random --questions 3 ${flags} -o`, name).status, 0);
    assert.notEqual(assertPackage(written(name)), "");
  }
});
