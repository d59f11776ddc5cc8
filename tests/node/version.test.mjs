import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

test("the crates and the Quarto extension have the package's version", () => {
  const { version } = JSON.parse(read("package.json"));
  for (const path of ["crate/Cargo.toml", "crate/kernels/Cargo.toml", "www/quarto/_extension.yml"]) {
    assert.equal(read(path).match(/^version(?: = "|: )([^"\s]+)/m)[1], version, path);
  }
});
