import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Command } from "./command.js";
import { readNumber } from "./flags.js";

const HOST = "127.0.0.1";
const DEFAULT_PORT = 8000;
/** A request is only ever compared with these names, and never joined to a path. */
const FILES = [
  { name: "slow-nim.html", type: "text/html" },
  { name: "lecture.html", type: "text/html" },
  { name: "examples.html", type: "text/html" },
  { name: "slow-nim.js", type: "text/javascript" },
  { name: "slow-nim.mjs", type: "text/javascript" },
  { name: "THIRD-PARTY-NOTICES.txt", type: "text/plain" },
];

async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (status: number, type: string, body: string | Buffer) => {
    response.writeHead(status, {
      "Content-Type": `${type}; charset=utf-8`,
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
      Allow: "GET, HEAD",
    });
    response.end(body);
  };
  if (request.method !== "GET" && request.method !== "HEAD") {
    return send(405, "text/plain", "Method not allowed\n");
  }
  const path = request.url?.split("?")[0];
  const file = FILES.find(
    ({ name }) => `/${name}` === (path === "/" || path === "/index.html" ? "/slow-nim.html" : path),
  );
  const body = file && (await readFile(new URL(file.name, import.meta.url)).catch(() => undefined));
  if (!file || !body) return send(404, "text/plain", "Not found\n");
  send(200, file.type, body);
}

async function listen(port: number): Promise<number> {
  const server = createServer(respond).listen(port, HOST);
  try {
    await once(server, "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE" || port === 0) throw error;
    console.error(`Port ${port} is busy; using a free one.`);
    return listen(0);
  }
  return (server.address() as AddressInfo).port;
}

export const serve: Command = {
  summary: "Serve the explorer to this computer only",
  usage: `[--port <port>]

  --port <port>     The port on ${HOST} (default: ${DEFAULT_PORT}). If it is busy or 0, a free one is used.`,
  values: ["port"],
  switches: [],
  async run(args) {
    const port = args.values.has("port") ? readNumber(args, "port") : DEFAULT_PORT;
    if (port > 65_535) throw new Error(`--port is ${port}, past the limit of 65535`);
    return { output: [`The explorer is at http://${HOST}:${await listen(port)}/ (Ctrl+C stops it)\n`] };
  },
};
