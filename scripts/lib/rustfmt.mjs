// rustfmt does not follow the `mod` lines that a macro writes, so the views are named to it.

import { readdirSync } from "node:fs";
import { join } from "node:path";

import { root, run } from "./shell.mjs";

const VIEWS = join("crate", "src", "picture", "views");

export function formatViews(...flags) {
  const files = readdirSync(join(root, VIEWS), { recursive: true }).filter((file) => file.endsWith(".rs"));
  run("rustfmt", ["--edition=2024", ...flags, ...files.map((file) => join(VIEWS, file))]);
}
