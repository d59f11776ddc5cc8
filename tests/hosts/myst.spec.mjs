// The MyST recipe. Jupyter Book fetches its site theme from GitHub, so it builds the content alone here,
// and the widget is drawn by the theme's own component, which is on npm.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { playThenDarken, test, visit } from "./lib/figure.mjs";
import { buildExample } from "./lib/install.mjs";
import { succeed } from "./lib/programs.mjs";
import { hostsFolder } from "./lib/tools.mjs";

/** Returns the folder of the site's content and public files. */
function buildContent(cwd) {
  mkdirSync(join(cwd, "theme"));
  writeFileSync(join(cwd, "theme", "template.yml"), "jtex: v1\n");
  writeFileSync(join(cwd, "myst.yml"), "version: 1\nproject: {}\nsite: { template: theme }\n");
  succeed("jupyter-book", ["build", "--site", "--strict"], { cwd });
  return join(cwd, "_build", "site");
}

async function writePage(folder, node) {
  const contents = `import { ANY_RENDERERS } from "@myst-theme/anywidget";
    import { createRoot } from "react-dom/client";
    const node = ${JSON.stringify(node)};
    createRoot(document.querySelector("main")).render(<ANY_RENDERERS.anywidget node={node} />);`;
  await build({
    stdin: { contents, loader: "jsx", resolveDir: hostsFolder },
    outfile: join(folder, "page.js"),
    bundle: true,
    format: "esm",
    jsx: "automatic",
  });
  const html = '<!doctype html><main></main><script type="module" src="page.js"></script>';
  writeFileSync(join(folder, "index.html"), html);
}

test("Jupyter Book 2, as far as the theme's widget component", async ({ page }) => {
  const site = buildContent(buildExample("myst"));
  const { mdast } = JSON.parse(readFileSync(join(site, "content", "index.json"), "utf8"));
  const widget = mdast.children[0].children.find(({ type }) => type === "anywidget");
  await writePage(join(site, "public"), widget);
  const figure = await visit(page, join(site, "public"), "index.html");
  await playThenDarken(figure, () => page.addStyleTag({ content: "body { background: #1c1917 }" }));
});
