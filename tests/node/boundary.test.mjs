// What comes from one table: the keys, the words, and the types between Rust and TypeScript.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as core from "../../build/wasm/core.js";
import { catalogue } from "../../scripts/lib/phrases.mjs";

const file = (path) => new URL(`../../${path}`, import.meta.url);
const read = (path) => readFileSync(file(path), "utf8");
const cli = (...args) =>
  execFileSync(process.execPath, [fileURLToPath(file("dist/cli.mjs")), ...args], { encoding: "utf8" });

function sources(folder, pattern) {
  const names = readdirSync(file(folder), { recursive: true }).filter((name) => pattern.test(name));
  return names.map((name) => read(`${folder}/${name}`)).join("\n");
}

core.initSync({ module: readFileSync(file("build/wasm/core_bg.wasm")) });
const keys = core.describeKeys();

test("every key is in --help, in the Spec type and in the manual, with each of its choices", () => {
  const [help, types, manual] = [cli("figure", "--help"), read("dist/types/keys.d.ts"), read("docs/spec.md")];
  assert.ok(keys.length >= 25);
  for (const { name, choices } of keys) {
    assert.match(help, new RegExp(`^  --${name} .*${choices.join(", ")}$`, "m"));
    assert.ok(types.includes(`"${name}"?: ${choices.map((word) => `"${word}" | `).join("")}SpecValue`), name);
    const row = manual.split("\n").find((line) => line.split("|")[1]?.includes(`\`${name}\``));
    assert.ok(row, `${name} has no row in docs/spec.md`);
    for (const word of choices.filter((choice) => choice !== "on"))
      assert.ok(row.includes(`\`${word}\``), `${name}=${word}`);
  }
});

test("no export of the core takes or returns any", () => {
  const [exports] = read("build/wasm/core.d.ts").split("export type InitInput");
  assert.match(exports, /export function analyze\(.*\): PackedAnalysis/);
  assert.deepEqual(exports.replace(/\/\*.*?\*\//gs, "").match(/.*\bany\b.*/g), null);
});

test("every phrase is used, and every phrase that Rust asks for exists", () => {
  const phrases = catalogue("en", { withResearch: true }).match(/^[\w-]+(?= =)/gm);
  const [rust, front] = [sources("crate/src", /\.rs$/), sources("www", /\.ts$/)];
  // Some are named after a key's choice, a view's label, or a verb and a direction.
  const composed = keys.flatMap(({ name, choices }) => choices.map((word) => `${name}-${word}`));
  const isUsed = (id) =>
    (rust + front).includes(`"${id.replace(/^(view-\w+)-about$/, "$1")}"`) ||
    composed.includes(id) ||
    /^(pan|turn)-/.test(id);
  assert.deepEqual(
    phrases.filter((id) => !isUsed(id)),
    [],
  );
  const asked = [...rust.matchAll(/say!\([^,]+,\s*([^,)]+)/g)].flatMap(
    ([, choice]) => choice.match(/(?<=")[a-z]+-[\w-]+(?=")/g) ?? [],
  );
  assert.ok(asked.length > 50);
  assert.deepEqual(
    asked.filter((id) => id !== "phrase-id" && !phrases.includes(id)),
    [],
  );
});

test("every command reads edges as a figure does", () => {
  const plain = cli("analyze", "3", "5", "5", "--edges", "1 2, 2 3");
  assert.match(plain, /Moves +2/);
  for (const edges of ["{{1,2}, {2,3}}", "1,2; 2,3", "[(1, 2), (2, 3)]"]) {
    assert.equal(cli("analyze", "3", "5", "5", "--edges", edges), plain);
    assert.equal(
      cli("compound", "disjunctive", `3 5 5 edges=${edges}`, "1 1"),
      cli("compound", "disjunctive", "3 5 5 edges=1 2, 2 3", "1 1"),
    );
  }
});
