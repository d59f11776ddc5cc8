// TypeScript and the wasm → dist/.

import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, posix } from "node:path";
import { Zstd } from "@hpcc-js/wasm-zstd";
import { build } from "esbuild";
import { strToU8, zipSync } from "fflate";
import { withCopy } from "./copy.mjs";
import { generatedFolder } from "./generate.mjs";
import { notices } from "./notices.mjs";
import { catalogue, translationsOf } from "./phrases.mjs";
import { root, runTool, say } from "./shell.mjs";
import { isDraft, wasmFolder } from "./wasm.mjs";

const NOTICES = "THIRD-PARTY-NOTICES.txt";
const BANNER = `/*! slow-nim, MIT licence. The licences of the code bundled here are in ${NOTICES}, in the slow-nim package. */\n`;
/** Chromium then compiles the script while it downloads, instead of a function at a time before the first figure. */
const COMPILE_EARLY = "//# allFunctionsCalledOnLoad\n";

/** The npm packages that have been bundled so far. */
const bundledPackages = new Set();

const read = (path) => readFileSync(join(root, path), "utf8");

/** In one step, so that a running server never hands out half a file. */
function write(path, text) {
  const draft = join(root, "build", `draft-${process.pid}`);
  writeFileSync(draft, text);
  renameSync(draft, join(root, path));
}

async function bundle(entry, options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    target: "es2022",
    legalComments: "none",
    loader: { ".css": "text" },
    define: { NO_START: JSON.stringify(translationsOf("errors", "error-no-start")) },
    ...options,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const name = input.match(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1];
    if (name) bundledPackages.add(name);
  }
  return outputFiles[0].text;
}

/**
 * The element's lengths are written in px at the usual text size, and grow with the text. Container
 * queries cannot read a variable, but their em is the frame's 14 px.
 */
function scalable(css) {
  return css.replace(/@container[^{]*|(-?[\d.]+)px\b/g, (match, length) => {
    if (length === undefined) return match.replace(/(\d+)px/g, (_, width) => `${(width / 14).toFixed(3)}em`);
    return Math.abs(length) <= 1 ? match : `calc(${length}*var(--px,1px))`;
  });
}

/** Element styles are imported as text, which esbuild would otherwise leave unminified. */
const minifiedStyles = {
  name: "minified-styles",
  setup(plugin) {
    plugin.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: scalable(await bundle(path, { loader: {} })),
      loader: "text",
    }));
  },
};

/** Gives Lit a `document` that parses HTML, whatever the page is written in. */
const litInHtml = {
  name: "lit-in-html",
  setup(plugin) {
    const source = JSON.stringify(join(root, "www/element/host/html-document.ts"));
    plugin.onLoad({ filter: /lit-html[\\/]lit-html\.js$/ }, ({ path }) => ({
      contents: `import { htmlDocument as document } from ${source};${readFileSync(path, "utf8")}`,
    }));
  },
};

/** So that it reads the same whatever encoding a server claims. */
const inAscii = (text, written) => text.replace(/[^\0-~]/gu, written);
const scriptEscape = (letter) =>
  letter
    .split("")
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .join("");

/** Inline scripts end at "</script" and change mode at "<!--"; an escape means the same, in JSON too. */
const safeInHtml = (script) => inAscii(script, scriptEscape).replace(/<(?=!--|\/?script)/gi, scriptEscape);

/**
 * The library carries a copy of the classic script's code, for pages that stand alone.
 * Reading its own source would not do: a user's bundler may have rewritten that.
 * `www/packed.ts` reads the constant that this returns.
 */
async function writeClassicScript() {
  const body = await bundle("www/classic.ts", { format: "esm", plugins: [minifiedStyles, litInHtml] });
  const [opening, code] = [
    `${BANNER}${COMPILE_EARLY}globalThis.SlowNim||(PACKED=>{"use strict";`,
    safeInHtml(body),
  ];
  const core = (await Zstd.load()).compress(readFileSync(join(wasmFolder, "core_bg.wasm")), isDraft ? 3 : 19);
  const packed = (script) => JSON.stringify({ core: Buffer.from(core).toString("base64"), script });
  write("dist/slow-nim.js", `${opening}${withCopy(code, "PACKED.script")}})(${packed(opening)});\n`);
  return `${BANNER}const PACKED=${packed(opening + code)};`;
}

