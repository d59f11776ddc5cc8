// Chromium, and a server on loopback for the pages that it measures.

import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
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

const DESKTOP = { viewport: { width: 1800, height: 1600 } };
const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };
const SLOWDOWN = 4;
/** 10 Mbit/s, in bytes. */
const CONNECTION = { offline: false, latency: 0, downloadThroughput: 1_250_000, uploadThroughput: 1_250_000 };
const WANTS_GZIP = "x-gzip";

export const script = (path) => `<script src="${path}"></script>`;
export const page = (body) =>
  `<!doctype html><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"><body style="margin: 0">${body}`;

export class Lab {
  #published = new Map();
  #compressed = new Map();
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
  async newTab({ allowGpu = false, screen = DESKTOP } = {}) {
    if (!this.#browsers.has(allowGpu)) {
      const options = chromiumOptions();
      if (allowGpu) options.args = options.args.filter((flag) => flag !== "--disable-gpu");
      this.#browsers.set(allowGpu, await chromium.launch(options));
    }
    const browser = this.#browsers.get(allowGpu);
    this.#noteSoftware(`Chromium ${browser.version()}`);
    return browser.newPage(screen);
  }

  /** A tab with a phone's screen, a slowed processor and a slow connection. */
  async newPhone() {
    const tab = await this.newTab({ screen: PHONE });
    // Starts the tab's process, which is the one to be slowed.
    await this.visit(tab, page(""));
    const session = await tab.context().newCDPSession(tab);
    await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", CONNECTION);
    await tab.setExtraHTTPHeaders({ [WANTS_GZIP]: "yes" });
    return tab;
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
    response.setHeaders(new Map(Object.entries({ "content-type": type, ...ISOLATED })));
    if (!content) response.writeHead(404).end();
    else if (!request.headers[WANTS_GZIP]) response.end(content);
    else response.setHeader("content-encoding", "gzip").end(this.#gzipped(content));
  }

  /** Kept, so that only a warm-up round waits for the server to compress. */
  #gzipped(content) {
    const key = createHash("sha1").update(content).digest("hex");
    if (!this.#compressed.has(key)) this.#compressed.set(key, gzipSync(content));
    return this.#compressed.get(key);
  }
}
