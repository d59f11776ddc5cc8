// A loopback server for the built files and for the pages that tests make up.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".mjs": "text/javascript" };

export const fileUrl = (path) => new URL(`../../../${path}`, import.meta.url).href;
export const built = (name) => readFileSync(new URL(fileUrl(`dist/${name}`)), "utf8");

export const SCRIPT = '<script src="slow-nim.js"></script>';

export function pageOf(body, head = SCRIPT) {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Host</title>
    <meta name="viewport" content="width=device-width">${head}</head><body>${body}</body></html>`;
}

export async function startSite() {
  const files = new Map();
  const server = createServer((request, response) => {
    const file = files.get(request.url);
    response.writeHead(file ? 200 : 204, file?.headers).end(file?.text);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;

  /** Serves a text, and returns its address. */
  function add(text, { name = `page-${files.size}.html`, headers } = {}) {
    const type = `${TYPES[extname(name.split("?")[0])]}; charset=utf-8`;
    files.set(`/${name}`, { text, headers: { "content-type": type, ...headers } });
    return `${origin}/${name}`;
  }

  for (const name of ["slow-nim.js", "slow-nim.mjs", "slow-nim.html"]) add(built(name), { name });
  const close = () => server.close().closeAllConnections();
  return { origin, explorer: `${origin}/slow-nim.html`, add, close };
}
