// The results, as Markdown.

import { readFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg, machine, totalmem, type } from "node:os";

const figure = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });
const time = (milliseconds) => `${figure(milliseconds)} ms`;
const line = (cells) => `| ${cells.join(" | ")} |`;
const table = (head, rows) => [line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n");

export const count = (number) => number.toLocaleString("en");

export function versionOf(name) {
  return JSON.parse(readFileSync(new URL("../package.json", import.meta.url))).devDependencies[name];
}

export class Report {
  software = new Set([`Node ${process.versions.node}`]);
  #results = [];
  #trials = [];
  #checks = [];
  #load = loadavg()[0];

  constructor(rounds) {
    this.rounds = rounds;
  }

  faster(work, ours, [name, other]) {
    this.#results.push([work, time(ours), `${name}: ${time(other)}`, `${figure(other / ours)}× faster`]);
  }

  within(work, ours, [name, other]) {
    this.#results.push([work, time(ours), `${name}: ${time(other)}`, `${figure(ours / other)}× the time`]);
  }

  bytes(work, ours, [name, other]) {
    this.#results.push([work, `${ours.toFixed(2)} B`, `${name}: ${other.toFixed(2)} B`, ""]);
  }

  tried(peer, { times, best }) {
    for (const [setting, milliseconds] of Object.entries(times)) {
      this.#trials.push([peer, setting === best ? `**${setting}** (used)` : setting, time(milliseconds)]);
    }
  }

  checked(sentence) {
    this.#checks.push(`- ${sentence}`);
  }

  toMarkdown() {
    const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
    return [
      `${hardware}, ${type()} ${machine()}. ${[...this.software].join("; ")}.`,
      `Medians; rounds: ${this.rounds}. Load average at the start: ${this.#load.toFixed(1)}.`,
      table(["Work", "slow-nim", "Against", "Ratio"], this.#results),
      this.#trials.length > 0 && table(["Peer", "Setting tried", "Time"], this.#trials),
      this.#checks.join("\n"),
    ]
      .filter(Boolean)
      .join("\n\n");
  }
}
