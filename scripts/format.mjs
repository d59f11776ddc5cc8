// `npm run format`: rewrites the Rust, TypeScript and CSS as the linters want them.

import { run, runTool } from "./lib/shell.mjs";

run("cargo", ["fmt", "--all"]);
runTool("@biomejs/biome/bin/biome", ["check", "--write"]);