async function writeModules(header) {
  const options = { format: "esm", plugins: [minifiedStyles, litInHtml], banner: { js: header } };
  write("dist/slow-nim.mjs", await bundle("www/module.ts", options));
  write("dist/cli.mjs", await bundle("www/cli/main.ts", { ...options, platform: "node", minify: false }));
  chmodSync(join(root, "dist/cli.mjs"), 0o755);
}

/** Only what the module's exports reach is shipped, with the generated types beside it. */
function writeTypes() {
  runTool("typescript/bin/tsc", ["--project", "tsconfig.types.json"]);
  const types = join(root, "dist", "types");
  rmSync(types, { recursive: true, force: true });
  const ship = (file) => {
    const text = read(join("build", "types", file));
    const toRoot = "../".repeat(file.split("/").length - 1) || "./";
    mkdirSync(dirname(join(types, file)), { recursive: true });
    writeFileSync(join(types, file), text.replaceAll('"#keys"', `"${toRoot}keys.js"`));
    for (const [, path] of text.matchAll(/"(\.[^"]+)\.js"/g))
      ship(posix.join(posix.dirname(file), `${path}.d.ts`));
  };
  const [entry, jsx] = ["module.d.ts", "jsx.d.ts"].map((file) => join("build", "types", file));
  write(jsx, read("www/jsx.d.ts"));
  write(entry, `export type {} from "./jsx.js";\n${read(entry)}`);
  ship("module.d.ts");
  copyFileSync(join(generatedFolder, "keys.d.ts"), join(types, "keys.d.ts"));
}

/** Makes a page stand alone by inlining its scripts and style sheets. */
function inlined(page) {
  return inAscii(page, (letter) => `&#${letter.codePointAt(0)};`)
    .replace(
      /<link rel="stylesheet" href="([^"]+)">/g,
      (_, path) =>
        `<style>${inAscii(read(path), (letter) => `\\${letter.codePointAt(0).toString(16)} `)}</style>`,
    )
    .replace(
      /<script([^>]*) src="([^"]+)"><\/script>/g,
      (_, attributes, path) => `<script${attributes}>${safeInHtml(read(path))}</script>`,
    );
}

const quartoSources = () =>
  Object.fromEntries(
    readdirSync(join(root, "www", "quarto")).map((name) => [name, read(`www/quarto/${name}`)]),
  );

/** For `quarto add`. The explorer makes the same archive. */
function writeQuartoExtension() {
  const files = {
    ...quartoSources(),
    "slow-nim.js": read("dist/slow-nim.js"),
    [NOTICES]: read(`dist/${NOTICES}`),
  };
  const entries = Object.entries(files).map(([name, text]) => [
    `_extensions/slow-nim/${name}`,
    strToU8(text),
  ]);
  write("dist/slow-nim-quarto.zip", zipSync(Object.fromEntries(entries)));
}

async function writePages() {
  write("build/explorer.js", await bundle("www/pages/explorer/main.ts", { format: "iife" }));
  const examples = { format: "iife", define: { CATALOGUE: JSON.stringify(catalogue("en")) } };
  write("build/examples.js", await bundle("www/pages/examples/main.ts", examples));
  // Only now is it known what has been bundled.
  write(`dist/${NOTICES}`, notices([...bundledPackages]));

  // The explorer carries the rest, and `www/pages/explorer/kit.ts` takes it out.
  const kit = { notices: read(`dist/${NOTICES}`), quarto: quartoSources(), pages: {} };
  for (const name of ["lecture", "examples"]) {
    const page = read(`www/pages/${name}/${name}.html`);
    write(`dist/${name}.html`, inlined(page));
    kit.pages[name] = inlined(page.replace('<script src="dist/slow-nim.js"></script>', ""));
  }
  writeExplorer(JSON.stringify(kit));
}

/** `index.html` cannot read files from disk, so a script hands it the texts that the one file holds. */
function writeExplorer(kit) {
  const texts = Object.entries({ kit, library: read("dist/slow-nim.js") });
  const handOver = ([id, text]) => `document.getElementById("${id}").textContent=${JSON.stringify(text)};\n`;
  write("build/kit.js", inAscii(texts.map(handOver).join(""), scriptEscape));
  write("build/kit.json", kit);
  const page = read("index.html").replace(
    /><\/script>\s*<script src="build\/kit\.js">/,
    ' src="build/kit.json">',
  );
  write("dist/slow-nim.html", inlined(page));
}

export async function buildPackage() {
  say("Bundling dist/");
  mkdirSync(join(root, "dist"), { recursive: true });
  writeTypes();
  await writeModules(await writeClassicScript());
  await writePages();
  writeQuartoExtension();
}
