// Sheets with their key, and SCORM packages. tests/hosts compiles the one and runs the other.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { renderFigure, renderScorm, renderSheets } from "../../dist/slow-nim.mjs";
import { folder, run } from "./command.mjs";
import { solve } from "./definitions.mjs";

const positionsIn = (text) =>
  (text.match(/\(\d+(, \d+)+\)/g) ?? []).map((label) => label.match(/\d+/g).map(Number));
const answersIn = (key) => key.match(/^\\answer.*/gm);
const asked = (sheets) =>
  sheets
    .split(/^\\sheet\{/m)
    .slice(1)
    .map((sheet) => sheet.match(/^\\question.*/gm).map((line) => positionsIn(line)[0]));

test("the key gives every right answer to the questions on the sheets", () => {
  for (const [n, rules] of [
    [3, {}],
    [4, { k: 3, misere: true }],
    [3, { k: [1, 2] }],
  ]) {
    const game = solve(n, rules);
    for (const task of ["move", "all-moves", "outcome", "remoteness"]) {
      const { sheets, key } = renderSheets({ ...rules, task, seed: 5 }, 3);
      assert.deepEqual(
        answersIn(key).map((line) => positionsIn(line)[0]),
        asked(sheets).flat(),
      );
      for (const line of answersIn(key)) {
        const [piles, ...listed] = positionsIn(line);
        const wins = game.options(piles).filter((option) => game.remoteness(option) % 2 === 0);
        if (task === "remoteness") assert.match(line, new RegExp(`is ${game.remoteness(piles)}\\.`));
        else assert.deepEqual(listed.sort(), wins.sort(), line);
        if (task === "outcome") assert.match(line, wins.length > 0 ? /move wins in/ : /move loses in/);
      }
    }
  }
});

test("each student has a different sheet, and the same seed gives the same sheets", () => {
  const spec = { task: "outcome", slice: "2..5, 2..5, 2..5", questions: 1, seed: 1 };
  const set = renderSheets(spec, 20);
  assert.equal(new Set(asked(set.sheets).map(([piles]) => String(piles.sort()))).size, 20);
  assert.deepEqual(renderSheets(spec, 20), set);
  assert.throws(() => renderSheets(spec, 21), /found only 20 different sheets, for 21 students/);
});

test("the seed in the key deals that sheet's questions on a screen", () => {
  const { sheets, key } = renderSheets({ task: "all-moves" }, 2);
  const [, seed] = [...key.matchAll(/seed=(\d+)/g)][1];
  const picture = renderFigure({ task: "all-moves", position: "random", seed }, "svg");
  assert.ok(picture.includes(`Piles of ${asked(sheets)[1][0].join(", ")} stones`));
});

test("a graph is blank on the sheet, and labelled in the key", () => {
  const { sheets, key } = renderSheets({ task: "label", position: "1 2 2" }, 1);
  const letters = (tex) => (tex.match(/(?<=\{\$?)[PN](?=\$?\};)/g) ?? []).sort().join("");
  const [game, nodes] = [solve(3), new Map([["1,2,2", [1, 2, 2]]])];
  for (const piles of nodes.values())
    for (const option of game.options(piles)) nodes.set(String(option.toSorted()), option.toSorted());
  const expected = [...nodes.values()].map((piles) => "PN"[game.remoteness(piles) % 2]);
  assert.deepEqual([letters(sheets), letters(key)], ["", expected.sort().join("")]);
});

test("the command writes both files, and none if it refuses", () => {
  assert.equal(run("sheet --seed 3 --students 2 -o set.tex").status, 0);
  const [sheets, key] = ["set.tex", "set-key.tex"].map((name) => readFileSync(join(folder, name), "utf8"));
  assert.deepEqual({ sheets, key }, renderSheets({ seed: 3 }, 2));
  for (const [line, cause] of [
    ["sheet --task win -o no.tex", /win needs the computer/],
    ["sheet --students 501 -o no.tex", /students: 501 is past the limit of 500/],
    ["sheet --students x -o no.tex", /students: "x"/],
    ["sheet --position 3,4,5 --students 2 -o no.tex", /sheets differ only with position="random"/],
    ["sheet -o no.pdf", /does not end in \.tex/],
    ["figure --format scorm --position 3,4,5", /give -o quiz\.zip/],
    ["figure --controls play --position 3,4,5 -o no.zip", /holds an exercise, not "play"/],
    ["figure --task win --position 2,4,6 -o no.zip", /cannot be beaten/],
  ]) {
    const { status, stderr } = run(line);
    assert.equal(status, 2, line);
    assert.match(stderr, cause);
  }
  assert.ok(!["no.tex", "no-key.tex", "no.zip"].some((name) => existsSync(join(folder, name))));
});

test("a package deals to each student, and leaves the progress to the course", () => {
  const files = unzipSync(renderScorm({ position: "random", remember: true }));
  assert.deepEqual(Object.keys(files), ["imsmanifest.xml", "index.html"]);
  const [element] = strFromU8(files["index.html"]).match(/^<main><slow-nim.*/m);
  assert.equal(
    element,
    '<main><slow-nim task="move" questions="1" position="random" controls="exercise"></slow-nim></main>',
  );
});

test("the command's package carries the notices", () => {
  assert.equal(run("figure --position random -o quiz.zip").status, 0);
  const files = unzipSync(readFileSync(join(folder, "quiz.zip")));
  const notices = readFileSync(new URL("../../dist/THIRD-PARTY-NOTICES.txt", import.meta.url), "utf8");
  assert.equal(strFromU8(files["THIRD-PARTY-NOTICES.txt"]), notices);
});
