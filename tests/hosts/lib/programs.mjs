// Running programs from a test.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { delimiter } from "node:path";
import { launchers, pythonTools } from "./tools.mjs";

const LONGEST_RUN_MS = 30 * 60_000;

/** As in a user's shell: without the settings and the PATH entries that `npm run` hands down. */
function environment(extra) {
  const own = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local)/.test(name),
  );
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes("node_modules"));
  const PATH = [launchers, pythonTools, ...folders].join(delimiter);
  // If the installed command were missing, npx must fail, and not fetch a package of that name.
  return { ...Object.fromEntries(own), PATH, npm_config_yes: "false", ...extra };
}

/** `{ status, stdout, stderr }`, whatever the status. */
export function attempt(program, args, { env, ...options }) {
  const settings = { encoding: "utf8", timeout: LONGEST_RUN_MS, maxBuffer: 2 ** 26, input: "" };
  return spawnSync(program, args, { ...settings, ...options, env: environment(env) });
}

/** What a program prints. If it fails, the error holds the end of its output. */
export function succeed(program, args, options) {
  const { status, stdout, stderr, error } = attempt(program, args, options);
  if (status === 0) return stdout;
  // One quoted line of a minified file would push the cause out.
  const ending = (text) => text.replace(/^(.{300}).+$/gm, "$1…").slice(-3000);
  const reason = error?.message ?? `${ending(stdout)}\n${ending(stderr)}`;
  throw new Error(`${program} ${args.join(" ")} failed with status ${status}:\n${reason}`);
}

/** Starts a server in a process group of its own, so that `stop` ends its children too. */
export function startServer(program, args, { env, ...options }) {
  const child = spawn(program, args, { ...options, env: environment(env), detached: true });
  const exited = once(child, "exit");
  let log = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      log += text;
    });
  }
  return {
    log: () => log,
    async stop() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
      await exited;
    },
  };
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
