// `npm run format`: rewrites the Rust, TypeScript and CSS as the linters want them.

import { formatViews } from "./lib/rustfmt.mjs";
import { run, runTool } from "./lib/shell.mjs";

run("cargo", ["fmt", "--all"]);
formatViews();
runTool("@biomejs/biome/bin/biome", ["check", "--write"]);
