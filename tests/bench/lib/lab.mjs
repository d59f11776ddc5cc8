// Chromium, and a server on loopback for the pages that it measures.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../../../scripts/lib/setup.mjs";
import { root } from "../../../scripts/lib/shell.mjs";

export const OUR_SCRIPT = "/dist/slow-nim.js";
/** The smallest official bundle that has heat maps. */
export const PLOTLY_SCRIPT = "/tests/bench/node_modules/plotly.js-cartesian-dist-min/plotly-cartesian.min.js";

const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".mjs": "text/javascript" };
// Isolation gives performance.now() its full precision.
const ISOLATED = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

export const script = (path) => `<script src="${path}"></script>`;
export const page = (body) => `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">${body}`;

export class Lab {
  #published = new Map();
  #browsers = new Map();
  #server = createServer((request, response) => this.#respond(request, response));
  #noteSoftware;

  static async start(noteSoftware) {
    const lab = new Lab();
    lab.#noteSoftware = noteSoftware;
    await new Promise((resolve) => lab.#server.listen(0, "127.0.0.1", resolve));
    return lab;
  }

  /** Serves this content, and returns its path. */
  publish(content, extension = "") {
    const path = `/published/${this.#published.size}${extension}`;
    this.#published.set(path, content);
    return path;
  }

  /** A tab with its own process and empty caches, so that no side collects another's garbage. */
  async newTab({ allowGpu = false } = {}) {
    if (!this.#browsers.has(allowGpu)) {
      const options = chromiumOptions();
      if (allowGpu) options.args = options.args.filter((flag) => flag !== "--disable-gpu");
      this.#browsers.set(allowGpu, await chromium.launch(options));
    }
    const browser = this.#browsers.get(allowGpu);
    this.#noteSoftware(`Chromium ${browser.version()}`);
    return browser.newPage({ viewport: { width: 1800, height: 1600 } });
  }

  async visit(tab, html, fragment = "") {
    await tab.goto(
      `http://127.0.0.1:${this.#server.address().port}${this.publish(html, ".html")}${fragment}`,
    );
  }

  /** Opens a module of tests/bench/pages. Returns a function that calls its exports by name. */
  async open(module, body = "", options = {}) {
    const tab = await this.newTab(options);
    await this.visit(tab, page(body));
    const exports = await tab.evaluateHandle((path) => import(path), `/tests/bench/pages/${module}.mjs`);
    const call = (name, ...args) => exports.evaluate((all, [name, args]) => all[name](...args), [name, args]);
    return Object.assign(call, { tab });
  }

  async close() {
    for (const browser of this.#browsers.values()) await browser.close();
    this.#server.close();
  }

  async #respond(request, response) {
    const path = request.url;
    const isOffered = /^\/(tests\/bench|dist)(\/\w[\w.-]*)+$/.test(path);
    const content =
      this.#published.get(path) ?? (isOffered && (await readFile(join(root, path)).catch(() => {})));
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(content ? 200 : 404, { "content-type": type, ...ISOLATED }).end(content || "");
  }
}
