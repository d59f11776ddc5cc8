// The results, as Markdown.

import { readFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg, machine, totalmem, type } from "node:os";

const figure = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });
const time = (milliseconds) => `${figure(milliseconds)} ms`;
const verdict = (isMet) => (isMet ? "met" : "**missed**");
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

  /** Ours should be at least `target` times as fast as the other. */
  faster(work, ours, [name, other], target) {
    const ratio = other / ours;
    const goal = target ? [`${target}× faster`, verdict(ratio >= target)] : ["", ""];
    this.#results.push([work, time(ours), `${name}: ${time(other)}`, `${figure(ratio)}× faster`, ...goal]);
  }

  /** Ours should take at most `target` times as long as the other. */
  within(work, ours, [name, other], target) {
    const ratio = ours / other;
    const goal = target ? [`at most ${target}×`, verdict(ratio <= target)] : ["", ""];
    this.#results.push([work, time(ours), `${name}: ${time(other)}`, `${figure(ratio)}× the time`, ...goal]);
  }

  /** Judged as printed: a table's fixed overhead is no cost per position. */
  bytes(work, ours, [name, other], target) {
    const [printed, theirs] = [ours, other].map((bytes) => bytes.toFixed(2));
    const goal = [`at most ${target} B`, verdict(Number(printed) <= target)];
    this.#results.push([work, `${printed} B`, `${name}: ${theirs} B`, "", ...goal]);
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
      table(["Work", "slow-nim", "Against", "Ratio", "Target", "Result"], this.#results),
      this.#trials.length > 0 && table(["Peer", "Setting tried", "Time"], this.#trials),
      this.#checks.join("\n"),
    ]
      .filter(Boolean)
      .join("\n\n");
  }
}
