// TypeScript and the wasm → dist/.

import { chmodSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root, runTool, say } from "./shell.mjs";
import { packedWasmFile } from "./wasm.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");

/** In one step, so that a running server never hands out half a file. */
function write(path, text) {
  const draft = join(root, "build", `draft-${process.pid}`);
  writeFileSync(draft, text);
  renameSync(draft, join(root, path));
}

async function bundle(entry, options) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    legalComments: "none",
    loader: { ".css": "text" },
    ...options,
  });
  return outputFiles[0].text;
}

/** Element styles are imported as text, which esbuild would otherwise leave unminified. */
const minifiedStyles = {
  name: "minified-styles",
  setup(plugin) {
    plugin.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: await bundle(path, { loader: {} }),
      loader: "text",
    }));
  },
};

/** Inline scripts end at "</script" and change mode at "<!--"; an escape means the same to JavaScript. */
const safeInHtml = (script) => script.replace(/<(?=!--|\/?script)/gi, "\\x3c");

/**
 * The library is one self-contained function, so that it can copy its own source
 * into an exported page without a request.
 */
async function libraryExpression() {
  const code = await bundle("www/index.ts", {
    format: "iife",
    globalName: "entry",
    plugins: [minifiedStyles],
  });
  const wasm = readFileSync(packedWasmFile).toString("base64");
  return `(function boot(wasm){${safeInHtml(code)}return entry.start(wasm,boot)})("${wasm}")`;
}

async function writeLibrary() {
  const banner = "/*! slow-nim, MIT licence. Includes Lit, © Google LLC, BSD-3-Clause. */\n";
  const library = await libraryExpression();
  write("dist/slow-nim.js", `${banner}globalThis.SlowNim??=${library};\n`);
  const module = await bundle("www/module.ts", { format: "esm", minify: false, bundle: false, loader: {} });
  write("dist/slow-nim.mjs", `${banner}const library=${library};\n${module}`);
}

/** Makes a page stand alone by inlining its scripts and style sheets. */
function inlined(page) {
  return read(page)
    .replace(/<link rel="stylesheet" href="([^"]+)">/g, (_, path) => `<style>${read(path)}</style>`)
    .replace(/<script src="([^"]+)"><\/script>/g, (_, path) => `<script>${safeInHtml(read(path))}</script>`)
    .replaceAll('href="dist/', 'href="');
}

async function writePages() {
  write("build/explorer.js", await bundle("www/explorer/main.ts", { format: "iife" }));
  write("dist/slow-nim.html", inlined("index.html"));
  write("dist/lecture.html", inlined("www/lecture/lecture.html"));
}

async function writeCommandLine() {
  const options = { format: "esm", platform: "node", minify: false, external: ["slow-nim"] };
  write("dist/cli.mjs", await bundle("www/cli/main.ts", options));
  chmodSync(join(root, "dist/cli.mjs"), 0o755);
}

export async function buildPackage() {
  say("Bundling dist/");
  mkdirSync(join(root, "dist"), { recursive: true });
  await writeLibrary();
  await writeCommandLine();
  await writePages();
  runTool("typescript/bin/tsc", ["--project", "tsconfig.types.json"]);
}
