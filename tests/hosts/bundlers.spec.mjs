// The installed package after a consumer's bundler has been through it.

import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { build } from "esbuild";
import { playMove, test, visit } from "./lib/figure.mjs";
import { linkPackage, scratch } from "./lib/install.mjs";
import { succeed } from "./lib/programs.mjs";

const SPEC = { slice: "0..8, 0..8, 5", position: "3 5 5" };
const FIGURE = `<slow-nim slice="${SPEC.slice}" position="${SPEC.position}"></slow-nim>`;

/** A project that has installed the package, with these files. Returns its folder. */
function project(files) {
  const folder = mkdtempSync(scratch("bundler-"));
  cpSync(scratch("tarball"), folder, { recursive: true, verbatimSymlinks: true });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

function buildWith(tool, folder) {
  for (const name of [tool, "vue"]) linkPackage(folder, name);
  succeed("npx", [tool, "build"], { cwd: folder });
}

const pageWith = (script) => `<!doctype html><meta charset="utf-8">${script}${FIGURE}<output></output>`;

/** The page's script left `exportPage` behind. What that writes must work alone, from disk. */
async function expectExportToWork(page, folder) {
  const file = join(folder, "exported.html");
  writeFileSync(file, await page.evaluate((spec) => exportPage(spec, "html"), SPEC));
  await page.goto(pathToFileURL(file).href);
  // A failure to start is reported here with its cause.
  await page.evaluate(() => globalThis.SlowNim?.ready);
  await playMove(page.locator("slow-nim"));
}

/** Calls a function as soon as the import is done, with no call to start the library. */
const MODULE_USER = `import { remoteness, renderFigure } from "slow-nim";
  document.querySelector("output").textContent = remoteness([3, 5, 5]);
  globalThis.exportPage = renderFigure;`;

const SCRIPT_USER = `import "slow-nim/dist/slow-nim.js";
  SlowNim.ready.then(() => {
    document.querySelector("output").textContent = SlowNim.remoteness([3, 5, 5]);
    globalThis.exportPage = SlowNim.renderFigure;
  });`;

const MAIN = '<script type="module" src="./main.js"></script>';

test("Vite with no configuration: a bare import draws", async ({ page }) => {
  const folder = project({ "index.html": pageWith(MAIN), "main.js": 'import "slow-nim";' });
  buildWith("vite", folder);
  await playMove(await visit(page, join(folder, "dist"), "index.html"));
});

test("Vite with no configuration: functions answer at once, and export a page", async ({ page }) => {
  const folder = project({ "index.html": pageWith(MAIN), "main.js": MODULE_USER });
  buildWith("vite", folder);
  await visit(page, join(folder, "dist"), "index.html");
  await expect(page.locator("body > output")).toHaveText("6");
  await expectExportToWork(page, folder);
});

test("VitePress with no configuration: a page computes when built, and draws when read", async ({ page }) => {
  // v-pre tells Vue that the tag is not one of its components.
  const folder = project({
    "index.md": `<script setup>\nimport { remoteness } from "slow-nim";\n</script>\n
# Notes\n\nThe game lasts {{ remoteness([3, 5, 5]) }} moves.\n\n<div v-pre>${FIGURE}</div>\n`,
  });
  buildWith("vitepress", folder);
  await playMove(await visit(page, join(folder, ".vitepress", "dist"), "index.html"));
  await expect(page.getByText("The game lasts 6 moves.")).toBeVisible();
});

for (const [entry, source] of Object.entries({ module: MODULE_USER, "classic script": SCRIPT_USER })) {
  for (const options of [
    { keepNames: true },
    { target: "es2021" },
    { keepNames: true, target: "es2021", minify: true },
  ]) {
    test(`the ${entry} exports a working page after esbuild with ${JSON.stringify(options)}`, async ({
      page,
    }) => {
      const folder = project({ "index.html": pageWith(MAIN), "source.js": source });
      await build({
        absWorkingDir: folder,
        entryPoints: ["source.js"],
        outfile: "main.js",
        bundle: true,
        format: "esm",
        logLevel: "silent",
        ...options,
      });
      await playMove(await visit(page, folder, "index.html"));
      await expect(page.locator("body > output")).toHaveText("6");
      await expectExportToWork(page, folder);
    });
  }
}
